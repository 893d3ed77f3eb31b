package org.pmuplan.mip;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a solve ended. */
public final class MipResult {

    /** What is proven. */
    public enum Status {
        OPTIMAL,
        INFEASIBLE,
        /** The time limit, a cancellation or another limit came first. */
        STOPPED
    }

    private final Status status;
    private final double @Nullable [] values;
    private final double bound;

    private MipResult(Status status, double @Nullable [] values, double bound) {
        this.status = status;
        this.values = values == null ? null : values.clone();
        this.bound = bound;
    }

    public static MipResult optimal(double[] values, double objective) {
        return new MipResult(Status.OPTIMAL, values, objective);
    }

    public static MipResult infeasible() {
        return new MipResult(Status.INFEASIBLE, null, Double.POSITIVE_INFINITY);
    }

    public static MipResult stopped(double @Nullable [] values, double bound) {
        return new MipResult(Status.STOPPED, values, bound);
    }

    public Status status() {
        return status;
    }

    /** The best solution found, its integer columns rounded. */
    public Optional<double[]> values() {
        return values == null ? Optional.empty() : Optional.of(values.clone());
    }

    /** No solution has a lower objective; negative infinity where nothing is proven. */
    public double bound() {
        return bound;
    }
}
