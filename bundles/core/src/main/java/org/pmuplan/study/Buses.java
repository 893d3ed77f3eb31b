package org.pmuplan.study;

/** What counts as one bus. */
public enum Buses {
    /** What the closed switches join. */
    AS_OPERATED,
    /** All the buses of a voltage level. */
    VOLTAGE_LEVEL
}
