package org.pmuplan.study;

/** How the population heuristics complete a plan that falls short. */
public enum Repair {
    /** With the site that helps most for its price. */
    GREEDY,
    /** With any site that helps. */
    RANDOM
}
