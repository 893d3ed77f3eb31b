package org.pmuplan.verification.internal;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.pmuplan.verification.internal.algebra.LeastSquares;
import org.pmuplan.verification.internal.algebra.WeightedRow;

/** A linear state estimator's run on a true state's readings, and how near it came. */
final class Estimate {
    /** In per unit. */
    private static final double TOLERANCE = 1e-6;

    private final LeastSquares solver;
    private final BitSet free;
    private final double[] errors;

    Estimate(EquationSet equations, TrueState truth, Runnable checkpoint) {
        int unknowns = equations.unknowns().count();
        solver = new LeastSquares(unknowns, equations.all().stream()
                .map(equation -> WeightedRow.normalised(equation.row(), truth.reading(equation))).toList(), checkpoint);
        free = solver.free();
        Complex[] found = solver.solution();
        errors = IntStream.range(0, unknowns).mapToDouble(i -> found[i].subtract(truth.values()[i]).abs()).toArray();
    }

    /** What some equations leave undetermined, whatever the readings. */
    static BitSet freeUnknowns(EquationSet equations, Runnable checkpoint) {
        return new LeastSquares(equations.unknowns().count(), equations.all().stream()
                .map(equation -> WeightedRow.normalised(equation.row(), Complex.ZERO)).toList(), checkpoint).free();
    }

    int rank() {
        return solver.rank();
    }

    boolean determines(int bus) {
        return !free.get(bus);
    }

    double error(int bus) {
        return errors[bus];
    }

    boolean recovers(int bus) {
        return determines(bus) && errors[bus] <= TOLERANCE;
    }
}
