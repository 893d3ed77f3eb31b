package org.pmuplan.exact.internal.program;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A weighted sum of columns that must reach a need. In a <em>cover</em> row, all the weights are one. */
public final class Row {

    /** How far a sum of binary fractions may miss its need. */
    static final double SLACK = 1e-9;

    final int[] columns;
    final double need;
    private final double @Nullable [] weights;
    private int hash;

    Row(int[] columns, double @Nullable [] weights, double need) {
        this.columns = columns;
        this.weights = weights;
        this.need = need;
    }

    /** At least so many of these columns, which ascend, are chosen. */
    public static Row cover(int[] columns, int need) {
        return new Row(columns, null, need);
    }

    public static Row fixing(int column, boolean chosen) {
        return chosen ? cover(new int[] {column}, 1) : new Row(new int[] {column}, new double[] {-1}, 0);
    }

    /** Whenever the first column is chosen, one of the others is. */
    public static Row implication(int column, int... consequences) {
        Sum sum = new Sum().add(column, -1);
        for (int consequence : consequences) {
            sum.add(consequence, 1);
        }
        return sum.atLeast(0);
    }

    /** Makes a cover row of it where that says the same. */
    static Row simplest(int[] columns, double[] weights, double need) {
        if (need <= 0 || Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
            return new Row(columns, weights, need);
        }
        double[] clipped = Arrays.stream(weights).map(weight -> Math.min(weight, need)).toArray();
        boolean even = clipped.length > 0 && Arrays.stream(clipped).allMatch(weight -> weight == clipped[0]);
        return even ? new Row(columns, null, Math.ceil(need / clipped[0] - SLACK)) : new Row(columns, clipped, need);
    }

    public int[] columns() {
        return columns;
    }

    public boolean isCover() {
        return weights == null;
    }

    public boolean isClause() {
        return weights == null && need == 1;
    }

    /** Whether every column harms it. */
    boolean isLimit() {
        return weights != null && Arrays.stream(weights).allMatch(weight -> weight < 0);
    }

    /** For a limit, the most columns that it allows. */
    int mostChosen() {
        double[] lightestLast = IntStream.range(0, columns.length).mapToDouble(this::weight).sorted().toArray();
        int count = 0;
        for (double sum = 0; count < columns.length; count++) {
            sum += lightestLast[columns.length - 1 - count];
            if (sum < need - SLACK) {
                break;
            }
        }
        return count;
    }

    double weight(int position) {
        return weights == null ? 1 : weights[position];
    }

    public boolean holds(boolean[] values) {
        double sum = 0;
        for (int i = 0; i < columns.length; i++) {
            sum += values[columns[i]] ? weight(i) : 0;
        }
        return sum >= need - SLACK;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Row row && need == row.need && Arrays.equals(columns, row.columns)
                && Arrays.equals(weights, row.weights);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = 31 * Arrays.hashCode(columns) + Arrays.hashCode(weights) + (int) need;
        }
        return hash;
    }

    /** A row in the making. A column may be added more than once. */
    public static final class Sum {

        private final Map<Integer, Double> terms = new TreeMap<>();

        public Sum add(int column, double weight) {
            terms.merge(column, weight, Double::sum);
            return this;
        }

        public Row atLeast(double need) {
            terms.values().removeIf(weight -> weight == 0);
            return simplest(terms.keySet().stream().mapToInt(column -> column).toArray(),
                    terms.values().stream().mapToDouble(weight -> weight).toArray(), need);
        }
    }
}
