package org.pmuplan.it.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pmuplan.it.cli.Outcome.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatesTest {

    @TempDir
    Path folder;
    private Days days;
    private Path monday;

    @BeforeEach
    void writeMonday() throws IOException {
        days = new Days(folder);
        monday = days.day("monday");
    }

    @Test
    void onePlanHoldsInEachStateAndTellsWhichMadeItLarger() throws IOException {
        Path friday = days.day("friday", "(id=\"NB\"[^>]*) bus2=\"B\"", "$1");
        Path plan = folder.resolve("plan.json");
        Path page = folder.resolve("plan.html");
        assertThat(run("place % % % --json % --html %", monday, days.day("tuesday", Days.SWITCHED), friday, plan, page)
                .expect(0).out()).contains("Open 2 of 5", "Proven optimal", "monday.xiidm alone: 1 substation",
                "tuesday.xiidm: nothing more", "friday.xiidm: 1 more, for 2 substations");
        JsonNode result = Outcome.parse(Files.readString(plan));
        assertThat(Days.texts(result.get("states"), "observedBuses")).containsExactly("6", "6", "6");
        assertThat(Days.texts(result.get("growth"), "added")).containsExactly("1", "0", "1");
        assertThat(page).content().contains("The 3 switching states", "friday.xiidm: 1 more");
        assertThat(run("check % --plan % --json -", friday, plan).expect(0).json().has("states")).isFalse();
        assertThat(run("check % % --plan % --json -", friday, monday, plan).expect(0).summary("cost"))
                .isEqualTo(result.at("/summary/cost").intValue());
    }

    @Test
    void aBayIsBoughtOnceWhereAnExportSwapsItsSides() throws IOException {
        Path swapped = days.day("swapped", "node1=\"0\" voltageLevelId1=\"VN\" bus2=\"A\" connectableBus2=\"A\""
                + " voltageLevelId2=\"VA\"", "node2=\"0\" voltageLevelId2=\"VN\" bus1=\"A\" connectableBus1=\"A\""
                + " voltageLevelId1=\"VA\"");
        assertThat(Days.bays(run("place % % --json -", swapped, monday).expect(0).json()))
                .containsExactly("NA@VN", "NB@VN", "NC@VN", "ND@VN");
    }

    @Test
    void anOpenedSiteEquipsTheBaysOfAnyStateOrAll() throws IOException {
        Path without = days.day("without", Days.WITHOUT_AB);
        Path study = days.file("study.yaml", "mandatory: SA");
        assertThat(Days.bays(run("place % --study % --json -", without, study).json())).doesNotContain("AB@VA");
        assertThat(Days.bays(run("place % % --study % --json -", without, monday, study).json())).contains("AB@VA");
        JsonNode all = run("place % --study % --bays all --verify --json -", without, study).expect(0).json();
        assertThat(Days.bays(all)).contains("AB@VA").doesNotContain("AB@VB");
        assertThat(all.at("/network/lines").intValue()).isEqualTo(4);
        assertThat(all.at("/verification/observable").asBoolean()).isTrue();
    }

    @Test
    void anItemNeedsToMatchInOneStateOnly() throws IOException {
        Path without = days.day("without", Days.WITHOUT_AB);
        Path study = days.file("study.yaml", "super-critical-lines: AB");
        assertThat(Days.bays(run("place % % --study % --json -", without, monday, study).expect(0).json()))
                .contains("AB@VA", "AB@VB");
        run("place % % --study %", without, without, study).expectRefusal("line 1", "'AB' matches no branch");
    }

    @Test
    void underABudgetTheCoverageIsTheMean() throws IOException {
        JsonNode result = run("place % % --max-sites 1 --json -", monday, days.day("less", Days.WITHOUT_SD)).expect(0)
                .json();
        assertThat(Days.texts(result.get("states"), "coverage")).containsExactly("6", "5");
        assertThat(result.at("/summary/coverage").doubleValue()).isEqualTo(5.5);
        assertThat(result.at("/summary/coverageBound").doubleValue()).isEqualTo(5.5);
    }

    @Test
    void theOtherCommandsAndOutputsTakeStatesToo() throws IOException {
        Path tuesday = days.day("tuesday", Days.SWITCHED);
        assertThat(run("inspect % %", monday, tuesday).expect(0).out()).contains("over 2 states", "tuesday.xiidm");
        assertThat(run("stage % % --stages 1 --survive line-loss", monday, tuesday).expect(0).out()).contains("Steps:");
        assertThat(run("compare % % --formulations none", monday, tuesday).expect(0).out()).contains("bpso");
        Path built = folder.resolve("built.xiidm");
        assertThat(run("place % % --verify --output-case %", monday, tuesday, built).expect(0).out())
                .contains("Numerical check passed", "Each of the 2 states was verified");
        JsonNode next = run("place % % --json -", tuesday, built).expect(0).json();
        assertThat(next.get("sites")).isEmpty();
        assertThat(next.get("notes").toString()).doesNotContain("computed");
        run("place % % --json %", monday, tuesday, tuesday).expectRefusal("tuesday.xiidm");
    }

    @Test
    void differentGridsAreRefused() {
        run("place ieee:14 ieee:30").expectRefusal("ieee:14 and ieee:30 are different grids");
        run("place % absent.xiidm", monday).expectRefusal("absent.xiidm: no such file");
    }

    @Test
    void aComputedIdStandsForItsBusbarInTheFirstState() throws IOException {
        // The busbar with the lowest node is VN_0: BB1 on Monday, and BB2 on Tuesday.
        Path tuesday = days.day("tuesday", Days.SWITCHED);
        Path study = days.file("study.yaml", "existing: {pmus: [VN_0]}");
        assertThat(run("place % --study %", tuesday, study).expect(0).out()).contains("VN_0 is busbar BB2");
        JsonNode result = run("check % % --study % --json -", monday, tuesday, study).expect(3).json();
        assertThat(result.get("notes").toString()).contains("VN_0 is busbar BB1, as in monday.xiidm");
        assertThat(result.get("states").get(0).get("darkBuses").toString()).contains("BB2", "\"B\"", "\"D\"");
        assertThat(Days.texts(result.get("states").get(1).get("darkBuses"), "id")).containsExactly("B", "D");
    }

    @Test
    void aPlanIsJudgedOnALaterModelAndRepaired() throws IOException {
        Path plan = folder.resolve("plan.json");
        run("place % --study % --json %", monday, days.file("study.yaml", "mandatory: SD"), plan).expect(0);
        Path later = days.day("later", Stream.of(Days.SWITCHED, Days.WITHOUT_SD, new String[] {"id=\"NC\"",
            "id=\"NEW\""}).flatMap(Stream::of).toArray(String[]::new));
        assertThat(run("check % --plan %", later, plan).expect(3).out()).contains("1 bus: C",
                "1 site is not in this grid, and left out (SD)", "3 bays are gone");
        Path repair = folder.resolve("repair.json");
        assertThat(run("place % --keep % --json %", later, plan, repair).expect(0).out()).contains("Open 1 of");
        assertThat(Days.bays(Outcome.parse(Files.readString(repair)))).containsExactly("NEW@VN");
        run("check % --plan % --study %", later, repair, repair).expect(0);
        assertThat(run("check % --plan %", later, repair).expect(3).err()).contains("an earlier plan kept");
        assertThat(run("place % --keep % --json -", later, repair).expect(0).summary("sites")).isZero();
    }

    @Test
    void aResultThatNamesOnlyComputedBusesHoldsAfterSwitching() throws IOException {
        Path plan = days.file("plan.json", """
                {"format": "pmuplan-result", "version": 1, "sites": [{"id": "SN", "measurements": [
                  {"branch": "NA", "bus": "VN_0"}, {"branch": "NB", "bus": "VN_1"},
                  {"branch": "NC", "bus": "VN_0"}, {"branch": "ND", "bus": "VN_7#0"}]}]}""");
        assertThat(run("check % --plan % --json -", days.day("tuesday", Days.SWITCHED), plan).expect(0)
                .summary("measurements")).isEqualTo(4);
    }

    @Test
    void aBusSiteIsFoundByItsBusbarAfterSwitching() throws IOException {
        Path plan = folder.resolve("plan.json");
        Path study = days.file("study.yaml", "mandatory: BB1\nprohibited: BB2");
        run("place % --sites bus --study % --json %", monday, study, plan).expect(0);
        assertThat(Files.readString(plan)).contains("\"busbars\": [\"BB1\"]");
        assertThat(Days.bays(run("check % --sites bus --plan % --json -", days.day("tuesday", Days.SWITCHED), plan)
                .json())).contains("NA@VN", "NC@VN").doesNotContain("NB@VN");
    }

    @Test
    void aSubstationOfAnotherIdWithTheSameVoltageLevelIsTheSameSite() throws IOException {
        Path renamed = days.day("renamed", "id=\"SN\"", "id=\"NORTH\"");
        JsonNode both = run("place % % --json -", monday, renamed).expect(0).json();
        assertThat(Days.texts(both.get("sites"), "id")).containsExactly("SN");
        assertThat(both.get("notes").toString()).contains("count as one", "SN = NORTH");
        assertThat(Days.texts(run("place % % --study % --json -", monday, renamed,
                days.file("closed.yaml", "prohibited: [NORTH]\n")).expect(0).json().get("sites"), "id"))
                .isNotEmpty().doesNotContain("SN");
    }

    @Test
    void aMistypedListAndAnotherGridsPlanAreStillErrors() throws IOException {
        run("check % --plan %", monday, days.file("plan.txt", "SN\nSX\n")).expectRefusal("line 2", "'SX'");
        Path plan = folder.resolve("plan.json");
        run("place ieee:14 --json %", plan).expect(0);
        run("check % --plan %", monday, plan).expectRefusal("it is for another grid");
    }
}
