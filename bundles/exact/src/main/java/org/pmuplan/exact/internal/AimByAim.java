package org.pmuplan.exact.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Outcome;
import org.pmuplan.exact.internal.program.ProgramSolver;
import org.pmuplan.exact.internal.program.RankedObjective;

/**
 * Minimises a ranked objective one level after the other, so that a later aim never delays or worsens an earlier one.
 *
 * <p>A later level is added to the earlier ones, which get just enough weight to be likely to win. If the optimum of
 * that sum keeps them at their proven values, it is the best that does. If not, they get more weight. A weight that is
 * sure to win would drown the later level in the rounding of any bound.
 */
final class AimByAim {
    private static final int MORE_WEIGHT = 4;

    private final MasterProblem master;
    private final RankedObjective objective;
    private final Incumbent incumbent;
    private final ProgramSolver.Listener listener;
    private final long[] bound;
    private int proven;

    AimByAim(MasterProblem master, RankedObjective objective, Incumbent incumbent, ProgramSolver.Listener listener) {
        this.master = master;
        this.objective = objective;
        this.incumbent = incumbent;
        this.listener = listener;
        bound = new long[objective.levels().size()];
        Arrays.fill(bound, Long.MIN_VALUE);
    }

    /** The hint need not be a solution. */
    Outcome run(boolean[] hint) {
        if (bound.length == 1) {
            return CutLoop.run(master, objective, incumbent, hint, listener, Integer.MAX_VALUE);
        }
        int small = master.resources.smallComponent();
        if (master.solver.widestComponent(master.program, objective) <= small) {
            Outcome atOnce = CutLoop.run(master, objective, incumbent, hint, listener, small);
            if (atOnce.proven() || master.shouldStop()) {
                return atOnce;
            }
        }
        Outcome first = solve(objective.levels().get(0), hint, listener);
        return first.isInfeasible() ? Outcome.infeasible(bound.length) : after(first.bound()[0]);
    }

    /** Goes on from a bound on the first level, which the incumbent meets unless time has run out. */
    Outcome after(long firstBound) {
        bound[0] = firstBound;
        long[] ratios = new long[bound.length];
        ProgramSolver.Listener unchanged = (best, least) -> listener.onProgress(incumbent.value()[0], bound[0]);
        for (countProven(); proven > 0 && proven < bound.length && !master.shouldStop(); countProven()) {
            int level = proven;
            ratios[level] = Math.max(ratios[level], 1 + objective.levels().get(level).usualWeight());
            Linear sum = objective.sum(level, ratios).orElse(null);
            boolean[] best = Objects.requireNonNull(incumbent.solution());
            if (sum == null) {
                return finishAtOnce(best, unchanged);
            }
            long earlier = sum.value(best) - incumbent.value()[level];
            Outcome outcome = solve(sum, best, unchanged);
            bound[level] = Math.max(bound[level], Math.max(-RankedObjective.WIDEST_SUM, outcome.bound()[0]) - earlier);
            if (!outcome.proven()) {
                break;
            }
            if (incumbent.value()[level] > bound[level]) {
                Arrays.setAll(ratios, each -> MORE_WEIGHT * ratios[each]);
            }
        }
        return new Outcome(incumbent.solution(), bound, proven == bound.length);
    }

    private Outcome finishAtOnce(boolean[] best, ProgramSolver.Listener unchanged) {
        Outcome atOnce = CutLoop.run(master, objective, incumbent, best, unchanged, Integer.MAX_VALUE);
        return Arrays.compare(atOnce.bound(), bound) > 0 ? atOnce : new Outcome(incumbent.solution(), bound, false);
    }

    private void countProven() {
        while (proven < bound.length && incumbent.value()[proven] <= bound[proven]) {
            proven++;
        }
    }

    private Outcome solve(Linear aim, boolean[] hint, ProgramSolver.Listener own) {
        RankedObjective single = new RankedObjective(List.of(aim), objective.conditions());
        return CutLoop.run(master, single, incumbent.forPart(single), hint, own, Integer.MAX_VALUE);
    }
}
