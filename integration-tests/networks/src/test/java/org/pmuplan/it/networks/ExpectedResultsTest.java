package org.pmuplan.it.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.powsybl.iidm.serde.IidmSerDeConstants;
import com.powsybl.iidm.serde.IidmVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The rows of expected.csv in the folders beside the reference networks, each a run of the command. */
class ExpectedResultsTest {

    /** Not java21, which takes the launcher's second PowSyBl: BothPowsyblsIT has its kind. */
    private static final Set<String> TOPICS = Set.of("files", "money", "operated", "powsybl", "replan", "states");

    @TestFactory
    Stream<DynamicTest> smallInputsFromTheField() throws IOException {
        return rowsIn("field");
    }

    @TestFactory
    Stream<DynamicTest> publicFiles() throws IOException {
        return rowsIn("public");
    }

    private static Stream<DynamicTest> rowsIn(String name) throws IOException {
        Path folder = Path.of(System.getProperty("pmuplan.cases", "absent")).resolveSibling(name);
        if (!Files.isDirectory(folder)) {
            // Maven counts a skipped test, but not a skipped factory.
            return Stream.of(dynamicTest(name, () -> abort("there is no folder " + folder)));
        }
        List<String> lines = Files.readAllLines(folder.resolve("expected.csv"));
        assertThat(lines.get(0)).isEqualTo("topic,arguments,expect,why");
        List<String[]> rows = lines.stream().map(line -> line.split(",", 4)).filter(row -> TOPICS.contains(row[0]))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows.stream().map(row -> dynamicTest(row[1], () -> {
            assumeTrue(!row[0].equals("powsybl") || IidmVersion.V_1_14 != IidmSerDeConstants.CURRENT_IIDM_VERSION,
                    "this row is for the run on PowSyBl 7");
            Run run = Run.of(Stream.of(row[1].split(" ")).map(word -> fileOrWord(folder, word)).toArray());
            Stream.of(row[2].split(" ")).forEach(expectation -> assertHolds(run, expectation, row[1] + ": " + row[3]));
        }));
    }

    /** Windows allows no colon in a name, which a built-in case has. */
    private static Object fileOrWord(Path folder, String word) {
        return !word.contains(":") && Files.exists(folder.resolve(word)) ? folder.resolve(word) : word;
    }

    private static void assertHolds(Run run, String expectation, String why) {
        String[] parts = expectation.split("[:=]", 2);
        switch (parts[0]) {
            case "says" -> assertThat(run.says()).as(why).contains(parts[1]);
            case "opens-not" -> assertThat(run.at("sites")).as(why).isNotEmpty()
                    .noneMatch(site -> site.get("id").asText().startsWith(parts[1]));
            default -> assertThat(text(run.at(parts[0]))).as(why).isEqualTo(parts[1]);
        }
    }

    private static String text(JsonNode value) {
        return value.isArray() ? value.toString() : value.asText();
    }
}
