package org.pmuplan.exact.internal.merge;

/**
 * How often each block takes each of its likely options: a solution of the relaxation, more or less.
 *
 * @param options by block
 * @param shares by block, and then as its options; each block's add up to one
 */
record Mixtures(int[][] options, double[][] shares) {
    static final Mixtures NONE = new Mixtures(new int[0][], new double[0][]);

    int usual(int block) {
        int best = 0;
        for (int i = 1; i < shares[block].length; i++) {
            best = shares[block][i] > shares[block][best] ? i : best;
        }
        return options[block][best];
    }
}
