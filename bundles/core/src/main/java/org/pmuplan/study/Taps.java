package org.pmuplan.study;

/** What is known of the transformers' ratios. */
public enum Taps {
    /** Nothing: one side says nothing about the other. */
    UNKNOWN,
    /** Not known, but the currents at the transformers' ends take part in the equations. */
    ESTIMATED,
    /** Transformers conduct like lines. */
    KNOWN
}
