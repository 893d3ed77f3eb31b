package org.pmuplan.jobs;

import com.powsybl.iidm.network.Network;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.formats.InputFiles;
import org.pmuplan.iidm.NetworkState;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.text.Words;
import org.pmuplan.study.Study;

/** The states of a grid, and the study to put to them. Nothing is read before a job runs. */
public final class Inputs {

    final List<String> cases;
    final @Nullable Iterable<NetworkState> states;
    final Map<String, String> importParameters;
    final List<Path> protectedFiles;
    private final Study defaults;
    private final @Nullable Study study;
    private final @Nullable Path studyFile;
    private final Map<String, String> keys;
    private final Map<String, String> solverParameters;
    private final @Nullable Charset encoding;

    private Inputs(Builder builder) {
        cases = builder.cases;
        states = builder.states;
        importParameters = builder.importParameters;
        protectedFiles = builder.protectedFiles;
        defaults = builder.defaults;
        study = builder.study;
        studyFile = builder.studyFile;
        keys = builder.keys;
        solverParameters = builder.solverParameters;
        encoding = builder.encoding;
    }

    /** Files, folders, archives or built-ins such as {@code ieee:118}. Several are switching states of one grid. */
    public static Builder ofCases(String... names) {
        return ofCases(List.of(names));
    }

    public static Builder ofCases(List<String> names) {
        return new Builder(List.copyOf(names), null);
    }

    /** No job changes the network. */
    public static Builder ofNetwork(Network network) {
        return ofStates(List.of(NetworkState.of(network)));
    }

    /** They are gone through again to verify a plan, and the first is taken again for {@link Output#NETWORK}. */
    public static Builder ofStates(Iterable<NetworkState> states) {
        return new Builder(List.of(), states);
    }

    InputFiles files() {
        return encoding == null ? InputFiles.create() : InputFiles.create(encoding);
    }

    /** The file that the keys keep up to some step; null where they don't. */
    @Nullable Path keptProgramme() {
        String kept = keys.get(StudyKeys.KEEP.name());
        try {
            return kept == null || !keys.containsKey(StudyKeys.THROUGH.name()) ? null : Path.of(kept);
        } catch (InvalidPathException refusedWithTheStudy) {
            return null;
        }
    }

    /** @param plan a file whose study counts, if it is a result and no other study is named */
    Study readStudy(InputFiles files, @Nullable Path plan) {
        Path file = studyFile == null && study == null && plan != null && files.isResult(plan) ? plan : studyFile;
        Study read = files.study(file, study == null ? defaults : study, keys);
        if (solverParameters.isEmpty()) {
            return read;
        }
        Map<String, String> settings = new TreeMap<>(read.solverParameters());
        solverParameters.forEach((name, value) -> settings.put(Words.normalise(name), value));
        return read.toBuilder().solverParameters(settings).build();
    }

    /** Keys lie over the study's file, and that over the study or the defaults. A second call replaces the first. */
    public static final class Builder {

        private final List<String> cases;
        private final @Nullable Iterable<NetworkState> states;
        private Map<String, String> importParameters = Map.of();
        private List<Path> protectedFiles = List.of();
        private Study defaults = Study.defaults();
        private @Nullable Study study;
        private @Nullable Path studyFile;
        private Map<String, String> keys = Map.of();
        private Map<String, String> solverParameters = Map.of();
        private @Nullable Charset encoding;

        private Builder(List<String> cases, @Nullable Iterable<NetworkState> states) {
            this.cases = cases;
            this.states = states;
        }

        /** PowSyBl's parameters for the format of the cases. */
        public Builder importParameters(Map<String, String> parameters) {
            importParameters = new LinkedHashMap<>(parameters);
            return this;
        }

        /** What holds where no {@link #study} is given, such as {@code PmuPlacement.defaultStudy()}. */
        public Builder defaults(Study newDefaults) {
            defaults = newDefaults;
            return this;
        }

        public Builder study(Study newStudy) {
            study = newStudy;
            return this;
        }

        /** A study in YAML or JSON, or a result, for the study that it holds. */
        public Builder studyFile(Path file) {
            studyFile = file;
            return this;
        }

        /** Text for some of the study's keys, as {@link InputFiles#study(Path, Study, Map)} takes it. */
        public Builder keys(Map<String, String> texts) {
            keys = new LinkedHashMap<>(texts);
            return this;
        }

        /** Each wins over the study's setting of that name. */
        public Builder solverParameters(Map<String, String> settings) {
            solverParameters = new LinkedHashMap<>(settings);
            return this;
        }

        /** The code page of studies, lists and plans that are not Unicode. */
        public Builder encoding(Charset codePage) {
            encoding = codePage;
            return this;
        }

        /** Files that no output may replace, beside those that the job reads. */
        public Builder protectedFiles(List<Path> files) {
            protectedFiles = List.copyOf(files);
            return this;
        }

        public Inputs build() {
            if (states != null && !importParameters.isEmpty()) {
                throw new InputException("import parameters are for cases that are read from files, and these networks"
                        + " are read already");
            }
            return new Inputs(this);
        }
    }
}
