package org.pmuplan.study;

/** The single failures that must leave the grid observed. */
public enum Survive {
    /** No failure. */
    NONE,
    /** Any one opened site, or existing PMU. */
    SITE_LOSS,
    /** Any one conducting branch. */
    LINE_LOSS,
    /** Any one measurement, new or existing: the voltage and the current of one bay. */
    MEASUREMENT_LOSS
}
