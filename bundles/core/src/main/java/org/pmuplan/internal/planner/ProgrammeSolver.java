package org.pmuplan.internal.planner;

import java.util.List;
import java.util.Optional;
import org.pmuplan.internal.programme.Timeline;
import org.pmuplan.plan.Bound;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Plan;
import org.pmuplan.solver.Solution;
import org.pmuplan.solver.SolveControl;

/** A solver that can choose sites together with their dates. A programme is what each period opens and measures. */
public interface ProgrammeSolver {

    /**
     * @param solution its plan is all the steps together, and it is optimal where that is so by the study's ranking
     * @param opened none where no programme was found
     * @param coverageBounds for each period, among the programmes that tie with this one on all that comes before
     */
    record Best(Solution solution, List<Plan> opened, List<Bound> coverageBounds) {
    }

    /** @param found the least that some programme takes; empty where none was found */
    record Least(boolean infeasible, Optional<Long> found, Bound bound) {
    }

    /** @param known a programme that meets the deadlines, or none */
    Best best(Timeline timeline, List<Plan> known, SolveControl control);

    /**
     * The sites that the last period must open; or the money that it must spend, together with those that share theirs
     * with it.
     */
    Least least(Timeline timeline, Measure measure, SolveControl control);

    /** A programme that keeps to all limits, and misses the fewest deadlines. */
    List<Plan> closest(Timeline timeline, SolveControl control);
}
