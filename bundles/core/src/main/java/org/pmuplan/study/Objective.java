package org.pmuplan.study;

/** What a plan has least of. */
public enum Objective {
    /** Opened sites. */
    SITES,
    /** Money. */
    COST
}
