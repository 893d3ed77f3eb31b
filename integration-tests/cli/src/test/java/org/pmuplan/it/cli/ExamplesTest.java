package org.pmuplan.it.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pmuplan.it.cli.Outcome.ROOT;
import static org.pmuplan.it.cli.Outcome.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pmuplan.study.Study;

/** The example studies, and those in the study reference. */
class ExamplesTest {

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
        }
    }

    /** Runs the command in the example's heading. */
    private static Outcome place(Path example) throws IOException {
        String command = Files.readAllLines(example).get(1).replaceFirst("^# +pmuplan ", "");
        return run(command.replace(example.getFileName().toString(), "%") + " --json -", example).expect(0);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachGivesAProvenPlanWithoutAWarning(Path example) throws IOException {
        Outcome outcome = place(example);
        assertThat(outcome.json().get("status").asText()).isEqualTo("optimal");
        assertThat(outcome.err()).doesNotContain("warning");
    }

    @Test
    void thoseFromTheLiteratureGiveTheKnownOptima() throws IOException {
        Outcome utility = place(ROOT.resolve("examples/utility.yaml"));
        assertThat(List.of(utility.summary("sites"), utility.summary("cost"))).containsExactly(9, 250);
        assertThat(place(ROOT.resolve("examples/classic.yaml")).json().get("sites").findValuesAsText("id"))
                .containsExactly("B2", "B6", "B9");
    }

    @Test
    void theReferenceHasEveryKeyAndItsStudiesRun(@TempDir Path folder) throws IOException {
        String reference = Files.readString(ROOT.resolve("docs/study.md"));
        assertThat(reference).contains(Study.simpleKeys().stream().map(key -> "`" + key + "`").toList());

        Files.writeString(folder.resolve("weights.csv"), "bus,weight\n1,3\n");
        List<String> studies = Pattern.compile("(?s)```yaml\n(.*?)```").matcher(reference).results()
                .map(block -> block.group(1)).toList();
        assertThat(studies).isNotEmpty();
        for (String study : studies) {
            run("place ieee:30 --study %", Files.writeString(folder.resolve("study.yaml"), study)).expect(0);
        }
    }
}
