package org.pmuplan.matpower.text;

/** Keeps the memory and the arithmetic that a file may ask for in proportion to its length. */
final class Budget {

    /** A statement that sets one cell copies the table, which is far cheaper than computing it. */
    private static final int COPIES_PER_STEP = 64;

    private final long largest;
    private long steps;

    Budget(int textLength) {
        largest = 100_000L + 4L * textLength;
        steps = 50 * largest;
    }

    double[] allocate(long rows, long columns) {
        spend(size(rows, columns));
        return new double[(int) (rows * columns)];
    }

    void copy(long rows, long columns) {
        spend(size(rows, columns) / COPIES_PER_STEP);
    }

    private long size(long rows, long columns) {
        if (rows > largest || columns > largest || rows * columns > largest) {
            throw new NotData("it makes a matrix beyond the limit of " + largest + " numbers for a file of this size");
        }
        return Math.max(rows * columns, Math.max(rows, columns));
    }

    void spend(long cost) {
        steps -= cost;
        if (steps < 0) {
            throw new NotData("the arithmetic up to here is beyond the limit for a file of this size");
        }
    }
}
