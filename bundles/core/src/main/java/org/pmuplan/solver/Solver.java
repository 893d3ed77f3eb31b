package org.pmuplan.solver;

import org.pmuplan.plan.Problem;

/**
 * Finds plans. In OSGi, register it as a service with the property {@value #NAME_PROPERTY}; on a class path, list it in
 * {@code META-INF/services}. Many threads may call one solver at once.
 */
public interface Solver {

    String NAME_PROPERTY = "name";

    /** What a study's {@code solver} key holds to choose this one, in lower case. */
    String name();

    /** One line for lists of solvers. */
    default String description() {
        return "";
    }

    /**
     * Finds a plan that {@link org.pmuplan.plan.Assessment#meetsStudy() meets the study}. Opening every allowed site
     * does so, unless a budget or {@code max-channels} forbids that. Once the control says stop, the solver returns its
     * best plan within a second. The caller checks every plan again.
     *
     * @throws UnsupportedStudyException rather than ignore a part of the study
     * @throws SolverUnavailableException if something that it needs is missing on this machine
     */
    Solution solve(Problem problem, SolveControl control);
}
