package org.pmuplan.benchmark;

import com.powsybl.iidm.network.Network;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pmuplan.cases.CaseReader;
import org.pmuplan.study.Study;

/** The folder of reference networks. It keeps only the last one in memory, so that heap figures mean something. */
final class Cases {

    /** One network with the options of {@code pmuplan place}. */
    record Run(String file, String options) {

        Study study(double timeLimit) {
            Study.Builder study = Study.builder().timeLimit(timeLimit);
            for (String option : options.split("--")) {
                String[] words = option.strip().split(" ");
                if (!option.isBlank()) {
                    study.set(words[0], words.length == 1 ? "true" : words[1]);
                }
            }
            return study.build();
        }

        String name() {
            return file.replaceFirst(".*/", "").replaceFirst("\\..*", "");
        }
    }

    private final Path folder;
    private String lastFile = "";
    private @Nullable Network last;

    Cases(Path folder) {
        this.folder = folder;
    }

    Network network(String file) {
        if (last == null || !lastFile.equals(file)) {
            forget();
            last = CaseReader.read(folder.resolve(file).toString(), Map.of()).network();
            lastFile = file;
        }
        return last;
    }

    Path folder() {
        return folder;
    }

    void forget() {
        last = null;
    }

    /** The rows of optima.csv, grouped by network. */
    List<Run> optima() {
        try {
            return Files.readAllLines(folder.resolve("optima.csv")).stream().skip(1).map(row -> row.split(",", -1))
                    .map(cells -> new Run(cells[0], cells[1])).sorted(Comparator.comparing(Run::file)).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
