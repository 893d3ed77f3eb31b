package org.pmuplan.plan;

/** What is known about a result's plan. */
public enum Status {
    /** It meets the study, or its best effort, and no plan is better. */
    OPTIMAL,
    /** It meets the study, or its best effort. */
    FEASIBLE,
    /** No plan meets the study; or, after a check, the given plan doesn't. */
    INFEASIBLE
}
