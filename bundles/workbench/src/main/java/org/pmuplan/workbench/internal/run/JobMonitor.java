package org.pmuplan.workbench.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.pmuplan.internal.util.Words;
import org.pmuplan.solver.Monitor;
import org.pmuplan.solver.Progress;

/** Shows a run's best plan and gap on its job, and passes on the wish to stop. */
final class JobMonitor implements Monitor {

    private final IProgressMonitor job;
    private final BooleanSupplier abandoned;
    private boolean allRead;
    private String shown = "";

    JobMonitor(IProgressMonitor job, BooleanSupplier abandoned) {
        this.job = job;
        this.abandoned = abandoned;
    }

    /** Until all the cases are read, there is no plan to keep. */
    void onReading(String what) {
        if (!allRead) {
            if (cancelled()) {
                throw new OperationCanceledException();
            }
            allRead = what.isEmpty();
            show(allRead ? "working" : what);
        }
    }

    @Override
    public boolean cancelled() {
        return job.isCanceled() || abandoned.getAsBoolean();
    }

    @Override
    public void onProgress(Progress progress) {
        List<String> parts = new ArrayList<>();
        progress.best().ifPresent(best -> parts.add("best " + Words.number(best)));
        progress.bound().ifPresent(bound -> parts.add("bound " + Words.number(Math.rint(bound * 100) / 100)));
        progress.gap().ifPresent(gap -> parts.add(String.format(Locale.ROOT, "gap %.2f%%", 100 * gap)));
        if (!parts.isEmpty()) {
            show(progress.measure() + ": " + String.join(", ", parts)
                    + (progress.best().isPresent() ? ". Cancelling keeps the best plan." : ""));
        }
    }

    /** Solvers report from several threads, and often the same again. */
    synchronized void show(String text) {
        if (!text.equals(shown)) {
            shown = text;
            job.subTask(text);
        }
    }
}
