package org.pmuplan.exact.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pmuplan.exact.internal.formulation.Choices;
import org.pmuplan.exact.internal.formulation.Formulation;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Outcome;
import org.pmuplan.exact.internal.program.Question;
import org.pmuplan.exact.internal.program.Resources;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.internal.model.Measure;
import org.pmuplan.internal.model.Model;
import org.pmuplan.internal.planner.StageSolver.RollOut;
import org.pmuplan.internal.planner.StageSolver.Step;
import org.pmuplan.internal.rules.Limits;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.SiteRole;
import org.pmuplan.plan.StageBudgets;
import org.pmuplan.study.Objective;

/**
 * Cuts a plan into steps, each covering the most that it can after the earlier ones. The steps are first found within
 * the given plan; where the optimal plans are cheap to explore, they are found again with the last step left open.
 */
final class Staging {

    /** Beyond this many sites, the other optimal plans are explored only if no piece needs the MIP backend. */
    private static final int MOST_SITES_ALWAYS_EXPLORED = 400;

    private record Found(Plan plan, boolean proven) {
    }

    private final Model model;
    private final Resources resources;
    private final Measure unit;
    private final List<Double> budgets = new ArrayList<>();

    Staging(Model model, Resources resources, StageBudgets stages) {
        this.model = model;
        this.resources = resources;
        unit = stages.unit() == Objective.SITES ? Measure.SITES : Measure.COST;
        for (double amount : stages.amounts()) {
            budgets.add(amount + (budgets.isEmpty() ? 0 : budgets.get(budgets.size() - 1)));
        }
    }

    RollOut plan(Plan whole, boolean optimal) {
        List<Found> steps = within(whole);
        List<Double> bounds = bounds(steps);
        boolean unbeatable = true;
        for (int index = 0; index < steps.size() - 1; index++) {
            unbeatable &= Measure.same(model.assess(steps.get(index).plan()).coverage(), bounds.get(index));
        }
        Optional<List<Found>> better = optimal && !unbeatable && !resources.control().shouldStop()
                ? towardsAnyOptimum(whole) : Optional.empty();
        List<Step> all = new ArrayList<>();
        for (Found step : better.orElse(steps)) {
            all.add(new Step(step.plan(), bounds.get(Math.min(all.size(), bounds.size() - 1)), step.proven()));
        }
        return new RollOut(all, better.isPresent());
    }

    private boolean affords(double budget, Plan plan) {
        return unit.value(model.assess(plan)) <= Limits.withRoundingRoom(budget);
    }

    private List<Found> within(Plan whole) {
        Workshop workshop = new Workshop(model, resources);
        Formulation step = workshop.add(Formulation.Aim.COVERAGE);
        Choices last = new Choices(model, workshop.program);
        link(step.choices(), last, workshop);
        List<Row> fixed = new ArrayList<>();
        for (int site = 0; site < model.sites().size(); site++) {
            if (last.site(site) != Choices.NONE) {
                fixed.add(Row.fixing(last.site(site), whole.opens(site)));
                for (int end : model.sites().get(site).freeEnds()) {
                    fixed.add(Row.fixing(last.end(end), whole.measures(end)));
                }
            }
        }
        List<Found> steps = new ArrayList<>();
        Plan before = Plan.EMPTY;
        for (int index = 0; index < budgets.size() && !affords(budgets.get(index), whole); index++) {
            Outcome outcome = workshop.answer(next(step, before, budgets.get(index), fixed), before);
            before = Workshop.plan(step, outcome).orElse(before);
            steps.add(new Found(before, outcome.proven()));
        }
        steps.add(new Found(whole, true));
        return steps;
    }

    /** Empty unless every step is proven. */
    private Optional<List<Found>> towardsAnyOptimum(Plan given) {
        Workshop workshop = new Workshop(model, resources);
        Formulation last = workshop.add(Formulation.Aim.STUDY);
        List<Linear> levels = last.levels();
        Outcome optimum = workshop.answer(new Question(levels, List.of()), given);
        boolean[] values = optimum.values();
        if (values == null || !optimum.proven() || model.sites().size() > MOST_SITES_ALWAYS_EXPLORED
                && workshop.solver.statistics().getOrDefault("mipSolves", 0L) > 0) {
            return Optional.empty();
        }
        Ties ties = new Ties(workshop, last, levels, values);
        List<Row> optimal = ties.optimality();
        List<SiteRole> roles = SiteRoles.of(ties);
        for (int site = 0; site < roles.size(); site++) {
            boolean agreed = roles.get(site) == SiteRole.EVERY || roles.get(site) == SiteRole.NONE;
            if (agreed && last.choices().site(site) != Choices.NONE) {
                optimal.add(Row.fixing(last.choices().site(site), roles.get(site) == SiteRole.EVERY));
            }
        }
        Formulation step = workshop.add(Formulation.Aim.COVERAGE);
        link(step.choices(), last.choices(), workshop);
        List<Found> steps = new ArrayList<>();
        Plan before = Plan.EMPTY;
        Plan whole = given;
        for (int index = 0; index < budgets.size() && !affords(budgets.get(index), whole); index++) {
            Outcome outcome = workshop.answer(next(step, before, budgets.get(index), optimal), whole, before);
            if (!outcome.proven() || outcome.isInfeasible()) {
                return Optional.empty();
            }
            whole = Workshop.plan(last, outcome).orElseThrow();
            before = Workshop.plan(step, outcome).orElseThrow();
            if (!affords(budgets.get(index), whole)) {
                steps.add(new Found(before, true));
            }
        }
        steps.add(new Found(whole, true));
        return Optional.of(steps);
    }

    /** A step opens only sites of the last, and installs at once all that the last has there. */
    private void link(Choices step, Choices last, Workshop workshop) {
        for (int site = 0; site < model.sites().size(); site++) {
            if (step.site(site) == Choices.NONE) {
                continue;
            }
            workshop.program.add(Row.implication(step.site(site), last.site(site)));
            for (int end : model.sites().get(site).freeEnds()) {
                if (step.end(end) != step.site(site)) {
                    workshop.program.add(Row.implication(step.end(end), last.end(end)));
                    workshop.program.add(new Row.Sum().add(step.end(end), 1).add(step.site(site), -1)
                            .add(last.end(end), -1).atLeast(-1));
                }
            }
        }
    }

    /** The most coverage, and then as much of the plan as the budget allows, since all of it is due anyway. */
    private Question next(Formulation step, Plan before, double budget, List<Row> given) {
        List<Row> conditions = new ArrayList<>(given);
        conditions.add(step.loss(unit).atMost(budget));
        Choices choices = step.choices();
        before.sites().stream().forEach(site -> {
            conditions.add(Row.fixing(choices.site(site), true));
            for (int end : model.sites().get(site).freeEnds()) {
                conditions.add(Row.fixing(choices.end(end), before.measures(end)));
            }
        });
        Linear closed = new Linear();
        for (int site = 0; site < model.sites().size(); site++) {
            if (choices.site(site) != Choices.NONE) {
                closed.add(choices.site(site), -1);
            }
        }
        return new Question(List.of(step.loss(Measure.COVERAGE), closed), conditions);
    }

    /** For each step, the most that any plan covers within its budget; for the last, with no budget. */
    private List<Double> bounds(List<Found> steps) {
        Workshop workshop = new Workshop(model, resources);
        Formulation free = workshop.add(Formulation.Aim.COVERAGE);
        double most = model.assess(model.allOpen()).coverage();
        List<Double> bounds = new ArrayList<>();
        for (int index = 0; index < steps.size() - 1; index++) {
            Question question = new Question(List.of(free.loss(Measure.COVERAGE)),
                    List.of(free.loss(unit).atMost(budgets.get(index))));
            bounds.add(workshop.shouldStop() ? most
                    : Math.min(most, 0 - workshop.answer(question, steps.get(index).plan()).bound()[0]));
        }
        bounds.add(most);
        return bounds;
    }
}
