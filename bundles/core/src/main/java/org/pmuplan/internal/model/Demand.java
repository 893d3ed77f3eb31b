package org.pmuplan.internal.model;

/**
 * A requirement that counts measurements: at least {@code need} of {@code ends} are measured, by old or new devices.
 *
 * @param key the study key that asks for it
 * @param subject the id of the bus or branch
 */
public record Demand(String key, String subject, int[] ends, int need) {
}
