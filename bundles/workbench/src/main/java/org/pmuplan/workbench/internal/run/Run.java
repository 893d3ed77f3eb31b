package org.pmuplan.workbench.internal.run;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pmuplan.cli.internal.Cases;
import org.pmuplan.formats.InputFiles;
import org.pmuplan.formats.OutputFile;
import org.pmuplan.formats.ResultWriter;
import org.pmuplan.formats.Summaries;
import org.pmuplan.iidm.NetworkState;
import org.pmuplan.iidm.PmuPlacementProvider;
import org.pmuplan.iidm.RunOptions;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Problem;
import org.pmuplan.report.HtmlReport;
import org.pmuplan.study.Study;
import org.pmuplan.workbench.internal.result.ResultFiles.Kind;

/** One call of the service. */
record Run(PmuPlacementProvider provider, Action action, Subject subject, Choices choices) {

    /** The service's value, and the files that it is saved as. */
    record Answer(Object value, Map<Kind, OutputFile.Content<Writer>> contents) {
    }

    /** What is quick to refuse is read before the network. */
    Answer call(JobMonitor monitor) {
        InputFiles files = InputFiles.create();
        Path studyFile = choices.study().orElse(null);
        Study study = files.study(studyFile, Study.defaults(),
                choices.solver().map(name -> Map.of(StudyKeys.SOLVER.name(), name)).orElse(Map.of()));
        GivenPlan plan = choices.plan().map(files::plan).orElse(GivenPlan.NONE);
        Iterable<NetworkState> states = subject.states(monitor::onReading);
        RunOptions options = RunOptions.DEFAULT.withMonitor(monitor);
        return switch (action) {
            case PLACE -> of(provider.run(states, study, options), states, files.warnings());
            case CHECK -> of(provider.check(states, study, plan, options), states, files.warnings());
            case INSPECT -> of(provider.inspect(states, study, options), files.warnings());
        };
    }

    private static Answer of(PlacementResult found, Iterable<NetworkState> states, List<String> warnings) {
        // There is no console here, so the warnings go where the user will see them.
        PlacementResult result = found.toBuilder().readSeconds(states instanceof Cases cases ? cases.readSeconds() : 0)
                .notes(Stream.concat(warnings.stream(), found.notes().stream()).toList()).build();
        return new Answer(result, Map.of(Kind.JSON, out -> ResultWriter.json(result, out),
                Kind.HTML, out -> HtmlReport.write(result, out), Kind.CSV, out -> ResultWriter.csv(result, out),
                Kind.TXT, out -> out.write(Summaries.of(result))));
    }

    private static Answer of(Problem problem, List<String> warnings) {
        String preface = warnings.stream().map(warning -> "Warning: " + warning + "\n").collect(Collectors.joining());
        return new Answer(problem, Map.of(Kind.JSON, out -> ResultWriter.json(problem, out),
                Kind.TXT, out -> out.write(preface + Summaries.of(problem))));
    }
}
