package org.pmuplan.internal.planner;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.pmuplan.internal.problem.Check;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Stage;
import org.pmuplan.plan.StageBudgets;
import org.pmuplan.plan.Status;
import org.pmuplan.study.Study;

/** Checks the steps of a roll-out, and says what is proven about each. */
final class Stages {

    private Stages() {
    }

    static PlacementResult.Builder checked(PlacementResult whole, StageSolver.RollOut rollOut, StageBudgets budgets) {
        Model model = Model.of(whole.problem());
        SolutionCheck verdicts = new SolutionCheck(model, whole.solver());
        List<StageSolver.Step> steps = rollOut.steps();
        Check last = verdicts.checked(steps.get(steps.size() - 1).plan());
        if (Measure.compare(Measure.of(model.study()), last, whole.assessment()) != 0) {
            throw verdicts.fault("a roll-out that ends in a worse plan");
        }
        List<Stage> stages = new ArrayList<>();
        Assessment before = model.assess(Plan.EMPTY);
        long[] limits = model.budgets(budgets);
        for (StageSolver.Step step : steps) {
            int index = stages.size();
            boolean isLast = index == steps.size() - 1;
            Check check = isLast ? last : verdicts.judged(step.plan());
            if (index < limits.length && check.value(Measure.of(budgets.unit())) > limits[index]
                    || !holds(check.plan(), before.plan())) {
                throw verdicts.fault("a step that overspends or undoes an earlier one");
            }
            BitSet opened = check.plan().sites();
            opened.andNot(before.plan().sites());
            BitSet measured = check.plan().ends();
            measured.andNot(before.plan().ends());
            double most = model.amount(Measure.COVERAGE, step.coverageBound()).doubleValue();
            String proof = isLast ? completion(whole) : proof(step, check, most, index, rollOut.anyOptimum());
            stages.add(new CheckedStage(name(model.study(), index, steps.size()), Plan.of(opened, measured), check,
                    model.amount(Measure.COST, check.value(Measure.COST) - before.value(Measure.COST)).doubleValue(),
                    most, proof, isLast ? whole.basis() : step.basis(), List.of(), Optional.empty()));
            before = check;
        }
        List<String> notes = new ArrayList<>(whole.notes());
        if (steps.size() != budgets.amounts().size()) {
            notes.add(steps.size() > budgets.amounts().size()
                    ? "the stages do not reach the whole plan, so one more step completes it"
                    : "the plan is complete after " + Words.count(steps.size(), "step", "steps"));
        }
        PlacementResult.Builder staged = PlacementResult.builder(model, last);
        Measure.of(model.study()).forEach(aim -> whole.boundOn(aim).ifPresent(bound -> staged.bound(aim, bound)));
        return staged.status(whole.status()).solver(whole.solver()).basis(whole.basis())
                .unmet(last.unmet()).notes(notes).siteRoles(whole.siteRoles()).convergence(whole.convergence())
                .statistics(whole.statistics()).program(whole.program().orElse(null)).stages(stages);
    }

    private static boolean holds(Plan later, Plan earlier) {
        return earlier.sites().stream().allMatch(later::opens) && earlier.ends().stream().allMatch(later::measures);
    }

    private static String completion(PlacementResult whole) {
        return whole.status() == Status.OPTIMAL ? "Completes a plan that is proven optimal."
                : "Completes a valid plan that is not proven optimal.";
    }

    private static String proof(StageSolver.Step step, Check check, double most, int index, boolean anyOptimum) {
        if (check.value(Measure.COVERAGE) == step.coverageBound()) {
            return "Proven: no plan at all covers more within this budget.";
        }
        String bound = "no plan at all covers more than " + Words.number(most) + " within this budget.";
        if (!step.proven()) {
            return "Not proven best; " + bound;
        }
        return "Proven best among the steps that " + (index == 0 ? "" : "keep the earlier ones and ") + "lead to "
                + (anyOptimum ? "an optimal plan; " : "this plan; ") + bound;
    }

    /** A step that completes the plan beyond the named ones comes "after" the last. */
    private static String name(Study study, int step, int steps) {
        List<String> names = study.stepNames();
        return step < names.size() ? names.get(step) : names.isEmpty() ? Integer.toString(step + 1)
                : steps == names.size() + 1 ? "after " + names.get(step - 1) : "step " + (step + 1);
    }
}
