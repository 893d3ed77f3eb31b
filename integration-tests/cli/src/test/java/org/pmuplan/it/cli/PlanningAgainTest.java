package org.pmuplan.it.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pmuplan.it.cli.Outcome.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Next year's plan, from what is built. */
class PlanningAgainTest {

    private static final Path PROGRAMME = Outcome.ROOT.resolve("examples/programme.yaml");

    @TempDir
    Path folder;
    private Days days;
    private Path result;
    private Path book;

    @BeforeEach
    void nameTheFiles() {
        days = new Days(folder);
        result = folder.resolve("programme.json");
        book = folder.resolve("programme.xlsx");
    }

    private JsonNode programme() throws IOException {
        run("stage ieee:118 --study % --json % --xlsx %", PROGRAMME, result, book).expect(0);
        return Outcome.parse(Files.readString(result));
    }

    private static List<String> sitesBySteps(JsonNode result) {
        return StreamSupport.stream(result.get("stages").spliterator(), false)
                .map(stage -> stage.get("name") + " " + stage.get("sites") + " " + stage.get("cost")).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "xlsx"})
    void eachYearLeavesExactlyTheRest(String format) throws IOException {
        List<String> whole = sitesBySteps(programme());
        Path second = folder.resolve("second." + format);
        Path secondJson = folder.resolve("second-too.json");
        run("stage ieee:118 --study % --keep % --through 2027 --json % --xlsx %", PROGRAMME,
                folder.resolve("programme." + format), format.equals("json") ? second : secondJson,
                folder.resolve("second.xlsx")).expect(0);

        assertThat(sitesBySteps(Outcome.parse(Files.readString(format.equals("json") ? second : secondJson))))
                .isEqualTo(whole.subList(1, 3));
        assertThat(sitesBySteps(run("stage ieee:118 --study % --keep % --through 2028 --json -", PROGRAMME, second)
                .expect(0).json())).isEqualTo(whole.subList(2, 3));
        assertThat(run("stage ieee:118 --study % --keep % --json -", PROGRAMME, second).expect(0).summary("cost"))
                .isZero();
    }

    @Test
    void aResultBringsItsStudyAndTellsTheMoneyLeft() throws IOException {
        int spent = programme().at("/stages/0/cost").intValue();
        assertThat(run("stage ieee:118 --keep % --through 2027", result).expect(0).out())
                .contains("built, for " + spent + ", and leave " + (1_400_000 - spent) + " to carry over");
        run("stage ieee:118 --keep % --through 2029", result).expectRefusal("none is left to plan");
        run("stage ieee:118 --keep % --through 2026", result).expectRefusal("'2026', which is none of the steps");
    }

    @Test
    void aSiteThatHasSlippedInTheWorkbookIsPlannedAgainWithItsMoney() throws IOException {
        JsonNode whole = programme();
        String slipped = whole.at("/stages/0/sites/0").asText();
        Sheets.edit(book, "Bill", rows -> rows.stream().filter(row -> row.get(0).equals(slipped))
                .forEach(row -> row.set(rows.get(0).indexOf("Step"), "2028")));
        Outcome outcome = run("stage ieee:118 --study % --keep % --through 2027 --json -", PROGRAMME, book).expect(0);

        int price = whole.get("substations").findParents("id").stream()
                .filter(bill -> bill.get("id").asText().equals(slipped)).findFirst().orElseThrow().get("cost")
                .intValue();
        int spent = whole.at("/stages/0/cost").intValue() - price;
        assertThat(outcome.err()).contains("opens " + slipped + " in 2028, so its bays of 2027 are taken for those of");
        assertThat(outcome.json().get("notes").toString()).contains("built, for " + spent + " at the study's prices");
        assertThat(outcome.summary("cost")).isEqualTo(whole.at("/summary/cost").intValue() - spent);
        assertThat(run("diff % %", result, days.file("rest.json", outcome.out())).expect(0).out())
                .contains("In another step:", slipped + ": 2027 -> 2028", "of the old one as built");
    }

    @Test
    void whatIsBuiltHasCostItsMoneyEvenWhereItIsListedAsExistingToo() throws IOException {
        JsonNode first = programme().at("/stages/0");
        Path study = days.file("study.yaml", Files.readString(PROGRAMME) + "existing: {pmus: " + first.get("sites")
                + "}\n");
        assertThat(run("stage ieee:118 --study % --keep % --through 2027", study, book).expect(0).out())
                .contains("built, for " + first.get("cost") + " at the study's prices");
    }

    @Test
    void aRowThatIsAddedNeedsItsStepAndMayOverspend() throws IOException {
        programme();
        Sheets.edit(book, "Bill", rows -> rows.add(new ArrayList<>(List.of("S117"))));
        run("stage ieee:118 --study % --keep % --through 2027", PROGRAMME, book).expectRefusal("S117 has no step");
        Sheets.edit(book, "Bill", rows -> rows.replaceAll(row -> row.get(0).equals("Substation") ? row
                : List.of(row.get(0), "2027")));
        assertThat(run("stage ieee:118 --study % --keep % --through 2027", PROGRAMME, book).out())
                .contains("they overspent by");
    }

    @Test
    void aSupersededProgrammeCannotBeKeptBesideItsSuccessor() throws IOException {
        programme();
        Path study = days.file("study.yaml", Files.readString(PROGRAMME) + "keep: [programme.json]\n");
        Sheets.edit(book, "Bill", rows -> rows.remove(1));
        assertThat(run("stage ieee:118 --study % --keep % --through 2028", study, book).expect(2).err())
                .contains("two programmes tell what was built in 2027");
    }

    @Test
    void aGridCodeThatIsKeptCostsNothingAndNothingIsDropped() throws IOException {
        Path code = Outcome.ROOT.resolve("examples/grid-code.yaml");
        Path again = folder.resolve("again.json");
        run("place ieee:118 --study % --json %", code, result).expect(0);
        run("place ieee:118 --study % --keep % --json %", code, result, again).expect(0);

        assertThat(Outcome.parse(Files.readString(again)).at("/summary/cost").intValue()).isZero();
        JsonNode diff = run("diff % % --json -", result, again).expect(0).json();
        assertThat(List.of(diff.get("substationsOut"), diff.get("baysOut"))).allMatch(JsonNode::isEmpty);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "SN"  | "NORTH" | VN of SN is now in NORTH
            "VN"  | "V2"    | VN is now V2
            """)
    void aBayIsTheSameWhereItsLevelOrItsSubstationKeepsItsId(String id, String newId, String note) throws IOException {
        Path monday = days.day("monday");
        Path renamed = days.day("renamed", id, newId);
        run("place % --json % --xlsx %", monday, result, book).expect(0);
        for (Path plan : List.of(result, book)) {
            JsonNode again = run("place % --keep % --json -", renamed, plan).expect(0).json();
            assertThat(again.at("/summary/cost").intValue()).isZero();
            assertThat(again.get("notes").toString()).contains(note).doesNotContain("left out");
            assertThat(run("check % --plan % --json -", renamed, plan).expect(0).summary("cost")).isEqualTo(28);
        }
        assertThat(run("place % % --json -", monday, renamed).expect(0).summary("cost")).isEqualTo(28);
    }

    @Test
    void aBayIsAnotherWhereBothIdsOrItsVoltageHaveChanged() throws IOException {
        Path monday = days.day("monday");
        run("place % --json %", monday, result).expect(0);
        for (Path other : List.of(days.day("moved", "\"SN\"", "\"NORTH\"", "\"VN\"", "\"V2\""),
                days.day("uprated", "\"VN\"", "\"V2\"", "(id=\"V2\" nominalV=\")\\d+", "$1750"))) {
            assertThat(run("place % --keep % --json -", other, result).expect(0).summary("measurements")).isEqualTo(4);
        }
    }
}
