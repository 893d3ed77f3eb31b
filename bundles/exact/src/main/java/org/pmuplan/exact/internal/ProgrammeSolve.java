package org.pmuplan.exact.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pmuplan.exact.internal.dispatch.Resources;
import org.pmuplan.exact.internal.formulation.ProgrammeFormulation;
import org.pmuplan.exact.internal.formulation.ProgrammeFormulation.Kind;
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
import org.pmuplan.study.Monitoring;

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
    /** Of the proofs so far. */
    private Basis basis = Basis.EXACT;

    ProgrammeSolve(Timeline timeline, Resources resources, Kind kind) {
        this.timeline = timeline;
        timeShares = new TimeShares(resources);
        master = new MasterProblem(timeline.model(), timeShares.resources());
        programme = master.add(new ProgrammeFormulation(timeline, master.program, kind, master::shouldStop));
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
        Solution.Builder solution = Solution.builder().basis(basis);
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
        timeShares.beginNext(4);
        MasterProblem relaxed = new MasterProblem(timeline.model(), timeShares.resources());
        ProgrammeFormulation early = relaxed.add(new ProgrammeFormulation(timeline, relaxed.program, Kind.EARLY,
                relaxed::shouldStop));
        RankedObjective unlimited = new RankedObjective(early.levels(), List.of());
        Outcome free = relaxed.solve(unlimited);
        boolean[] values = free.values();
        boolean[] dated = values == null ? null : dated(early.opened(values), levels, unlimited.value(values));
        if (values != null && dated != null && free.proven()) {
            timeShares.beginNext(SHARES_FOR_AGREEING);
            conditions.addAll(SiteRoles.agreed(new OptimalFace(relaxed, early, early.levels(), values),
                    programme.choices()));
            conditions.addAll(programme.noNeedlessOpening());
        }
        basis = relaxed.basisOfAll();
        if (free.isInfeasible() || dated != null) {
            return free.isInfeasible() ? free : new Outcome(dated, free.rankedBound(), free.proven());
        }
        Log.phase(ProgrammeSolve.class, "the best plan within the limits of the steps");
        timeShares.beginNext(known.isEmpty() ? 1 : 2);
        RankedObjective limited = new RankedObjective(levels, List.copyOf(conditions));
        Outcome outcome = known.isEmpty() ? master.solve(limited) : master.improve(limited, programme.hint(known));
        basis = basis.and(master.basisOfAll());
        boolean[] found = outcome.values();
        RankedBound bound = outcome.rankedBound().max(free.rankedBound());
        return outcome.isInfeasible() ? outcome
                : new Outcome(found, bound, found != null && bound.isMetBy(limited.value(found)));
    }

    /** A programme within the limits that is as good as this one, at the same sites; null where none was found. */
    private boolean @Nullable [] dated(List<Plan> opened, List<Linear> levels, long[] losses) {
        Plan whole = opened.stream().reduce(Plan.EMPTY, Plan::and);
        for (boolean endsToo : new boolean[] {true, false}) {
            List<Row> rows = new ArrayList<>(conditions);
            IntStream.range(0, losses.length).forEach(level -> rows.add(levels.get(level).atMost(losses[level])));
            rows.addAll(programme.endingIn(whole, endsToo));
            timeShares.beginNext(4);
            boolean[] values = master.improve(new RankedObjective(List.of(new Linear()), rows),
                    programme.hint(conditions.isEmpty() ? opened : List.of())).values();
            if (values != null) {
                return values;
            }
        }
        return null;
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
            int solves = Math.max(1, timeline.size() - 1 - period);
            timeShares.beginNext(2 * solves + 1);
            Linear loss = programme.loss(Measure.COVERAGE, period);
            best = programme.claimingCoverage(best, period);
            if (timeline.model().study().monitoring() == Monitoring.SELECTIVE) {
                // Among all choices of ends a search finds little, so it starts from the best dates for the given ones.
                List<Row> samePlan = new ArrayList<>(conditions);
                samePlan.addAll(programme.endingIn(programme.choices().plan(best), true));
                best = better(master.improve(new RankedObjective(List.of(loss), samePlan), best), best, period);
            }
            timeShares.beginNext(solves);
            Outcome outcome = master.improve(objective(loss), best);
            best = better(outcome, best, period);
            basis = basis.and(master.basis(outcome, 0));
            if (!outcome.isInfeasible() && outcome.bound()[0] > -bounds.get(period).units()) {
                bounds.set(period, new Bound(-outcome.bound()[0], basis));
            }
            conditions.add(loss.atMost(loss.value(best)));
        }
        return best;
    }

    private boolean[] better(Outcome outcome, boolean[] known, int period) {
        Linear loss = programme.loss(Measure.COVERAGE, period);
        boolean[] found = outcome.values();
        return found != null && loss.value(found) <= loss.value(known) ? programme.claimingCoverage(found, period)
                : known;
    }
}
