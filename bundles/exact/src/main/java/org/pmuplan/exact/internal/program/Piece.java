package org.pmuplan.exact.internal.program;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pmuplan.internal.util.Ints;

/** A program with its costs, numbered from zero. Pieces of the same content are equal. */
final class Piece {

    private static final double LARGEST_EXACT = 0x1p53;
    private static final double FINEST_SCALE = 1e6;

    final int size;
    final List<Row> rows;
    /** By level, then by column. */
    final double[][] costs;
    private int @Nullable [][] rowsOf;
    private double @Nullable [] blend;
    private boolean blendIsExact;
    /** The first level's factor in the blend, and the most that the others can add to it. */
    private double firstFactor;
    private double mostOfRest;
    private final double[] scales;

    Piece(int size, List<Row> rows, double[][] costs) {
        this.size = size;
        this.rows = rows;
        this.costs = costs;
        scales = new double[costs.length];
        Arrays.fill(scales, Double.NaN);
    }

    int[][] rowsOf() {
        if (rowsOf == null) {
            int[][] columns = new int[rows.size()][];
            Arrays.setAll(columns, row -> rows.get(row).columns);
            rowsOf = Ints.transpose(columns, size);
        }
        return rowsOf;
    }

    /** Whether choosing more never breaks a row and never lowers the cost. */
    boolean isCovering() {
        return rows.stream().allMatch(Row::isCover) && Arrays.stream(blend()).allMatch(cost -> cost > 0);
    }

    /** All the levels in one cost, each weighted above all that the later ones can add up to. */
    double[] blend() {
        if (blend == null) {
            blend = new double[size];
            blendIsExact = true;
            double range = 0;
            for (int level = costs.length - 1; level >= 0; level--) {
                double scale = scale(level);
                blendIsExact &= scale > 0 || costs.length == 1;
                firstFactor = (range + 1) * scale;
                mostOfRest = range;
                double weight = range + 1;
                for (int column = 0; column < size; column++) {
                    double cost = costs[level][column];
                    blend[column] += weight * (scale > 0 ? Math.rint(scale * cost) : FINEST_SCALE * cost);
                }
                range = most(blend, 1) + most(blend, -1);
            }
            blendIsExact &= range < LARGEST_EXACT || costs.length == 1;
        }
        return blend;
    }

    /** The most that the weights of one sign can add up to. A budget lets only so many of its columns count. */
    private double most(double[] weights, int sign) {
        double sum = 0;
        for (double weight : weights) {
            sum += Math.max(0, sign * weight);
        }
        Row budget = null;
        for (Row row : rows) {
            budget = row.isLimit() && (budget == null || row.columns.length > budget.columns.length) ? row : budget;
        }
        return budget == null ? sum : sum - Arrays.stream(budget.columns)
                .mapToDouble(column -> Math.max(0, sign * weights[column]))
                .sorted().limit(budget.columns.length - budget.mostChosen()).sum();
    }

    /** Whether the blend ranks solutions just as the levels do. */
    boolean blendIsExact() {
        blend();
        return blendIsExact;
    }

    /** What a bound on an exact blend says of the first level. */
    double firstLevelBound(double blendBound) {
        return (blendBound - mostOfRest) / firstFactor;
    }

    /** The least power of ten that makes a level's costs whole; zero where there is none. */
    private double scale(int level) {
        if (Double.isNaN(scales[level])) {
            scales[level] = findScale(level);
        }
        return scales[level];
    }

    private double findScale(int level) {
        for (double scale = 1; scale <= FINEST_SCALE; scale *= 10) {
            boolean whole = true;
            for (int column = 0; column < size && whole; column++) {
                double scaled = scale * costs[level][column];
                whole = Math.abs(scaled - Math.rint(scaled)) <= 1e-10 * scale + 1e-15 * Math.abs(scaled);
            }
            if (whole) {
                return scale;
            }
        }
        return 0;
    }

    /** The least value at or above a bound that a level can take, allowing for a solver's tolerances. */
    double roundUp(int level, double bound) {
        double scale = scale(level);
        return scale == 0 ? bound : Math.ceil(scale * (bound - 1e-5 - 1e-9 * Math.abs(bound))) / scale;
    }

    double[] value(boolean[] values) {
        double[] value = new double[costs.length];
        for (int level = 0; level < value.length; level++) {
            for (int column = 0; column < size; column++) {
                value[level] += values[column] ? costs[level][column] : 0;
            }
        }
        return value;
    }

    Outcome solvedBy(boolean[] values) {
        return new Outcome(values, value(values), true);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Piece piece && size == piece.size && rows.equals(piece.rows)
                && Arrays.deepEquals(costs, piece.costs);
    }

    @Override
    public int hashCode() {
        return 31 * rows.hashCode() + Arrays.deepHashCode(costs);
    }
}
