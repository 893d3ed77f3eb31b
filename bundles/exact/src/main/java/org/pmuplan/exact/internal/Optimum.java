package org.pmuplan.exact.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pmuplan.exact.internal.formulation.Formulation;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Outcome;
import org.pmuplan.exact.internal.program.Question;
import org.pmuplan.exact.internal.program.Resources;
import org.pmuplan.internal.model.Measure;
import org.pmuplan.internal.model.Model;
import org.pmuplan.internal.rules.Observation;
import org.pmuplan.plan.Plan;
import org.pmuplan.solver.Solution;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Study;

/** Solves a study: first for the best plan, then for whatever else the study asks about the best plans. */
final class Optimum {

    private final Model model;
    private final Resources resources;
    private final Workshop workshop;
    private final Formulation formulation;
    private final List<Linear> levels;

    Optimum(Model model, Resources resources) {
        this.model = model;
        this.resources = resources;
        workshop = new Workshop(model, resources);
        formulation = workshop.add(Formulation.Aim.STUDY);
        levels = formulation.levels();
    }

    Solution solve() {
        double sign = model.study().hasBudget() ? -1 : 1;
        Outcome outcome = workshop.answer(new Question(levels, formulation.shortcuts()),
                (best, bound) -> resources.control().report(sign * best + 0.0, sign * bound + 0.0), start());
        Solution.Builder solution = Solution.builder().statistics(workshop.solver.statistics());
        if (outcome.isInfeasible()) {
            return solution.infeasible(true).plan(closest()).build();
        }
        Plan plan = Workshop.plan(formulation, outcome).or(this::lastResort).orElse(null);
        solution.plan(plan).optimal(outcome.proven());
        addBounds(solution, outcome.bound(), plan);
        boolean[] values = outcome.values();
        if (plan != null && values != null && outcome.proven()) {
            Ties ties = new Ties(workshop, formulation, levels, values);
            List<String> notes = new ArrayList<>();
            if (model.study().alternatives() > 0) {
                List<Plan> plans = new Alternatives(ties).best(model.study().alternatives(), notes);
                solution.plan(plans.get(0)).alternatives(plans.subList(1, plans.size()));
            }
            if (model.study().classifySites()) {
                solution.siteRoles(SiteRoles.of(ties));
            }
            solution.notes(notes);
        }
        return solution.build();
    }

    /** The fewest whole sites are quick to find, and a far better start for choosing branch ends than greed gives. */
    private Plan start() {
        Study study = model.study();
        if (study.monitoring() != Monitoring.SELECTIVE || study.hasBudget() || study.maxChannels().isPresent()) {
            return Plan.EMPTY;
        }
        Workshop simpler = new Workshop(model, resources);
        Formulation whole = simpler.add(Formulation.Aim.WHOLE_SITES);
        return Workshop.plan(whole, simpler.answer(new Question(List.of(whole.loss(Measure.SITES)), List.of())))
                .orElse(Plan.EMPTY);
    }

    private void addBounds(Solution.Builder solution, double[] bound, @Nullable Plan plan) {
        if (!model.study().hasBudget()) {
            solution.lowerBound(Math.max(0, bound[0]));
            return;
        }
        solution.coverageBound(0 - bound[0]);
        if (plan != null && Measure.same(model.assess(plan).coverage(), -bound[0])) {
            solution.lowerBound(Math.max(0, bound[1]));
        }
    }

    /** For a solve that was stopped before it had a valid plan: what is still dark gets observed directly. */
    private Optional<Plan> lastResort() {
        Plan unfinished = workshop.unfinished(formulation);
        BitSet sites = unfinished.sites();
        Observation observation = new Observation(model, model.open(sites));
        for (int variable : observation.dark()) {
            int[] observers = Arrays.stream(model.variables().observingEnds(variable)).map(model::siteOfFreeEnd)
                    .filter(site -> site >= 0 && !model.sites().get(site).isProhibited()).toArray();
            if (observers.length > 0 && Arrays.stream(observers).noneMatch(sites::get)) {
                sites.set(observers[0]);
            }
        }
        return Stream.of(unfinished, model.open(sites), model.allOpen())
                .filter(plan -> model.assess(plan).meetsStudy()).findFirst();
    }

    private Plan closest() {
        Workshop elastic = new Workshop(model, resources);
        Formulation closest = elastic.add(Formulation.Aim.CLOSEST);
        return Workshop.plan(closest, elastic.answer(new Question(List.of(closest.waived()), List.of())))
                .orElse(Plan.EMPTY);
    }
}
