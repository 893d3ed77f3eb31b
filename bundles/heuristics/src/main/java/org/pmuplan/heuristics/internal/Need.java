package org.pmuplan.heuristics.internal;

/**
 * Every valid plan newly measures at least {@code count} of these branch ends.
 *
 * @param direct whether the study asks for these measurements as such, rather than for what they observe
 */
record Need(int[] ends, int count, boolean direct) {
}
