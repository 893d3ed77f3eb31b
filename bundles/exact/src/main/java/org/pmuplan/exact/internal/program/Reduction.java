package org.pmuplan.exact.internal.program;

/** The rules that shrink a program. Each keeps the optimal value, and at least one optimal solution. */
public enum Reduction {
    /** A cover row goes when each way to satisfy another one satisfies it too. */
    IMPLIED_ROW,
    /** A column goes when another, no dearer, does all that it does. */
    DOMINATED_COLUMN,
    /** A column is chosen when a row needs it or another, and it does all that the other does, for no more. */
    PREFERRED_COLUMN,
    /** A column goes when several others do all that it does, for no more in sum. */
    REPLACEABLE_COLUMN,
    /** A column that is only the alternative to one other goes, and its cost becomes that one's discount. */
    PENDANT,
    /** A column in just two rows, one of them a pair, goes with those rows and merges their other columns. */
    FOLD
}
