package org.pmuplan.exact.internal.program;

import java.util.Arrays;
import org.pmuplan.internal.units.Units;

/** A constant plus a weight for each column: one measure of a plan, to be minimised or limited. */
public final class Linear {

    private long[] weights = new long[0];
    private long constant;

    public void add(int column, long weight) {
        if (column >= weights.length) {
            weights = Arrays.copyOf(weights, 2 * column + 8);
        }
        weights[column] += weight;
    }

    /** A new one. */
    public Linear minus(Linear other) {
        Linear difference = new Linear();
        for (int column = 0; column < Math.max(columns(), other.columns()); column++) {
            difference.add(column, weight(column) - other.weight(column));
        }
        difference.constant = constant - other.constant;
        return difference;
    }

    public void addConstant(long value) {
        constant += value;
    }

    public long weight(int column) {
        return column < weights.length ? weights[column] : 0;
    }

    public long constant() {
        return constant;
    }

    /** No later column has a weight. */
    int columns() {
        return weights.length;
    }

    /** Values differ by multiples of this. */
    public long step() {
        return Math.max(1, Arrays.stream(weights).reduce(0, Units::gcd));
    }

    double span() {
        return Arrays.stream(weights).mapToDouble(Math::abs).sum() + Math.abs(constant);
    }

    /** The mean size of the weights that are not zero. */
    public long usualWeight() {
        return (long) Arrays.stream(weights).filter(weight -> weight != 0).mapToDouble(Math::abs).average().orElse(0);
    }

    public long value(boolean[] values) {
        long sum = constant;
        for (int column = 0; column < values.length; column++) {
            sum += values[column] ? weight(column) : 0;
        }
        return sum;
    }

    public Row atMost(long limit) {
        return Row.of(weights, -1, constant - limit);
    }
}
