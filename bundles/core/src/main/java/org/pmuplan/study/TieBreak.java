package org.pmuplan.study;

/** What decides among the plans with the fewest sites. */
public enum TieBreak {
    /** The lowest cost. */
    COST,
    /** The highest sum of observability indices (SORI). */
    REDUNDANCY,
    /** Nothing. */
    NONE
}
