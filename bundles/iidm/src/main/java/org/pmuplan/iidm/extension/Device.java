package org.pmuplan.iidm.extension;

/** What measures a branch end. */
public enum Device {
    /** One channel of a PMU. */
    PMU,
    RELAY
}
