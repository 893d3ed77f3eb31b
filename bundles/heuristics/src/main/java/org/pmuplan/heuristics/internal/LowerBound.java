package org.pmuplan.heuristics.internal;

import java.util.Arrays;
import org.pmuplan.internal.util.IntList;

/**
 * A Lagrangian bound on the price of any choice that meets a cover's rows. Give each row a toll: no choice costs less
 * than the tolls that the rows ask for, less what options could earn in tolls above their price. That holds for any
 * tolls, and subgradient steps look for good ones.
 */
final class LowerBound {

    private static final int STEPS = 300;
    private static final int PATIENCE = 10;

    private final Cover cover;
    private final int[] counts;
    private final double[] tolls;
    private final double[] slopes;

    private LowerBound(Cover cover) {
        this.cover = cover;
        counts = cover.counts();
        tolls = new double[counts.length];
        slopes = new double[counts.length];
    }

    /** @param reached the price of some valid choice */
    static double of(Cover cover, double reached, Deadline deadline) {
        LowerBound bound = new LowerBound(cover);
        double best = 0;
        double pace = 1;
        int idle = 0;
        for (int step = 0; step < STEPS && !deadline.isOverdue(); step++) {
            double value = bound.evaluate();
            idle = value > best ? 0 : idle + 1;
            best = Math.max(best, value);
            if (idle == PATIENCE) {
                pace /= 2;
                idle = 0;
            }
            if (!bound.climb(pace * (reached - value))) {
                break;
            }
        }
        return best;
    }

    private double evaluate() {
        double value = 0;
        for (int row = 0; row < counts.length; row++) {
            value += tolls[row] * counts[row];
            slopes[row] = counts[row];
        }
        for (int option = 0; option < cover.options().count(); option++) {
            IntList rows = cover.rowsOf(option);
            IntList shares = cover.sharesOf(option);
            double profit = -cover.options().price(option);
            for (int i = 0; i < rows.size(); i++) {
                profit += tolls[rows.get(i)] * shares.get(i);
            }
            if (profit > 0) {
                value -= profit;
                for (int i = 0; i < rows.size(); i++) {
                    slopes[rows.get(i)] -= shares.get(i);
                }
            }
        }
        return value;
    }

    /** Moves the tolls so far that the bound would rise by this much if it were linear. False if they can't move. */
    private boolean climb(double rise) {
        Arrays.setAll(slopes, row -> tolls[row] == 0 ? Math.max(0, slopes[row]) : slopes[row]);
        double steepness = 0;
        for (double slope : slopes) {
            steepness += slope * slope;
        }
        if (steepness == 0 || rise <= 0) {
            return false;
        }
        double length = rise / steepness;
        Arrays.setAll(tolls, row -> Math.max(0, tolls[row] + length * slopes[row]));
        return true;
    }
}
