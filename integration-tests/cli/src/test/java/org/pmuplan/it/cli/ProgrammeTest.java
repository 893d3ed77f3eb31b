package org.pmuplan.it.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pmuplan.it.cli.Outcome.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the grid of {@link Days}, where SN alone observes all for 28. */
class ProgrammeTest {

    private static final String YEARS = """
            steps:
              - {name: 2027, max-cost: 30}
              - {name: 2028, max-cost: 30%s}
            """;

    @TempDir
    Path folder;
    private Days days;
    private Path monday;

    @BeforeEach
    void writeMonday() throws IOException {
        days = new Days(folder);
        monday = days.day("monday");
    }

    private Path study(String rules) throws IOException {
        return days.file("study.yaml", YEARS.formatted("") + rules);
    }

    private static List<String> steps(JsonNode result) {
        return result.get("sites").findParents("branch").stream().map(end -> end.get("branch").asText() + "@"
                + end.get("voltageLevel").asText() + " " + end.get("step").asText()).toList();
    }

    @Test
    void everyOutputGivesEachMeasurementsStepAndTheCompliance() throws IOException {
        Path study = study("mandatory: [{name: SC, by: 2027}]\npositions: {SN: [48, 2], SC: [49, 2]}\n");
        Outcome outcome = run("stage % --study % --verify --json % --csv % --html % --xlsx % --geojson %", monday,
                study, folder.resolve("p.json"), folder.resolve("p.csv"), folder.resolve("p.html"),
                folder.resolve("p.xlsx"), folder.resolve("p.geojson")).expect(0);

        assertThat(outcome.out()).contains("Proven optimal", "Each of the 2 steps was verified")
                .containsPattern("mandatory +SC +by 2027 +1 of 1, met +1 of 1, met")
                .containsPattern("observed +the whole grid +by 2028 +2 of 6 +6 of 6, met");
        JsonNode result = Outcome.parse(Files.readString(folder.resolve("p.json")));
        assertThat(steps(result)).containsExactly("NA@VN 2028", "NB@VN 2028", "NC@VN 2028", "ND@VN 2028", "NC@VC 2027");
        assertThat(result.at("/compliance/1/steps/0").toString())
                .isEqualTo("{\"step\":\"2027\",\"due\":false,\"met\":2,\"of\":6}");
        assertThat(result.get("stages")).allMatch(stage -> stage.at("/verification/observable").asBoolean());
        assertThat(folder.resolve("p.csv")).content().contains("measured-in", "2028 | 2028 | 2028 | 2028");
        assertThat(folder.resolve("p.html")).content().contains("Compliance by step", "6 of 6, met",
                "By the end of 2027");
        assertThat(folder.resolve("p.geojson")).content().contains("\"toStep\": \"2027\"", "\"compliance\"");
        assertThat(Sheets.of(folder.resolve("p.xlsx"))).containsKey("Compliance by step");
        assertThat(steps(run("stage % --study % --json -", monday, folder.resolve("p.json")).expect(0).json()))
                .isEqualTo(steps(result));
    }

    @Test
    void aBayWaitsForItsGridAndItsSubstationPaysAgain() throws IOException {
        Path today = days.day("today", Days.WITHOUT_SD);
        Path study = days.file("study.yaml", YEARS.formatted(", cases: [monday.xiidm]") + """
                mandatory: [{name: SN, by: 2027}]
                costs: {per-new-substation: {link: 2}, per-substation: {labour: 1}}
                """);
        Path saved = folder.resolve("saved.xiidm");
        Path book = folder.resolve("plan.xlsx");
        JsonNode result = run("stage % --study % --verify --json - --output-case % --xlsx %", today, study, saved, book)
                .expect(0).json();

        assertThat(steps(result)).containsExactly("NA@VN 2027", "NB@VN 2027", "NC@VN 2027", "ND@VN 2028");
        assertThat(Days.texts(result.get("stages"), "cost")).containsExactly("30", "22");
        assertThat(Days.texts(result.get("stages"), "observedBuses")).containsExactly("5", "6");
        assertThat(result.at("/substations/0/openings").intValue()).isEqualTo(2);
        assertThat(result.at("/substations/0/costs/lines").toString()).isEqualTo("{\"labour\":2,\"link\":2}");
        assertThat(run("place % --json -", saved).expect(0).summary("sites")).isZero();
        assertThat(steps(run("stage % --study % --keep % --through 2027 --json -", today, study, book).expect(0)
                .json())).containsExactly("ND@VN 2028");
    }

    @Test
    void anExistingPmuDoesNotMeasureABayThatComesLater() throws IOException {
        Path study = days.file("study.yaml", YEARS.formatted(", cases: monday.xiidm") + "existing: {pmus: [SN]}\n");
        assertThat(steps(run("stage % --study % --json -", days.day("today", Days.WITHOUT_SD), study).expect(0).json()))
                .containsExactly("ND@VN 2028");
    }

    @Test
    void aClosedSiteWaitsAndPlaceIgnoresTheDates() throws IOException {
        Path study = study("prohibited: [{name: SN, before: 2028}]\n");
        assertThat(Days.texts(run("stage % --study % --json -", monday, study).expect(0).json().get("stages"), "cost"))
                .containsExactly("0", "28");
        assertThat(run("place % --study %", monday, study).expect(0).out()).contains("Open 1 of 5",
                "only stage follows the steps and the dates in prohibited");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max-cost: 30                | max-cost 50
            max-sites: 1                | max-sites 2
            max-cost: 49, max-sites: 1  | max-sites 2 together with max-cost 50
            """)
    void aMissedDeadlineNamesTheStepTheRuleAndWhatWouldDo(String limits, String remedy) throws IOException {
        Path study = days.file("study.yaml", "steps: [{name: 2027, " + limits + "}, 2028]\n"
                + "mandatory: [{name: [SC, SD], by: 2027}]\n");
        assertThat(run("stage % --study %", monday, study).expect(3).out())
                .contains("step 2027 cannot meet mandatory within", "the least that would do is " + remedy + "\n");
        assertThat(run("stage % --study % --best-effort", monday, study).expect(0).out()).contains("1 of 2, NOT MET");
    }

    @Test
    void noMoneyOpensASiteThatIsStillClosed() throws IOException {
        assertThat(run("stage % --study %", monday,
                study("mandatory: [{name: SC, by: 2027}]\nprohibited: [{name: SC, before: 2028}]\n")).expect(3).out())
                .contains("in 2027, SC is mandatory", "no money or crews would do");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mandatory: [{name: SC, by: 2030}]            |                     | line 4: mandatory: 'SC' is dated by
            mandatory: [{name: SC, before: 2028}]        |                     | 'before' is only for the items of
            prohibited: [{name: SC, by: 2028}]           |                     | 'by' is only for the items of
            existing: {known-buses: {name: A, by: 2028}} |                     | line 4: 'by' is only for
            mandatory: [{by: 2027}]                      |                     | line 4: an item in braces needs
            step-names: [a, b]                           |                     | step-names needs a study without steps
            alternatives: 2                              |                     | cannot honour alternatives
            seed: 1                                      | --solver greedy     | steps
            seed: 1                                      | --stages 1,1        | steps of its own
            seed: 1                                      | --by cost           | --by says what --stages counts
            seed: 1                                      | --through 2027      | through needs a programme to keep
            """)
    void whatAProgrammeCannotHonourIsRefusedByName(String rule, String options, String cause) throws IOException {
        run("stage % --study % " + Objects.toString(options, ""), monday, study(rule)).expectRefusal(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            steps: [2027, 2027]                        | line 1: two steps are named '2027'
            steps: [{max-cost: 5}]                     | a step needs a value for 'name'
            steps: [{name: 2027, max-cost: }]          | 'max-cost' has no value in this step
            steps: [{name: 2027, max-sites: -1}]       | max-sites must be 0 or more
            steps: [{name: 2027, cases: [gone.xiidm]}] | the cases of the step 2027
            steps: [{name: 2027, cases: [ieee:14]}]    | are different grids
            seed: 1                                    | stage needs steps in the study
            """)
    void aFaultInTheStepsIsNamed(String steps, String cause) throws IOException {
        run("stage % --study %", monday, days.file("study.yaml", steps)).expectRefusal(cause);
    }

    @Test
    void stagesRefuseDates() throws IOException {
        run("stage % --study % --stages 1,1", monday, days.file("study.yaml", "mandatory: {name: SC, by: 2027}"))
                .expectRefusal("stages cannot honour the dates in mandatory");
    }
}
