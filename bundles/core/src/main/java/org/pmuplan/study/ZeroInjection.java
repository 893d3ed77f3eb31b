package org.pmuplan.study;

/** How the equations of zero-injection buses deduce voltages. */
public enum ZeroInjection {
    /** Not at all. Meters are used as under {@link #PROPAGATE}. */
    NONE,
    /** A bus is deduced when it is the only one not directly observed in every equation that holds it. */
    LOCAL,
    /** The last unknown of an equation is deduced, again and again. */
    PROPAGATE,
    /** What the equations together determine is deduced. */
    SIMULTANEOUS
}
