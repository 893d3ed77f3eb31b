package org.pmuplan.internal.model;

/**
 * One transformer. Its tap can be estimated when all but one of its variables are known.
 *
 * @param ends its branch ends, those at a star bus left out
 * @param variables the voltage and the current at each of these; none where a winding is out of scope
 */
public record Tap(String id, int[] ends, int[] variables) {
}
