package org.pmuplan.exact.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pmuplan.exact.internal.dispatch.Resources;
import org.pmuplan.exact.internal.formulation.PlanColumns;
import org.pmuplan.exact.internal.formulation.PlanFormulation;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Outcome;
import org.pmuplan.exact.internal.program.RankedObjective;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.internal.planner.StageSolver.RollOut;
import org.pmuplan.internal.planner.StageSolver.Step;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.plan.Basis;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.StageBudgets;

/**
 * Cuts a plan into steps, each covering the most that it can after the earlier ones. The steps are first found within
 * the given plan; where the optimal plans are cheap to explore, they are found again with the last step left open.
 */
final class Staging {

    /** Beyond this many sites, the other optimal plans of a wide program are explored only for a part of the time. */
    private static final int MOST_SITES_ALWAYS_EXPLORED = 400;
    private static final int MOST_SITES_EVER_EXPLORED = 1500;
    private static final int SHARES_FOR_EXPLORING = 19;
    private static final Supplier<String> LINK = () -> "step within the last";

    private record Found(Plan plan, boolean proven, Basis basis) {
    }

    private final Model model;
    private final Resources resources;
    private final Measure unit;
    private final long[] budgets;

    Staging(Model model, Resources resources, StageBudgets stages) {
        this.model = model;
        this.resources = resources;
        unit = Measure.of(stages.unit());
        budgets = model.budgets(stages);
    }

    RollOut plan(Plan whole, boolean optimal) {
        List<Found> steps = within(whole);
        List<Step> bounds = bounds(steps);
        boolean unbeatable = true;
        for (int index = 0; index < steps.size() - 1; index++) {
            unbeatable &= model.assess(steps.get(index).plan()).value(Measure.COVERAGE) == bounds.get(index)
                    .coverageBound();
        }
        Optional<List<Found>> better = optimal && !unbeatable && !resources.shouldStop()
                ? towardsAnyOptimum(whole) : Optional.empty();
        List<Step> all = new ArrayList<>();
        for (Found step : better.orElse(steps)) {
            Step bound = bounds.get(Math.min(all.size(), bounds.size() - 1));
            all.add(new Step(step.plan(), bound.coverageBound(), step.proven(), step.basis().and(bound.basis())));
        }
        return new RollOut(all, better.isPresent());
    }

    private boolean affords(long budget, Plan plan) {
        return model.assess(plan).value(unit) <= budget;
    }

    private List<Found> within(Plan whole) {
        TimeShares timeShares = new TimeShares(resources);
        MasterProblem master = new MasterProblem(model, timeShares.resources());
        PlanFormulation step = master.add(PlanFormulation.Aim.COVERAGE);
        PlanColumns last = new PlanColumns(model, master.program);
        link(step.choices(), last, master);
        List<Row> fixed = new ArrayList<>();
        for (int site = 0; site < model.sites().size(); site++) {
            if (last.site(site) != PlanColumns.NONE) {
                fixed.add(Row.fixing(last.site(site), whole.opens(site)));
                for (int end : model.sites().get(site).freeEnds()) {
                    fixed.add(Row.fixing(last.end(end), whole.measures(end)));
                }
            }
        }
        List<Found> steps = new ArrayList<>();
        Plan before = Plan.EMPTY;
        for (int index = 0; index < budgets.length && !affords(budgets[index], whole); index++) {
            // The bounds want as many shares as the steps.
            timeShares.beginNext(2 * budgets.length - index);
            Outcome outcome = master.solve(next(step, before, budgets[index], fixed), before);
            before = MasterProblem.plan(step, outcome).orElse(before);
            steps.add(new Found(before, outcome.proven(), outcome.proven() ? master.basis(outcome, 0) : Basis.EXACT));
        }
        steps.add(new Found(whole, true, Basis.EXACT));
        return steps;
    }

    /** Empty unless every step is proven. */
    private Optional<List<Found>> towardsAnyOptimum(Plan given) {
        TimeShares timeShares = new TimeShares(resources);
        MasterProblem master = new MasterProblem(model, timeShares.resources());
        PlanFormulation last = master.add(PlanFormulation.Aim.STUDY);
        List<Linear> levels = last.levels();
        Outcome optimum = master.solve(new RankedObjective(levels, List.of()), given);
        boolean[] values = optimum.values();
        int wideSites = master.solver.hasMetWideComponents() ? model.sites().size() : 0;
        if (values == null || !optimum.proven() || wideSites > MOST_SITES_EVER_EXPLORED) {
            return Optional.empty();
        }
        if (wideSites > MOST_SITES_ALWAYS_EXPLORED) {
            timeShares.beginNext(SHARES_FOR_EXPLORING);
        }
        OptimalFace face = new OptimalFace(master, last, levels, values);
        List<Row> optimal = face.optimality();
        optimal.addAll(SiteRoles.agreed(face, last.choices()));
        PlanFormulation step = master.add(PlanFormulation.Aim.COVERAGE);
        link(step.choices(), last.choices(), master);
        List<Found> steps = new ArrayList<>();
        Plan before = Plan.EMPTY;
        Plan whole = given;
        for (int index = 0; index < budgets.length && !affords(budgets[index], whole); index++) {
            Outcome outcome = master.solve(next(step, before, budgets[index], optimal), whole, before);
            if (!outcome.proven() || outcome.isInfeasible()) {
                return Optional.empty();
            }
            whole = MasterProblem.plan(last, outcome).orElseThrow();
            before = MasterProblem.plan(step, outcome).orElseThrow();
            if (!affords(budgets[index], whole)) {
                steps.add(new Found(before, true, master.basisOfAll()));
            }
        }
        steps.add(new Found(whole, true, Basis.EXACT));
        return Optional.of(steps);
    }

    /** A step opens only sites of the last, and installs at once all that the last has there. */
    private void link(PlanColumns step, PlanColumns last, MasterProblem master) {
        for (int site = 0; site < model.sites().size(); site++) {
            if (step.site(site) == PlanColumns.NONE) {
                continue;
            }
            master.program.add(Row.implication(step.site(site), last.site(site)), LINK);
            for (int end : model.sites().get(site).freeEnds()) {
                if (step.end(end) != step.site(site)) {
                    master.program.add(Row.implication(step.end(end), last.end(end)), LINK);
                    master.program.add(new Row.Sum().add(step.end(end), 1).add(step.site(site), -1)
                            .add(last.end(end), -1).atLeast(-1), LINK);
                }
            }
        }
    }

    /** The most coverage, and then as much of the plan as the budget allows, since all of it is due anyway. */
    private RankedObjective next(PlanFormulation step, Plan before, long budget, List<Row> given) {
        List<Row> conditions = new ArrayList<>(given);
        conditions.add(step.loss(unit).atMost(budget));
        PlanColumns choices = step.choices();
        before.sites().stream().forEach(site -> {
            conditions.add(Row.fixing(choices.site(site), true));
            for (int end : model.sites().get(site).freeEnds()) {
                conditions.add(Row.fixing(choices.end(end), before.measures(end)));
            }
        });
        Linear closed = new Linear();
        for (int site = 0; site < model.sites().size(); site++) {
            if (choices.site(site) != PlanColumns.NONE) {
                closed.add(choices.site(site), -1);
            }
        }
        return new RankedObjective(List.of(step.loss(Measure.COVERAGE), closed), conditions);
    }

    /** For each step, the most that any plan covers within its budget; for the last, with no budget. */
    private List<Step> bounds(List<Found> steps) {
        Frontier frontier = new Frontier(model, resources, unit);
        List<Step> bounds = new ArrayList<>();
        for (int index = 0; index < steps.size() - 1; index++) {
            bounds.add(frontier.best(budgets[index], steps.get(index).plan(), steps.size() - 1 - index));
        }
        bounds.add(frontier.unlimited(steps.get(steps.size() - 1).plan()));
        return bounds;
    }
}
