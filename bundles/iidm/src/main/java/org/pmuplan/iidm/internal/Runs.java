package org.pmuplan.iidm.internal;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.pmuplan.solver.Monitor;
import org.pmuplan.solver.Progress;
import org.pmuplan.study.Study;

/** The runs under way, so that those who use a bundle can be ended before it goes. */
final class Runs {

    private static final long PATIENCE_SECONDS = 2;

    private final Set<Run> running = ConcurrentHashMap.newKeySet();

    Run start(Study study, Monitor monitor, BooleanSupplier abandoned) {
        Run run = new Run(study, monitor, abandoned);
        running.add(run);
        return run;
    }

    /** Cancels the runs of these studies, and waits a moment for them to hand in their best plans. */
    void end(Predicate<Study> affected) {
        List<Run> ending = running.stream().filter(run -> affected.test(run.study)).toList();
        ending.forEach(run -> run.ended = true);
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        try {
            for (Run run : ending) {
                run.done.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The caller's monitor, with our own reasons to cancel added. */
    final class Run implements Monitor, AutoCloseable {

        private final Study study;
        private final Monitor monitor;
        private final BooleanSupplier abandoned;
        private final CountDownLatch done = new CountDownLatch(1);
        private volatile boolean ended;

        private Run(Study study, Monitor monitor, BooleanSupplier abandoned) {
            this.study = study;
            this.monitor = monitor;
            this.abandoned = abandoned;
        }

        @Override
        public boolean cancelled() {
            return ended || abandoned.getAsBoolean() || monitor.cancelled();
        }

        @Override
        public void onProgress(Progress progress) {
            monitor.onProgress(progress);
        }

        @Override
        public void close() {
            running.remove(this);
            done.countDown();
        }
    }
}
