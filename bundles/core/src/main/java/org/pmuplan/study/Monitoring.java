package org.pmuplan.study;

/** What an opened site measures. */
public enum Monitoring {
    /** Every branch end at its buses. */
    COMPLETE,
    /** The ends that the solver picks. */
    SELECTIVE
}
