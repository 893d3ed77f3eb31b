package org.pmuplan.study;

/** The unit that a plan opens. */
public enum Sites {
    /** A whole substation. */
    SUBSTATION,
    /** One bus: the classic placement problem. */
    BUS
}
