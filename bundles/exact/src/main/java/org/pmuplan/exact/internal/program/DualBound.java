package org.pmuplan.exact.internal.program;

import java.util.Comparator;

/** A quick lower bound on each level: the cover rows, short ones first, share out the columns' costs. */
final class DualBound {

    private DualBound() {
    }

    static double[] of(Piece piece) {
        double[] bound = new double[piece.costs.length];
        Row[] rows = piece.rows.stream().filter(Row::isCover)
                .sorted(Comparator.comparingInt(row -> row.columns.length)).toArray(Row[]::new);
        for (int level = 0; level < bound.length; level++) {
            double[] left = piece.costs[level].clone();
            for (int column = 0; column < left.length; column++) {
                bound[level] += Math.min(0, left[column]);
                left[column] = Math.max(0, left[column]);
            }
            for (Row row : rows) {
                double share = Double.POSITIVE_INFINITY;
                for (int column : row.columns) {
                    share = Math.min(share, left[column]);
                }
                for (int column : row.columns) {
                    left[column] -= share;
                }
                bound[level] += share * row.need;
            }
        }
        return bound;
    }
}
