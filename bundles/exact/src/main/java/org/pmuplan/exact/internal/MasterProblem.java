package org.pmuplan.exact.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pmuplan.exact.internal.dispatch.ProgramSolver;
import org.pmuplan.exact.internal.dispatch.Resources;
import org.pmuplan.exact.internal.formulation.PlanFormulation;
import org.pmuplan.exact.internal.formulation.PlanRows;
import org.pmuplan.exact.internal.program.Outcome;
import org.pmuplan.exact.internal.program.Program;
import org.pmuplan.exact.internal.program.RankedObjective;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.plan.Basis;
import org.pmuplan.plan.Plan;

/** One program with its plans. The rows found for one objective serve all the later ones. */
final class MasterProblem {

    final Model model;
    final Program program = new Program();
    final ProgramSolver solver;
    final Resources resources;
    private final List<PlanRows> plans = new ArrayList<>();
    private Basis basisOfAll = Basis.EXACT;

    MasterProblem(Model model, Resources resources) {
        this.model = model;
        this.resources = resources;
        solver = new ProgramSolver(resources);
    }

    PlanFormulation add(PlanFormulation.Aim aim) {
        return add(new PlanFormulation(model, program, aim, this::shouldStop));
    }

    <F extends PlanRows> F add(F plan) {
        plans.add(plan);
        return plan;
    }

    boolean shouldStop() {
        return resources.shouldStop();
    }

    /** Whether the rows that are there from the start say all. */
    boolean hasAllRows() {
        return plans.stream().allMatch(PlanRows::isComplete);
    }

    /** Returns whether the solution is valid, and else adds rows that it breaks. If time is up, these may be few. */
    boolean separate(boolean[] values, BooleanSupplier timeIsUp) {
        int rows = program.rows().size();
        boolean valid = true;
        for (PlanRows plan : plans) {
            valid &= plan.accepts(values, timeIsUp);
        }
        if (!valid && program.rows().size() == rows) {
            throw new IllegalStateException("no new row cuts off a solution that fails");
        }
        return valid;
    }

    /** Values to start from, given plans in the order in which the formulations were added. */
    boolean[] hint(Plan... starts) {
        boolean[] hint = new boolean[program.columnCount()];
        for (int index = 0; index < starts.length; index++) {
            plans.get(index).choices().hint(starts[index], hint);
        }
        return hint;
    }

    Outcome solve(RankedObjective objective, Plan... starts) {
        return solve(objective, new Incumbent(this, objective), hint(starts));
    }

    /** From values that are, or can be completed to, a solution within the conditions. The outcome is no worse. */
    Outcome improve(RankedObjective objective, boolean[] solution) {
        Incumbent incumbent = new Incumbent(this, objective);
        incumbent.repair(solution);
        boolean[] known = incumbent.solution();
        return solve(objective, incumbent, known == null ? solution : known);
    }

    private Outcome solve(RankedObjective objective, Incumbent incumbent, boolean[] hint) {
        Outcome outcome = new AimByAim(this, objective, incumbent, (best, bound) -> { }).run(hint);
        basisOfAll = basisOfAll.and(basis(outcome, objective.levels().size() - 1));
        return outcome;
    }

    Basis basis(Outcome outcome, int level) {
        return outcome.restsOnBackend(level) ? Basis.trusting(resources.backend().backend().get().description())
                : Basis.EXACT;
    }

    /** Of every {@link #solve} so far. */
    Basis basisOfAll() {
        return basisOfAll;
    }

    static Optional<Plan> plan(PlanRows formulation, Outcome outcome) {
        return Optional.ofNullable(outcome.values()).map(formulation.choices()::plan);
    }
}
