package org.pmuplan.exact.internal.program;

import java.util.Arrays;

/** A constant plus a weight for each column: one measure of a plan, to be minimised or limited. */
public final class Linear {

    private double[] weights = new double[0];
    private double constant;

    public void add(int column, double weight) {
        if (column >= weights.length) {
            weights = Arrays.copyOf(weights, 2 * column + 8);
        }
        weights[column] += weight;
    }

    public void addConstant(double value) {
        constant += value;
    }

    public double weight(int column) {
        return column < weights.length ? weights[column] : 0;
    }

    double constant() {
        return constant;
    }

    public double value(boolean[] values) {
        double sum = constant;
        for (int column = 0; column < values.length; column++) {
            sum += values[column] ? weight(column) : 0;
        }
        return sum;
    }

    public Row atMost(double limit) {
        Row.Sum sum = new Row.Sum();
        for (int column = 0; column < weights.length; column++) {
            if (weights[column] != 0) {
                sum.add(column, -weights[column]);
            }
        }
        return sum.atLeast(constant - limit);
    }
}
