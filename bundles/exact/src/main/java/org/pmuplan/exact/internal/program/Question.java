package org.pmuplan.exact.internal.program;

import java.util.List;
import org.pmuplan.internal.model.Measure;

/**
 * What to minimise in a program.
 *
 * @param levels each one decides only where those before it tie
 * @param conditions rows that hold for this question alone
 */
public record Question(List<Linear> levels, List<Row> conditions) {

    /** Compares the values of two solutions, or bounds on them, level by level. */
    public static int compare(double[] one, double[] other) {
        for (int level = 0; level < Math.min(one.length, other.length); level++) {
            boolean close = Double.isFinite(one[level]) && Measure.same(one[level], other[level]);
            if (!close && one[level] != other[level]) {
                return Double.compare(one[level], other[level]);
            }
        }
        return 0;
    }

    /** How far a row that holds a level at this optimum must give, for rounding. */
    public static double room(double optimum) {
        return 1e-7 + 1e-13 * Math.abs(optimum);
    }

    public double[] value(boolean[] values) {
        double[] value = new double[levels.size()];
        for (int level = 0; level < value.length; level++) {
            value[level] = levels.get(level).value(values);
        }
        return value;
    }

    /** For each level, the cost of each column. */
    double[][] costs(int columns) {
        double[][] costs = new double[levels.size()][columns];
        for (int level = 0; level < costs.length; level++) {
            for (int column = 0; column < columns; column++) {
                costs[level][column] = levels.get(level).weight(column);
            }
        }
        return costs;
    }
}
