package org.pmuplan.cli.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.formats.InputFiles;
import org.pmuplan.study.Study;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that puts a study to a network. What is quick to refuse is read and checked before the network. */
abstract class CaseCommand implements Subcommand {

    static final String JSON = "--json";
    static final String CSV = "--csv";

    record Inputs(Cases cases, Study study) {
    }

    final Session session;
    final Outputs outputs;
    private final StudyOptions studyOptions = new StudyOptions();

    @Parameters(paramLabel = "CASE", arity = "1..*", description = "A network: a CGMES, XIIDM, MATPOWER (.m, .mat),"
            + " PSS/E, UCTE or IEEE CDF file or folder, compressed or not; or ieee:14, ieee:30, ieee:57, ieee:118,"
            + " ieee:300. Several are switching states of one grid, and the study must hold in each.")
    private List<String> caseNames = new ArrayList<>();

    @Option(names = "--study", paramLabel = "FILE", order = 10,
            description = "The study, in YAML or JSON; or a result file, for the study that it holds.")
    private @Nullable Path studyFile;

    @Option(names = "-I", paramLabel = "KEY=VALUE", order = 11,
            description = "An import parameter of PowSyBl. May be repeated.")
    private List<String> importParameters = new ArrayList<>();

    @Option(names = "--encoding", paramLabel = "NAME", order = 12,
            description = "The code page of studies and lists that are not Unicode, such as windows-1250.")
    private @Nullable String encoding;

    @Option(names = JSON, paramLabel = "FILE", order = 20,
            description = "Write the whole result as JSON. A FILE of - is standard output.")
    private @Nullable Path json;

    @Option(names = "--verbose", order = 30, description = "Log each phase of the run on standard error.")
    private boolean verbose;

    CaseCommand(Session session) {
        this.session = session;
        outputs = new Outputs(session);
    }

    /** Reads the command's own options and files, and asks for its own outputs. */
    void prepare(InputFiles files) {
    }

    /** The study file where none is named. */
    @Nullable Path impliedStudy(InputFiles files) {
        return null;
    }

    /** Of the words that are no options, returns those that name cases. */
    List<String> takeOwnWords(List<String> words) {
        return words;
    }

    abstract int run(Inputs inputs);

    @Override
    public final void addOptions(CommandSpec spec) {
        studyOptions.addTo(spec);
    }

    @Override
    public final int run() {
        if (verbose) {
            session.beVerbose();
        }
        InputFiles files = inputFiles();
        List<String> cases = takeOwnWords(caseNames);
        Study study;
        try {
            study = studyOptions.read(files, studyFile == null ? impliedStudy(files) : studyFile);
            outputs.ask(JSON, json);
            prepare(files);
        } finally {
            files.warnings().forEach(session::warn);
        }
        List<Path> inputs = new ArrayList<>(files.files());
        outputs.check(inputs);
        return run(new Inputs(new Cases(cases, importParameters(), session::reading, more -> {
            inputs.addAll(more);
            outputs.check(inputs);
        }), study));
    }

    private InputFiles inputFiles() {
        try {
            return encoding == null ? InputFiles.create() : InputFiles.create(Charset.forName(encoding));
        } catch (IllegalArgumentException e) {
            throw new InputException("--encoding: '" + encoding + "' is no code page that Java knows, such as"
                    + " windows-1250 or IBM850", e);
        }
    }

    private Map<String, String> importParameters() {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String parameter : importParameters) {
            String[] parts = parameter.split("=", 2);
            if (parts.length < 2) {
                throw new InputException("-I needs KEY=VALUE, not '" + parameter + "'");
            }
            if (parameters.put(parts[0], parts[1]) != null) {
                throw new InputException("-I sets " + parts[0] + " twice");
            }
        }
        return parameters;
    }

    static List<String> asNotes(List<String> notes) {
        return notes.stream().map(note -> "note: " + note).toList();
    }
}
