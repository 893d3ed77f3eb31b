package org.pmuplan.exact.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pmuplan.exact.internal.dispatch.Resources;
import org.pmuplan.exact.internal.formulation.PlanColumns;
import org.pmuplan.exact.internal.formulation.ProgrammeFormulation;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Outcome;
import org.pmuplan.exact.internal.program.RankedBound;
import org.pmuplan.exact.internal.program.RankedObjective;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.internal.planner.ProgrammeSolver;
import org.pmuplan.internal.problem.Check;
import org.pmuplan.internal.programme.Timeline;
import org.pmuplan.internal.runtime.Log;
import org.pmuplan.plan.Basis;
import org.pmuplan.plan.Bound;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Plan;
import org.pmuplan.solver.Solution;

/**
 * Finds the best programme: first by the study's ranking of the whole plan, and then by the coverage of each period.
 *
 * <p>Without the limits of the steps, the best plan is as quick to prove as any. It is a bound, and most often it can
 * be dated within the limits too. The sites that all such plans agree on then leave little to search.
 */
final class ProgrammeSolve {

    private static final int SHARES_FOR_AGREEING = 9;

    private final Timeline timeline;
    private final TimeShares timeShares;
    private final MasterProblem master;
    private final ProgrammeFormulation programme;
    private final List<Row> conditions;

    ProgrammeSolve(Timeline timeline, Resources resources, boolean elastic) {
        this.timeline = timeline;
        timeShares = new TimeShares(resources);
        master = new MasterProblem(timeline.model(), timeShares.resources());
        programme = master.add(new ProgrammeFormulation(timeline, master.program, elastic, master::shouldStop));
        conditions = programme.stepLimits();
    }

    private RankedObjective objective(Linear aim) {
        return new RankedObjective(List.of(aim), List.copyOf(conditions));
    }

    ProgrammeSolver.Least least(Measure measure) {
        int last = timeline.size() - 1;
        Linear aim = measure == Measure.COST ? programme.spent(last) : programme.crews(last);
        timeShares.beginNext(2);
        Outcome outcome = master.solve(objective(aim));
        return new ProgrammeSolver.Least(outcome.isInfeasible(), Optional.ofNullable(outcome.values()).map(aim::value),
                new Bound(Math.max(0, outcome.bound()[0]), master.basis(outcome, 0)));
    }

    List<Plan> closest() {
        timeShares.beginNext(timeline.size() + 2);
        boolean[] values = master.solve(objective(programme.waived())).values();
        return values == null ? Collections.nCopies(timeline.size(), Plan.EMPTY) : programme.opened(values);
    }

    ProgrammeSolver.Best best(List<Plan> known) {
        List<Linear> levels = programme.levels();
        Outcome whole = bestWhole(levels, known);
        Solution.Builder solution = Solution.builder().basis(master.basisOfAll());
        boolean[] values = whole.values();
        if (values == null && (known.isEmpty() || whole.isInfeasible())) {
            return new ProgrammeSolver.Best(solution.infeasible(whole.isInfeasible()).build(), List.of(), List.of());
        }
        List<Bound> bounds = new ArrayList<>(timeline.assess(timeline.allOpen()).stream()
                .map(all -> new Bound(all.value(Measure.COVERAGE), Basis.EXACT)).toList());
        List<Plan> opened = values == null ? known : programme.opened(coverMost(levels, values, bounds));
        Check check = timeline.model().assess(opened);
        AimBounds.addTo(solution, timeline.model(), whole, level -> master.basis(whole, level), () -> check);
        return new ProgrammeSolver.Best(solution.plan(check.plan()).optimal(whole.proven())
                .statistics(master.solver.statistics()).build(), opened, bounds);
    }

    private Outcome bestWhole(List<Linear> levels, List<Plan> known) {
        Log.phase(ProgrammeSolve.class, "the best plan without the limits of the steps");
        timeShares.beginNext(conditions.isEmpty() ? 2 : 4);
        Outcome free = master.solve(new RankedObjective(levels, List.of()));
        boolean[] values = free.values();
        if (free.isInfeasible() || conditions.isEmpty() && values != null) {
            return free;
        }
        boolean[] dated = values == null ? null : dated(values, levels);
        if (values != null && dated != null) {
            if (free.proven()) {
                timeShares.beginNext(SHARES_FOR_AGREEING);
                conditions.addAll(SiteRoles.agreed(new OptimalFace(master, programme, levels, values)));
            }
            return new Outcome(dated, free.rankedBound(), free.proven());
        }
        Log.phase(ProgrammeSolve.class, "the best plan within the limits of the steps");
        timeShares.beginNext(known.isEmpty() ? 1 : 2);
        RankedObjective limited = new RankedObjective(levels, List.copyOf(conditions));
        Outcome outcome = known.isEmpty() ? master.solve(limited) : master.improve(limited, programme.hint(known));
        boolean[] found = outcome.values();
        RankedBound bound = outcome.rankedBound().max(free.rankedBound());
        return outcome.isInfeasible() ? outcome
                : new Outcome(found, bound, found != null && bound.isMetBy(limited.value(found)));
    }

    /** Dates for just this plan that keep to the limits; null where none were found. */
    private boolean @Nullable [] dated(boolean[] plan, List<Linear> levels) {
        PlanColumns whole = programme.choices();
        List<Row> rows = new ArrayList<>(conditions);
        levels.forEach(level -> rows.add(level.atMost(level.value(plan))));
        IntStream.range(0, timeline.model().sites().size()).map(whole::site)
                .filter(column -> column != PlanColumns.NONE)
                .forEach(column -> rows.add(Row.fixing(column, plan[column])));
        timeShares.beginNext(4);
        return master.solve(new RankedObjective(List.of(new Linear()), rows)).values();
    }

    /** Lowers each period's bound as it goes. */
    private boolean[] coverMost(List<Linear> levels, boolean[] start, List<Bound> bounds) {
        levels.forEach(level -> conditions.add(level.atMost(level.value(start))));
        boolean[] best = start;
        for (int period = 0; period < timeline.size(); period++) {
            if (period == timeline.size() - 1 && timeline.model().assess(programme.opened(best))
                    .value(Measure.COVERAGE) == bounds.get(period).units()) {
                break;
            }
            Log.phase(ProgrammeSolve.class, "the most coverage in {}", timeline.get(period).step());
            timeShares.beginNext(Math.max(1, timeline.size() - 1 - period));
            Linear loss = programme.loss(Measure.COVERAGE, period);
            best = programme.claimingCoverage(best, period);
            Outcome outcome = master.improve(objective(loss), best);
            boolean[] found = outcome.values();
            best = found != null && loss.value(found) <= loss.value(best) ? found : best;
            if (!outcome.isInfeasible() && outcome.bound()[0] > -bounds.get(period).units()) {
                bounds.set(period, new Bound(-outcome.bound()[0], master.basisOfAll()));
            }
            best = programme.claimingCoverage(best, period);
            conditions.add(loss.atMost(loss.value(best)));
        }
        return best;
    }
}
