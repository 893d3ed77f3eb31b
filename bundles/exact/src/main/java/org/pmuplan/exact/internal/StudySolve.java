package org.pmuplan.exact.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pmuplan.exact.internal.dispatch.Resources;
import org.pmuplan.exact.internal.export.ExportedProgram;
import org.pmuplan.exact.internal.formulation.PlanFormulation;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Outcome;
import org.pmuplan.exact.internal.program.RankedObjective;
import org.pmuplan.feature.Shortcut;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.rules.Observation;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Plan;
import org.pmuplan.solver.Solution;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Study;

/** Solves a study: first for the best plan, then for whatever else the study asks about the best plans. */
final class StudySolve {

    private final Model model;
    private final Resources resources;
    private final MasterProblem master;
    private final PlanFormulation formulation;
    private final List<Linear> levels;

    StudySolve(Model model, Resources resources) {
        this.model = model;
        this.resources = resources;
        master = new MasterProblem(model, resources);
        formulation = master.add(PlanFormulation.Aim.STUDY);
        levels = formulation.levels();
    }

    Solution solve() {
        RankedObjective objective = new RankedObjective(levels, formulation.shortcuts());
        Incumbent incumbent = new Incumbent(master, objective);
        Outcome outcome = search(objective, incumbent);
        Solution.Builder solution = Solution.builder().statistics(master.solver.statistics())
                .program(new ExportedProgram(master.program, objective, Measure.of(model.study()), outcome));
        if (outcome.isInfeasible()) {
            return solution.infeasible(true).basis(master.basis(outcome, 0)).plan(closest()).build();
        }
        Plan plan = MasterProblem.plan(formulation, outcome).or(() -> lastResort(incumbent.unfinished())).orElse(null);
        solution.plan(plan).optimal(outcome.proven());
        AimBounds.addTo(solution, model, outcome, level -> master.basis(outcome, level),
                plan == null ? null : () -> model.assess(plan));
        boolean[] values = outcome.values();
        List<String> notes = new ArrayList<>();
        if (plan != null && values != null && outcome.proven()) {
            OptimalFace face = new OptimalFace(master, formulation, levels, values);
            if (model.study().alternatives() > 0) {
                List<Plan> plans = new Alternatives(face).best(model.study().alternatives(), notes);
                solution.plan(plans.get(0)).alternatives(plans.subList(1, plans.size()));
            }
            if (model.study().classifySites()) {
                solution.siteRoles(SiteRoles.of(face));
            }
        } else if (!master.shouldStop()) {
            notes.add("the MIP backend ended its search without a proof");
        }
        return solution.basis(master.basisOfAll()).notes(notes).build();
    }

    /**
     * The fewest whole sites are quick to find, and a far better start for choosing branch ends than greed gives. No
     * choice of ends opens fewer.
     */
    private Outcome search(RankedObjective objective, Incumbent incumbent) {
        Study study = model.study();
        AimByAim search = new AimByAim(master, objective, incumbent,
                (best, bound) -> resources.control().report(amount(0, best), amount(0, bound)));
        if (study.monitoring() != Monitoring.SELECTIVE || !model.allows(Shortcut.FILL_SITES)) {
            return search.run(master.hint(Plan.EMPTY));
        }
        MasterProblem simpler = new MasterProblem(model, resources);
        PlanFormulation whole = simpler.add(PlanFormulation.Aim.WHOLE_SITES);
        whole.shareCutsWith(formulation);
        Outcome fewest = simpler.solve(new RankedObjective(List.of(whole.loss(Measure.SITES)), List.of()));
        boolean[] hint = master.hint(MasterProblem.plan(whole, fewest).orElse(Plan.EMPTY));
        if (Measure.of(study).get(0) == Measure.SITES && fewest.values() != null) {
            incumbent.repair(hint);
            if (incumbent.value()[0] == fewest.bound()[0] || master.shouldStop()) {
                return search.after(fewest);
            }
        }
        return search.run(hint);
    }

    /** A level's loss as users count it. */
    private double amount(int level, long loss) {
        Measure measure = Measure.of(model.study()).get(level);
        return loss == Outcome.NO_VALUE ? Double.NaN
                : model.amount(measure, Math.max(0, measure.loss(loss))).doubleValue();
    }

    /** For a solve that was stopped before it had a valid plan: what is still dark gets observed directly. */
    private Optional<Plan> lastResort(boolean @Nullable [] values) {
        Plan unfinished = values == null ? Plan.EMPTY : formulation.choices().plan(values);
        BitSet sites = unfinished.sites();
        for (StateModel state : model.stateModels()) {
            for (int variable : new Observation(state, model.open(sites)).newlyDark()) {
                int[] observers = Arrays.stream(state.variables().observingEnds(variable)).filter(state::isAvailable)
                        .map(state::siteOfEnd).toArray();
                if (observers.length > 0 && Arrays.stream(observers).noneMatch(sites::get)) {
                    sites.set(observers[0]);
                }
            }
        }
        Plan observing = model.open(sites);
        model.requirements().stream().flatMapToInt(requirement -> Arrays.stream(requirement.quickRemedy(observing)))
                .map(model::siteOfFreeEnd).forEach(sites::set);
        return Stream.of(unfinished, model.open(sites), model.allOpen())
                .filter(plan -> model.assess(plan).meetsStudy()).findFirst();
    }

    private Plan closest() {
        MasterProblem elastic = new MasterProblem(model, resources);
        PlanFormulation closest = elastic.add(PlanFormulation.Aim.CLOSEST);
        return MasterProblem.plan(closest, elastic.solve(new RankedObjective(List.of(closest.waived()), List.of())))
                .orElse(Plan.EMPTY);
    }
}
