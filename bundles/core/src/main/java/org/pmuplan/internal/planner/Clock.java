package org.pmuplan.internal.planner;

import java.util.OptionalDouble;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Measure;
import org.pmuplan.solver.Monitor;
import org.pmuplan.solver.Progress;
import org.pmuplan.solver.SolveControl;
import org.pmuplan.study.Study;

/** Keeps one run's time limit, and links its solver to its monitor. Create it on the thread that runs the solver. */
public final class Clock implements SolveControl {

    private final long began = System.nanoTime();
    private final Thread caller = Thread.currentThread();
    private final double limit;
    private final String measure;
    private final Monitor monitor;
    private volatile boolean cancelled;

    public Clock(Study study, Monitor monitor) {
        this(study.timeLimit(), Words.of(Measure.of(study).get(0)), monitor);
    }

    private Clock(double limit, String measure, Monitor monitor) {
        this.limit = limit;
        this.measure = measure;
        this.monitor = monitor;
    }

    /** For a side question, whose progress is not the run's. */
    Clock quietFor(double seconds) {
        return new Clock(Math.min(seconds, secondsLeft()), measure, new Monitor() {
            @Override
            public boolean cancelled() {
                return wasCancelled();
            }
        });
    }

    double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }

    /** Such as " before the time-limit"; empty while the run may go on. */
    String stopWords() {
        return wasCancelled() ? " before it was cancelled" : shouldStop() ? " before the time-limit" : "";
    }

    boolean wasCancelled() {
        if (!cancelled && (caller.isInterrupted() || monitor.cancelled())) {
            cancelled = true;
        }
        return cancelled;
    }

    @Override
    public boolean shouldStop() {
        return wasCancelled() || seconds() >= limit;
    }

    @Override
    public double secondsLeft() {
        return Math.max(0, limit - seconds());
    }

    @Override
    public void report(double best, double bound) {
        monitor.onProgress(new Snapshot(seconds(), measure, ifFinite(best), ifFinite(bound)));
    }

    private static OptionalDouble ifFinite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private record Snapshot(double seconds, String measure, OptionalDouble best, OptionalDouble bound)
            implements Progress {
    }
}
