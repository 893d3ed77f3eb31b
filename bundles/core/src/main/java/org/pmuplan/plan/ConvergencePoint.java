package org.pmuplan.plan;

/** The best plan that a solver had after so many iterations. */
public record ConvergencePoint(long iteration, int sites, double cost) {
}
