package org.pmuplan.workbench.internal.run;

import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.pmuplan.cli.internal.ProgressWords;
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
        show(ProgressWords.of(progress) + (progress.best().isPresent() ? " (cancelling keeps the best plan)" : ""));
    }

    /** Solvers report from several threads, and often the same again. */
    synchronized void show(String text) {
        if (!text.equals(shown)) {
            shown = text;
            job.subTask(text);
        }
    }
}
