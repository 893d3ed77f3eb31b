package org.pmuplan.heuristics.internal;

import java.util.function.BooleanSupplier;

/** When to stop. Work in hand gets a short grace, so that even a time limit of zero gives a sensible plan. */
final class Deadline {

    private static final long GRACE_NANOS = 300_000_000;

    private final BooleanSupplier stop;
    private boolean reached;
    private long reachedAt;

    Deadline(BooleanSupplier stop) {
        this.stop = stop;
    }

    /** Start nothing new. */
    boolean isReached() {
        if (!reached && stop.getAsBoolean()) {
            reached = true;
            reachedAt = System.nanoTime();
        }
        return reached;
    }

    /** Drop the work in hand. */
    boolean isOverdue() {
        return isReached() && System.nanoTime() - reachedAt > GRACE_NANOS;
    }
}
