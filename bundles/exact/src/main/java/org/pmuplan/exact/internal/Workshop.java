package org.pmuplan.exact.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pmuplan.exact.internal.formulation.Formulation;
import org.pmuplan.exact.internal.program.Outcome;
import org.pmuplan.exact.internal.program.Program;
import org.pmuplan.exact.internal.program.ProgramSolver;
import org.pmuplan.exact.internal.program.Question;
import org.pmuplan.exact.internal.program.Resources;
import org.pmuplan.internal.model.Model;
import org.pmuplan.plan.Plan;

/** One program with its plans. The rows found for one question serve all the later ones. */
final class Workshop {

    final Model model;
    final Program program = new Program();
    final ProgramSolver solver;
    private final Resources resources;
    private final List<Formulation> plans = new ArrayList<>();
    private boolean @Nullable [] unfinished;

    Workshop(Model model, Resources resources) {
        this.model = model;
        this.resources = resources;
        solver = new ProgramSolver(resources);
    }

    Formulation add(Formulation.Aim aim) {
        Formulation plan = new Formulation(model, program, aim, this::shouldStop);
        plans.add(plan);
        return plan;
    }

    boolean shouldStop() {
        return resources.control().shouldStop();
    }

    /** The hints are plans to start from, in the order in which the formulations were added. */
    Outcome answer(Question question, ProgramSolver.Listener listener, Plan... hints) {
        boolean[] hint = new boolean[program.columnCount()];
        for (int index = 0; index < hints.length; index++) {
            plans.get(index).choices().hint(hints[index], hint);
        }
        CutLoop loop = new CutLoop(program, plans, solver, resources.control(), question, listener);
        Outcome outcome = loop.run(hint);
        unfinished = loop.unfinished();
        return outcome;
    }

    Outcome answer(Question question, Plan... hints) {
        return answer(question, (best, bound) -> { }, hints);
    }

    /** Where the last answer has no solution: a plan that was on its way to one. */
    Plan unfinished(Formulation formulation) {
        return unfinished == null ? Plan.EMPTY : formulation.choices().plan(unfinished);
    }

    static Optional<Plan> plan(Formulation formulation, Outcome outcome) {
        return Optional.ofNullable(outcome.values()).map(formulation.choices()::plan);
    }
}
