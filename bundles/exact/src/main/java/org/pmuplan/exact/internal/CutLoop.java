package org.pmuplan.exact.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pmuplan.exact.internal.formulation.Formulation;
import org.pmuplan.exact.internal.program.Outcome;
import org.pmuplan.exact.internal.program.Program;
import org.pmuplan.exact.internal.program.ProgramSolver;
import org.pmuplan.exact.internal.program.ProgramSolver.Effort;
import org.pmuplan.exact.internal.program.Question;
import org.pmuplan.solver.SolveControl;

/**
 * Answers one question by solving ever tighter relaxations. While their solutions keep failing, heuristic ones find the
 * missing rows just as well, so the dear proof is asked for only once a heuristic solution has passed.
 */
final class CutLoop {

    /** After a stop, the time for making the last solution valid. */
    private static final long GRACE_NANOS = 400_000_000;

    private final Program program;
    private final List<Formulation> plans;
    private final ProgramSolver solver;
    private final SolveControl control;
    private final Question question;
    private final ProgramSolver.Listener listener;
    private final boolean complete;
    private final double[] bound;
    private boolean @Nullable [] best;
    private double[] bestValue;
    private long stoppedAt;

    CutLoop(Program program, List<Formulation> plans, ProgramSolver solver, SolveControl control, Question question,
            ProgramSolver.Listener listener) {
        this.program = program;
        this.plans = plans;
        this.solver = solver;
        this.control = control;
        this.question = question;
        this.listener = listener;
        complete = plans.stream().allMatch(Formulation::isComplete);
        bound = new double[question.levels().size()];
        bestValue = new double[bound.length];
        Arrays.fill(bound, Double.NEGATIVE_INFINITY);
        Arrays.fill(bestValue, Double.POSITIVE_INFINITY);
    }

    /** The hint need not be a solution. */
    Outcome run(boolean[] firstHint) {
        boolean[] hint = firstHint;
        Effort effort = complete ? Effort.PROOF : Effort.QUICK;
        while (true) {
            Outcome relaxed = solver.solve(program, question, hint, effort, this::report);
            if (relaxed.isInfeasible()) {
                return relaxed;
            }
            if (Question.compare(relaxed.bound(), bound) > 0) {
                System.arraycopy(relaxed.bound(), 0, bound, 0, bound.length);
            }
            boolean[] values = relaxed.values();
            boolean valid = values != null && accepts(values);
            if (values != null && valid) {
                offer(values);
            } else if (!isProven() && (best == null || !control.shouldStop())) {
                repair(values == null ? hint : values);
            }
            report(Double.NaN, bound[0]);
            if (isProven() || control.shouldStop() || values == null || valid && effort == Effort.PROOF) {
                return new Outcome(best, bound, isProven());
            }
            effort = !valid ? Effort.QUICK : effort == Effort.QUICK ? Effort.THOROUGH : Effort.PROOF;
            hint = values;
        }
    }

    private boolean isProven() {
        return best != null && Question.compare(bestValue, bound) <= 0;
    }

    private boolean accepts(boolean[] values) {
        BooleanSupplier hurry = this::isOutOfGrace;
        int rows = program.rows().size();
        boolean valid = true;
        for (Formulation plan : plans) {
            valid &= plan.accepts(values, hurry);
        }
        if (!valid && program.rows().size() == rows) {
            throw new IllegalStateException("no new row cuts off a solution that fails");
        }
        return valid;
    }

    private boolean isOutOfGrace() {
        if (stoppedAt == 0 && control.shouldStop()) {
            stoppedAt = System.nanoTime();
        }
        return stoppedAt != 0 && (best != null || System.nanoTime() - stoppedAt > GRACE_NANOS);
    }

    /** Chooses more columns until the plan is valid. The rows found on the way stay. */
    private void repair(boolean[] failed) {
        boolean[] values = ProgramSolver.complete(program, question, failed, true);
        while (values != null && !accepts(values)) {
            values = isOutOfGrace() ? null : ProgramSolver.complete(program, question, values, false);
        }
        if (values != null) {
            offer(values);
        }
    }

    private void offer(boolean[] values) {
        double[] value = question.value(values);
        if (Question.compare(value, bestValue) < 0) {
            best = values;
            bestValue = value;
        }
    }

    private void report(double relaxedBest, double relaxedBound) {
        double valid = complete && relaxedBest < bestValue[0] ? relaxedBest : bestValue[0];
        listener.onProgress(valid, Math.max(bound[0], relaxedBound));
    }
}
