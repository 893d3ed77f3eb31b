package org.pmuplan.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pmuplan.InputException;

/** Any damaged file gives a result, or an error that names it. {@code -Dfuzz.rounds=N} runs longer. */
class FuzzTest {

    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1500);
    private static final List<String> PIECES = List.of("[", "]", "{", "}", ":", ": ", ",", ";", "\t", "\n", "\r", " ",
            "\"", "'", "\\", "&a ", "*a", "!", "!!str ", "? ", "- ", "|", ">", "#", "%", "---\n", "...\n", "~", "null",
            "\0", "\u00FF\u00FE", "\u00F0\u009F\u0098\u0080", "\u00C2\u0085", "\"\\U", "\"\\UFFFFFFFF\"", "1e999", "-1",
            "9".repeat(40), "file", "for", "optional", "min-kv", "bus", "id", "sep=", "sep=\"\n", "=\"", "<<: ");

    private Samples samples;

    @BeforeEach
    void makeFolder(@TempDir Path folder) throws IOException {
        samples = new Samples(folder);
        for (String name : List.of("sites.csv", "substations.csv")) {
            Files.copy(Samples.fixture(name), folder.resolve(name));
        }
    }

    @Test
    void yamlStudies() throws IOException {
        fuzz("study.yaml", Files.readString(Samples.fixture("study.yaml")),
                file -> Summaries.assumptions(InputFiles.create().study(file)));
    }

    @Test
    void results() throws IOException {
        fuzz("result.json", Files.readString(Samples.fixture("result.json")), file -> {
            InputFiles files = InputFiles.create();
            files.study(file);
            files.plan(file);
        });
    }

    @Test
    void tables() {
        Path study = samples.write("tables.yaml", "weights: {file: table.csv}\nsubstations: table.csv\n"
                + "prohibited: {file: table.csv}\nexisting: {pmus: {file: table.csv}}");
        fuzz("table.csv", "Title\nbus;weight;substation\n1;2,5;A\n\"2\";3;\"B;\"\"C\"\n\n3;4;D\n",
                file -> InputFiles.create().study(study));
    }

    @Test
    void plans() {
        fuzz("plan.txt", "sites:\n- A\n- {id: B, measurements: [{branch: L, bus: 2}]}\n",
                file -> InputFiles.create().plan(file));
    }

    private void fuzz(String name, String original, Consumer<Path> reader) {
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Path file = samples.write(name, damaged(original, new Random(seed)).getBytes(StandardCharsets.ISO_8859_1));
            try {
                reader.accept(file);
            } catch (InputException e) {
                assertThat(e.getMessage()).as("seed %d", seed).contains(samples.folder().toString())
                        .containsPattern("line \\d+|lists nothing|is empty");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertThat(refused).as("the damage reaches both outcomes").isStrictlyBetween(0, ROUNDS);
    }

    private static String damaged(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + random.nextInt(12));
            switch (random.nextInt(6)) {
                case 0 -> text.delete(start, end);
                case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(start, end));
                case 2 -> text.insert(start, (char) random.nextInt(256));
                case 3 -> text.setLength(random.nextInt(4) == 0 ? start : text.length());
                case 4 -> text.replace(start, end, PIECES.get(random.nextInt(PIECES.size())));
                default -> text.insert(start, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString();
    }
}
