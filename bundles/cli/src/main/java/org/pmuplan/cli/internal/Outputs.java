package org.pmuplan.cli.internal;

import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.formats.OutputFile;

/** The places that a command's results go to. Each is known by its option. */
final class Outputs {

    private static final Map<String, String> KINDS = Map.of("--json", "JSON text", "--csv", "CSV text", "--html",
            "an HTML page", "--xlsx", "an .xlsx workbook", "--geojson", "GeoJSON text");
    /** The option that comes nearest to what a file's ending promises. */
    private static final Map<String, String> OPTION_OF_ENDING = Map.of("json", "--json", "csv", "--csv", "html",
            "--html", "pdf", "--html", "xlsx", "--xlsx", "xls", "--xlsx", "ods", "--xlsx", "geojson", "--geojson");

    private final Session session;
    private final Map<String, Path> asked = new LinkedHashMap<>();
    private final Map<String, OutputFile> files = new LinkedHashMap<>();
    private final List<String> failures = new ArrayList<>();
    private @Nullable String onStandardOutput;

    Outputs(Session session) {
        this.session = session;
    }

    void ask(String option, @Nullable Path path) {
        if (path == null) {
            return;
        }
        if (!List.of("-", "/dev/stdout").contains(path.toString())) {
            asked.put(option, path);
            warnOfEnding(option, path);
        } else if (onStandardOutput == null) {
            onStandardOutput = option;
        } else {
            throw new InputException(onStandardOutput + " and " + option + " cannot both go to standard output");
        }
    }

    /** For what is no text. */
    void askForFile(String option, @Nullable Path path) {
        ask(option, path);
        if (option.equals(onStandardOutput)) {
            throw new InputException(option + " needs a file, and cannot go to standard output");
        }
    }

    private void warnOfEnding(String option, Path path) {
        String ending = path.toString().replaceFirst("(?s).*\\.|.*", "").toLowerCase(Locale.ROOT);
        String kind = KINDS.get(option);
        String meant = OPTION_OF_ENDING.get(ending);
        if (kind != null && meant != null && !ending.equals(option.substring(2))
                && !(option.equals("--geojson") && ending.equals("json"))) {
            session.warn(option + " writes " + kind + ", though " + path + " ends in ." + ending
                    + (meant.equals(option) ? "" : "; for " + KINDS.get(meant) + ", use " + meant));
        }
    }

    /** Refuses a path that cannot be written, that is an input, or that two options share. */
    void check(List<Path> inputs) {
        files.clear();
        asked.forEach((option, path) -> {
            OutputFile file = OutputFile.checked(path, inputs);
            files.forEach((earlier, other) -> {
                if (file.replaces(other)) {
                    throw new InputException(earlier + " and " + option + " both name " + path);
                }
            });
            files.put(option, file);
        });
    }

    /** Writes only where the option was given. */
    void text(String option, OutputFile.Content<Writer> content) {
        if (option.equals(onStandardOutput)) {
            attempt(() -> session.print(content));
        } else {
            file(option, file -> file.writeText(content));
        }
    }

    void file(String option, Consumer<OutputFile> write) {
        if (files.containsKey(option)) {
            attempt(() -> write.accept(Objects.requireNonNull(files.get(option))));
        }
    }

    /** After a long solve, one output that fails must not cost the others. */
    private void attempt(Runnable write) {
        try {
            write.run();
        } catch (InputException e) {
            failures.add(e.getMessage());
        }
    }

    /**
     * Prints the summary, and then reports what could not be written.
     *
     * @param essentials what the user is told instead, where a result has taken standard output
     */
    void finish(Supplier<String> summary, List<String> essentials) {
        if (onStandardOutput == null) {
            attempt(() -> session.print(summary.get()));
        } else {
            essentials.forEach(session::tell);
        }
        if (!failures.isEmpty()) {
            throw new InputException(String.join("; ", failures));
        }
    }
}
