package org.pmuplan.formats;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pmuplan.formats.internal.read.PlanParser;
import org.pmuplan.formats.internal.read.SavedPlan;
import org.pmuplan.formats.internal.read.Sources;
import org.pmuplan.formats.internal.read.StudyParser;
import org.pmuplan.formats.internal.write.Differences;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.study.Study;

/**
 * Reads the study and the plan of one run. A fault in a file is an {@link org.pmuplan.InputException} that names the
 * place. Not for several threads.
 */
public final class InputFiles {

    private final Sources sources;
    private @Nullable Study study;

    private InputFiles(Sources sources) {
        this.sources = sources;
    }

    /** Takes a file that is not Unicode for Windows-1252, with a warning. */
    public static InputFiles create() {
        return new InputFiles(new Sources(null));
    }

    /** Takes a file that is not Unicode to be in this code page. */
    public static InputFiles create(Charset codePage) {
        return new InputFiles(new Sources(codePage));
    }

    /** Reads a study in YAML or JSON, or the study that a result holds. */
    public Study study(Path file) {
        return study(file, Study.defaults(), Map.of());
    }

    /**
     * Lays a file, if any, over the defaults, and options over both.
     *
     * @param options text for some of the {@link Study#simpleKeys()}; {@code substations} may name a CSV file,
     *        and {@code contingencies}, {@code keep} and {@code positions} each name a file that adds to the study's
     */
    public Study study(@Nullable Path file, Study defaults, Map<String, String> options) {
        study = new StudyParser(sources, defaults).parse(file, options);
        return study;
    }

    /** Reads a result, a workbook or a list. Read the study first, to be warned of a result made under other rules. */
    public GivenPlan plan(Path file) {
        return new PlanParser(sources).parse(file, Optional.ofNullable(study));
    }

    /** Whether the file is a result, and so holds a study as well as a plan. */
    public boolean isResult(Path file) {
        return new PlanParser(sources).result(file).isPresent();
    }

    /** Reads two results, to tell what changes from the one to the other. */
    public PlanChanges changes(Path older, Path newer) {
        return new PlanChanges(new Differences(SavedPlan.read(sources, older), SavedPlan.read(sources, newer)));
    }

    /** All the files read so far, those that a study names included. */
    public List<Path> files() {
        return sources.files();
    }

    /** What was assumed in reading them. Show these to the user, after an error too. */
    public List<String> warnings() {
        return sources.warnings();
    }
}
