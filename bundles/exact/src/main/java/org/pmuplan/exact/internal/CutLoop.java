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
import org.pmuplan.exact.internal.program.Surroundings;
import org.pmuplan.solver.SolveControl;

/**
 * Answers one question by solving ever tighter relaxations. While their solutions keep failing, heuristic ones find the
 * missing rows just as well, so the dear proof is asked for only once a heuristic solution has passed.
 */
final class CutLoop {

    /** After a stop, the time for making the last solution valid. */
    private static final long GRACE_NANOS = 400_000_000;
    private static final int MOST_SAMPLES = 8;
    private static final int MOST_MENDS = 30;
    private static final int MENDED_COLUMNS = 700;

    private final Program program;
    private final List<Formulation> plans;
    private final ProgramSolver solver;
    private final SolveControl control;
    private final Question question;
    private final ProgramSolver.Listener listener;
    private final boolean complete;
    private final double[] bound;
    private boolean @Nullable [] best;
    private boolean @Nullable [] unfinished;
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
        int passed = 0;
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
                if (values != null && effort == Effort.PROOF) {
                    mendNearby(values);
                }
                repair(values == null ? hint : values);
            }
            report(Double.NaN, bound[0]);
            if (isProven() || control.shouldStop() || values == null || valid && effort == Effort.PROOF) {
                return new Outcome(best, bound, isProven());
            }
            passed = valid ? passed + 1 : 0;
            effort = !valid ? Effort.QUICK : passed <= samplesBeforeProof() ? Effort.EXPLORE : Effort.PROOF;
            hint = values;
        }
    }

    /** A proof of the wrong relaxation is wasted, and the time that it takes grows fast with the size. */
    private int samplesBeforeProof() {
        double size = solver.largestOpenPiece() / 100.0;
        return (int) Math.min(MOST_SAMPLES, Math.ceil(size * size));
    }

    private boolean isProven() {
        return best != null && Question.compare(bestValue, bound) <= 0;
    }

    /** The last solution that a repair gave up on. */
    boolean @Nullable [] unfinished() {
        return unfinished;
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

    /** A proven solution that fails often does so in one place only, where another one of the same value passes. */
    private void mendNearby(boolean[] failed) {
        ProgramSolver nearby = solver.another();
        boolean[] values = failed;
        for (int round = 0; round < MOST_MENDS && !control.shouldStop(); round++) {
            values = nearby.solve(program, Surroundings.of(program, question, values, MENDED_COLUMNS), values,
                    Effort.PROOF, (relaxedBest, relaxedBound) -> { }).values();
            if (values == null || Question.compare(question.value(values), bestValue) >= 0) {
                return;
            }
            if (accepts(values)) {
                offer(values);
                return;
            }
        }
    }

    /** Chooses more columns until the plan is valid. The rows found on the way stay. */
    private void repair(boolean[] failed) {
        boolean[] values = ProgramSolver.complete(program, question, failed, true);
        while (values != null && !accepts(values)) {
            unfinished = values;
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
