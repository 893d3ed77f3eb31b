package org.pmuplan.mip;

import java.util.Map;
import java.util.Optional;

/** Steers one solve. The backend may call it from any thread, but never after the solve has returned. */
public interface MipControl {

    double timeLimitSeconds();

    /** Polled often; once true, the solve ends. */
    default boolean cancelled() {
        return false;
    }

    /** A feasible value for every column, to start from. */
    default Optional<double[]> start() {
        return Optional.empty();
    }

    /** Tuning options by the backend's own names. An option that it doesn't know is an error. */
    default Map<String, String> options() {
        return Map.of();
    }

    /** Hears of each better solution. */
    default void onSolution(double[] values, double objective) {
    }

    /** Hears of each better proven lower bound. */
    default void onBound(double bound) {
    }
}
