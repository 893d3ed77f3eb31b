package org.pmuplan.plan;

/** How a bus's voltage is known. */
public enum Observed {
    /** By a measurement at the bus, or from elsewhere. */
    MEASURED,
    /** By a measurement at the far end of a conducting branch. */
    NEIGHBOUR,
    /** From the equations. */
    DEDUCED,
    NO
}
