package org.pmuplan.exact.internal.merge;

/** Sorts positions by keys, with no boxing. */
final class Ranking {
    private Ranking() {
    }

    /** The first so many positions, by ascending values. */
    static int[] of(double[] values, int count) {
        long[] keys = new long[count];
        for (int i = 0; i < count; i++) {
            long bits = Double.doubleToRawLongBits(values[i]);
            keys[i] = bits ^ bits >> 63 & Long.MAX_VALUE;
        }
        return of(keys, keys, count);
    }

    /** A stable merge sort. */
    static int[] of(long[] keys, long[] tieBreaks, int count) {
        int[] from = new int[count];
        int[] to = new int[count];
        for (int i = 0; i < count; i++) {
            from[i] = i;
        }
        for (int run = 1; run < count; run *= 2) {
            for (int start = 0; start < count; start += 2 * run) {
                int middle = Math.min(count, start + run);
                int end = Math.min(count, middle + run);
                for (int out = start, i = start, k = middle; out < end; out++) {
                    boolean first = k == end || i < middle && (keys[from[i]] < keys[from[k]]
                            || keys[from[i]] == keys[from[k]] && tieBreaks[from[i]] <= tieBreaks[from[k]]);
                    to[out] = first ? from[i++] : from[k++];
                }
            }
            int[] swap = from;
            from = to;
            to = swap;
        }
        return from;
    }
}
