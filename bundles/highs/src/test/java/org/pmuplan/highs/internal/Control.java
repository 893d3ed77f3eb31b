package org.pmuplan.highs.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.pmuplan.mip.MipControl;

/** A control that a test sets up, and that remembers what it hears. */
class Control implements MipControl {

    final List<Double> objectives = new CopyOnWriteArrayList<>();
    final List<Double> bounds = new CopyOnWriteArrayList<>();
    final CountDownLatch firstSolution = new CountDownLatch(1);
    volatile boolean cancelled;
    private double seconds = 600;
    private double[] start;
    private Map<String, String> options = Map.of();

    Control limit(double limit) {
        seconds = limit;
        return this;
    }

    Control from(double... values) {
        start = values;
        return this;
    }

    Control with(Map<String, String> tuning) {
        options = tuning;
        return this;
    }

    @Override
    public double timeLimitSeconds() {
        return seconds;
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    @Override
    public Optional<double[]> start() {
        return Optional.ofNullable(start);
    }

    @Override
    public Map<String, String> options() {
        return options;
    }

    @Override
    public void onSolution(double[] values, double objective) {
        objectives.add(objective);
        firstSolution.countDown();
    }

    @Override
    public void onBound(double bound) {
        bounds.add(bound);
    }
}
