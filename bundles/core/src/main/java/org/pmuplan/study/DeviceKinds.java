package org.pmuplan.study;

/** The devices that a plan may buy. */
public enum DeviceKinds {
    /** The cheapest mix. */
    ANY,
    /** Traditional PMUs only. */
    PMUS,
    /** Dual-use line relays only. */
    RELAYS
}
