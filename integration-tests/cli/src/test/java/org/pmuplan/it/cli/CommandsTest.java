package org.pmuplan.it.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pmuplan.it.cli.Outcome.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pmuplan.study.Study;

class CommandsTest {

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static JsonNode untimed(JsonNode result) {
        return ((ObjectNode) result).without("timing");
    }

    @Test
    void placePrintsAProvenPlanAndWritesEachOutput() throws IOException {
        Path json = folder.resolve("plan.json");
        Path csv = folder.resolve("plan.csv");
        Path html = folder.resolve("plan.html");
        Outcome outcome = run("place ieee:30 --json % --csv % --html %", json, csv, html).expect(0);

        assertThat(outcome.out()).contains("Open 7 of 26 substations, at a cost of 201.", "Proven optimal");
        assertThat(outcome.err()).isEmpty();
        JsonNode result = Outcome.parse(Files.readString(json));
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(result.at("/timing/readSeconds").doubleValue()).isPositive();
        assertThat(Files.readAllLines(csv).stream().skip(1).mapToInt(row -> Integer.parseInt(row.split(",")[11])).sum())
                .isEqualTo(201);
        assertThat(html).content().contains("<html", result.at("/sites/0/id").asText());
    }

    @Test
    void anOptionWinsOverTheFile() throws IOException {
        Path study = file("study.yaml", "sites: bus\ntaps: known\nzero-injection: propagate\nverify: true\n");
        assertThat(run("place ieee:57 --study % --zero-injection NONE --verify=false --json -", study).expect(0))
                .satisfies(outcome -> assertThat(outcome.summary("sites")).isEqualTo(17))
                .satisfies(outcome -> assertThat(outcome.json().has("verification")).isFalse());
    }

    @Test
    void aResultReproducesItselfAndPassesItsCheck() throws IOException {
        Path study = Outcome.ROOT.resolve("examples/prices.yaml");
        Outcome placed = run("place ieee:57 --study % --json -", study).expect(0);
        Path result = file("result.json", placed.out());

        assertThat(untimed(run("place ieee:57 --study % --json -", result).json())).isEqualTo(untimed(placed.json()));
        JsonNode checked = run("check ieee:57 --study % --plan % --json -", result, result).expect(0).json();
        assertThat(checked.get("sites")).isEqualTo(placed.json().get("sites"));
        assertThat(checked.get("substations")).isEqualTo(placed.json().get("substations"));
    }

    @Test
    void checkFailsWhereASiteIsMissingAndNamesTheDarkBuses() throws IOException {
        String check = "check ieee:14 --sites bus --taps known --verify --json - --plan %";
        JsonNode whole = run(check, file("plan.txt", "2\n6\n7\n9\n")).expect(0).json();
        assertThat(whole.at("/summary/sori").intValue()).isEqualTo(19);
        assertThat(whole.at("/verification/maxErrorPu").doubleValue()).isLessThan(1e-6);

        Outcome lacking = run(check, file("plan.txt", "2\n6\n9\n")).expect(3);
        assertThat(lacking.json().get("darkGroups")).hasToString("[[\"B8\"]]");
        assertThat(lacking.json().at("/verification/observable").asText()).isEqualTo("false");
        assertThat(lacking.err()).contains("does not meet the study", "B8");
    }

    @Test
    void checkWithoutAPlanJudgesTheExistingDevices() throws IOException {
        String check = "check ieee:14 --taps known --study %";
        assertThat(run(check, file("study.yaml", "existing: {pmus: [2, 6, 7, 9]}")).expect(0).out())
                .contains("The existing devices meet the study.", "14 of 14 buses");
        assertThat(run(check, file("study.yaml", "existing: {pmus: 2}")).expect(3).out()).contains("5 of 14 buses");
    }

    @Test
    void anImpossibleStudySaysWhyAndBestEffortMeetsTheRest() throws IOException {
        Path study = file("study.yaml", "sites: bus\ntaps: known\nprohibited: [7, 8]");
        Path network = folder.resolve("grid.xiidm");
        assertThat(run("place ieee:14 --study % --output-case %", study, network).expect(3).out())
                .contains("infeasible", "B8 is seen only from", "prohibited");
        assertThat(network).doesNotExist();
        assertThat(run("place --best-effort ieee:14 --study % --json -", study).expect(0).summary("observedBuses"))
                .isEqualTo(13);
    }

    @Test
    void thisYearsPlanIsNextYearsExisting() {
        Path network = folder.resolve("grid.xiidm.gz");
        int observed = run("place ieee:30 --max-sites 3 --json - --output-case %", network).expect(0)
                .summary("observedBuses");
        assertThat(run("check % --json -", network).expect(3).summary("observedBuses")).isEqualTo(observed);
    }

    @Test
    void stagesGoBySitesOrByMoney() {
        JsonNode bySites = run("stage ieee:30 --stages 2,2 --json -").expect(0).json();
        assertThat(bySites.get("stages").findValuesAsText("totalSites")).containsExactly("2", "4", "7");

        JsonNode byMoney = run("stage ieee:30 --stages 70,200 --by cost --json -").expect(0).json();
        assertThat(byMoney.at("/stages/0/cost").intValue()).isBetween(25, 70);
        assertThat(byMoney.at("/stages/1/totalCost").intValue()).isEqualTo(201);
    }

    @Test
    void compareRunsWhatIsNamed() throws IOException {
        Path json = folder.resolve("comparison.json");
        Path csv = folder.resolve("comparison.csv");
        assertThat(run("compare ieee:30 --solvers exact,greedy --formulations relays-only --json % --csv %", json, csv)
                .expect(0).out()).containsPattern("exact +optimal +7 ").contains("greedy", "relays only");

        JsonNode comparison = Outcome.parse(Files.readString(json));
        assertThat(comparison.findValuesAsText("name")).containsExactly("exact", "greedy", "relays-only");
        assertThat(comparison.at("/formulations/0/summary/pmus").asText()).isEqualTo("0");
        assertThat(Files.readAllLines(csv)).hasSize(4).element(1).asString().startsWith("solver,exact,optimal,7,7,");
    }

    @Test
    void solverParametersReachTheSolver() throws IOException {
        Path study = file("study.yaml", "solver: bpso\nsolver-parameters: {particles: 5, iterations: 9}");
        JsonNode result = run("place ieee:14 --study % --solver-parameter Iterations=3 --json -"
                + " --solver-parameter c1=1", study).expect(0).json();
        assertThat(result.at("/study/solver-parameters"))
                .hasToString("{\"c1\":\"1\",\"iterations\":\"3\",\"particles\":\"5\"}");
        assertThat(result.get("convergence")).isNotEmpty();
    }

    @Test
    void inspectShowsTheGridAsTheStudySeesIt() throws IOException {
        assertThat(run("inspect ieee:30").expect(0).out()).contains("30 buses, 26 substations", "1 island");
        JsonNode grid = run("inspect ieee:30 --substations % --json -", file("map.csv", "bus;substation\n1;A\n2;A"))
                .expect(0).json();
        assertThat(grid.at("/network/substations").intValue()).isEqualTo(25);
        assertThat(grid.get("branches")).hasSize(41);
    }

    @Test
    void versionSolversAndHelp() {
        assertThat(run("--version").expect(0).out()).matches("pmuplan \\d+\\.\\d+\\.\\d+.*\n");
        assertThat(run("solvers").expect(0).out().lines().map(line -> line.split(" ")[0])).containsExactly("annealing",
                "bpso", "exact", "genetic", "greedy", "rsn", "spanning-tree");
        assertThat(run("--help").expect(0).out()).contains("place", "check", "inspect", "compare", "stage", "console");
    }

    @ParameterizedTest
    @ValueSource(strings = {"place --help", "check -h", "help inspect", "compare --help", "stage --help"})
    void eachSimpleKeyIsAnOption(String command) {
        List<String> options = Study.simpleKeys().stream().map(key -> "--" + key).toList();
        assertThat(run(command).expect(0).out()).contains(options).contains("ieee:118");
    }
}
