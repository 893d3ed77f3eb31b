package org.pmuplan.verification.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Runs work that cannot be interrupted on a thread of its own, so that the caller can leave it behind. */
final class Abandonable {
    private static final long POLL_MILLIS = 20;

    private Abandonable() {
    }

    /** The work gets its own checkpoint, which throws once the caller's has. It must share nothing that changes. */
    static <T> T run(Function<Runnable, T> work, Runnable checkpoint) {
        FutureTask<T> task = new FutureTask<>(() -> work.apply(() -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
        }));
        Thread thread = new Thread(task, "pmuplan-load-flow");
        thread.setDaemon(true);
        thread.start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException | InterruptedException e) {
                    // The checkpoint decides whether an interrupt ends the wait.
                    if (e instanceof InterruptedException) {
                        Thread.currentThread().interrupt();
                    }
                    checkpoint.run();
                    interrupted |= Thread.interrupted();
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            task.cancel(true);
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
