package org.pmuplan.iidm;

import com.powsybl.commons.report.ReportNode;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.pmuplan.solver.Monitor;

/** How to run a study; nothing here changes the question. */
public final class RunOptions {

    public static final RunOptions DEFAULT = new RunOptions(null, ReportNode.NO_OP, Monitor.NONE, null);

    private final @Nullable String variantId;
    private final ReportNode reportNode;
    private final Monitor monitor;
    private final @Nullable Executor executor;

    private RunOptions(@Nullable String variantId, ReportNode reportNode, Monitor monitor,
                       @Nullable Executor executor) {
        this.variantId = variantId;
        this.reportNode = reportNode;
        this.monitor = monitor;
        this.executor = executor;
    }

    /** Reads this variant rather than the working one, which is the same afterwards. */
    public RunOptions withVariantId(String id) {
        return new RunOptions(id, reportNode, monitor, executor);
    }

    public RunOptions withReportNode(ReportNode node) {
        return new RunOptions(variantId, node, monitor, executor);
    }

    public RunOptions withMonitor(Monitor newMonitor) {
        return new RunOptions(variantId, reportNode, newMonitor, executor);
    }

    /** Where {@code runAsync} solves; without one, on a new thread. */
    public RunOptions withExecutor(Executor newExecutor) {
        return new RunOptions(variantId, reportNode, monitor, newExecutor);
    }

    public Optional<String> variantId() {
        return Optional.ofNullable(variantId);
    }

    public ReportNode reportNode() {
        return reportNode;
    }

    public Monitor monitor() {
        return monitor;
    }

    public Optional<Executor> executor() {
        return Optional.ofNullable(executor);
    }
}
