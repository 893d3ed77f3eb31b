package org.pmuplan.verification.internal;

import java.util.concurrent.atomic.AtomicLongArray;
import org.pmuplan.study.Instruments;

/** How far each equation can be trusted, whatever the plan. Immutable. */
final class ReadingErrors {
    /** The noise of laws, and of currents near zero, against a voltage's: least squares needs some. */
    private static final double LEAST_NOISE = 1e-6;

    final StateEquations equations;
    final TrueState truth;
    private final Instruments instruments;
    /** By slot; zero until it is asked for. Threads that race store the same value. */
    private final AtomicLongArray weights;

    /** Each reading is off by its own size, which makes a bus's error its noise factor. */
    ReadingErrors(StateEquations equations, TrueState truth) {
        this(equations, truth, Instruments.of(1, 1));
    }

    /** Errors come out in times that of a voltage reading. */
    ReadingErrors(StateEquations equations, TrueState truth, Instruments instruments) {
        this.equations = equations;
        this.truth = truth;
        this.instruments = instruments;
        weights = new AtomicLongArray(equations.slots());
    }

    /** The inverse of the equation's standard deviation. */
    double weight(Equation equation) {
        if (equation.slot() == Equation.ALTERED) {
            return workOut(equation);
        }
        if (weights.get(equation.slot()) == 0) {
            weights.set(equation.slot(), Double.doubleToLongBits(workOut(equation)));
        }
        return Double.longBitsToDouble(weights.get(equation.slot()));
    }

    private double workOut(Equation equation) {
        double size = truth.reading(equation).abs();
        if (equation.kind() == Equation.Kind.CURRENT) {
            double baseAmperes = 1000 * TwoPort.BASE_MVA
                    / (Math.sqrt(3) * equations.grid.buses().get(equation.bus()).nominalKv());
            size = Math.max(size, instruments.floorAmperes() / baseAmperes) * instruments.currentPercent()
                    / instruments.voltagePercent();
        }
        double norm = equation.row().norm();
        return norm > 0 ? 1 / Math.max(LEAST_NOISE * norm, size) : 0;
    }
}
