package org.pmuplan.jobs;

import com.powsybl.commons.report.ReportNode;
import com.powsybl.iidm.network.Network;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.formats.InputFiles;
import org.pmuplan.iidm.NetworkState;
import org.pmuplan.iidm.PmuPlacementProvider;
import org.pmuplan.iidm.RunOptions;
import org.pmuplan.study.Step;
import org.pmuplan.study.Study;

/** One run of a job: the files that it has read, and what it has warned of. */
final class Run implements Cases.Listener {

    /** A call of the service. */
    interface Question<T> {
        T put(PmuPlacementProvider provider, Iterable<NetworkState> states, Study study, RunOptions options);
    }

    private final Job.Settings settings;
    private final JobMonitor monitor;
    private final List<Path> inputFiles = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Iterable<NetworkState> states = List.of();
    /** Those that the plan ends in. */
    private Iterable<NetworkState> lastStates = List.of();
    private final List<Cases> cases = new ArrayList<>();
    private boolean readsLaterGrids;
    private int unread;

    Run(Job.Settings settings, JobMonitor monitor) {
        this.settings = settings;
        this.monitor = monitor;
    }

    /**
     * What is quick to refuse is read and checked before the networks.
     *
     * @param plan a file that may hold the study too
     * @param prepare reads the command's own files
     */
    <T> T ask(Inputs inputs, @Nullable Path plan, Function<InputFiles, Question<T>> prepare) {
        record Prepared<T>(Study study, Question<T> question) {
        }
        inputFiles.addAll(inputs.protectedFiles);
        Prepared<T> prepared = read(inputs.files(),
                files -> new Prepared<>(inputs.readStudy(files, plan), prepare.apply(files)));
        List<Iterable<NetworkState>> grids = new ArrayList<>();
        grids.add(inputs.states == null ? open(inputs.cases, null, inputs) : inputs.states);
        for (Step step : readsLaterGrids ? prepared.study().steps() : List.<Step>of()) {
            if (!step.cases().isEmpty()) {
                grids.add(open(step.cases(), step.name(), inputs));
            }
        }
        lastStates = grids.get(grids.size() - 1);
        states = grids.size() == 1 ? lastStates : () -> new Chain<>(grids);
        unread = cases.size();
        if (cases.isEmpty()) {
            onAllRead();
        }
        return prepared.question().put(settings.provider().get(), states, prepared.study(),
                RunOptions.DEFAULT.withReportNode(settings.reportNode().orElse(ReportNode.NO_OP)).withMonitor(monitor));
    }

    /** Also reads the cases of the study's steps. */
    Run withLaterGrids() {
        readsLaterGrids = true;
        return this;
    }

    private Cases open(List<String> names, @Nullable String fromStep, Inputs inputs) {
        try {
            cases.add(new Cases(names, fromStep, inputs.importParameters, this));
        } catch (InputException e) {
            throw fromStep == null ? e
                    : new InputException("the cases of the step " + fromStep + ": " + e.getMessage(), e);
        }
        return cases.get(cases.size() - 1);
    }

    <T> T read(InputFiles files, Function<InputFiles, T> reader) {
        T read;
        try {
            read = reader.apply(files);
        } finally {
            files.warnings().forEach(this::warn);
        }
        onRead(files.files());
        return read;
    }

    @Override
    public void onReading(String what) {
        stopIfCancelled();
        monitor.onReading(what);
    }

    @Override
    public void onRead(List<Path> files) {
        inputFiles.addAll(files);
        sinks(settings.destinations());
    }

    @Override
    public void onLastRead() {
        if (--unread == 0) {
            onAllRead();
        }
    }

    void onAllRead() {
        stopIfCancelled();
        monitor.onWorking();
    }

    private void stopIfCancelled() {
        if (monitor.cancelled()) {
            throw new CancellationException("cancelled before all was read");
        }
    }

    List<Sink> sinks(List<Destination> destinations) {
        return Sink.checked(destinations, inputFiles);
    }

    void onWriting(Output output) {
        monitor.onWriting(output);
    }

    void warn(String warning) {
        warnings.add(warning);
        monitor.onWarning(warning);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    double readSeconds() {
        return cases.stream().mapToDouble(Cases::readSeconds).sum();
    }

    /** The first state of the last grid, in a network that may be changed. */
    Network ownNetwork() {
        Iterator<NetworkState> again = lastStates.iterator();
        if (!again.hasNext()) {
            throw new InputException("writing the network takes the first state again, but it is gone");
        }
        return lastStates instanceof Cases ? again.next().network() : NetworkCopy.of(again.next());
    }
}
