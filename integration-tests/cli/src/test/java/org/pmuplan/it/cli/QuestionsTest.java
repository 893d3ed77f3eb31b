package org.pmuplan.it.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pmuplan.it.cli.Outcome.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a planner asks once there is a plan, what is handed on, and the slips on the way. */
class QuestionsTest {

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path plan(String name, String options, Object... files) {
        Path plan = folder.resolve(name);
        run("place ieee:14 " + options + " --json %", Stream.concat(Stream.of(files), Stream.of(plan)).toArray())
                .expect(0);
        return plan;
    }

    @Test
    void explainsASubstationAndABusByThePlansOwnStudy() throws IOException {
        Path plan = plan("plan.json", "--zero-injection propagate --study %", file("s.yaml", "mandatory: [2]"));

        assertThat(run("explain ieee:14 --plan % S2", plan).expect(0).out())
                .contains("zero-injection: propagate", "S2 is in the plan, with 4 new measurements", "It is mandatory");
        assertThat(run("explain ieee:14 --plan % 3", plan).expect(0).out()).contains("B3, at 135 kV in S3, is seen",
                "far end of L2-3-1 at B2");
        assertThat(run("explain ieee:14 --plan %", plan).expect(0).out()).containsPattern("\\+ mandatory +\\d");
        run("explain ieee:14 --plan % S22", plan).expectRefusal("'S22' matches no bus or substation");
        run("explain ieee:14 S2").expectRefusal("give the plan with --plan");
    }

    @Test
    void theReplacementPassesTheCheckAtTheCostThatWasTold() throws IOException {
        Path plan = folder.resolve("plan.json");
        run("place ieee:30 --json %", plan).expect(0);
        JsonNode saved = Outcome.parse(Files.readString(plan));
        List<String> sites = new ArrayList<>(saved.get("sites").findValuesAsText("id"));
        JsonNode answer = run("explain ieee:30 --plan % % --json -", plan, sites.remove(0)).expect(0).json()
                .at("/sites/0");

        assertThat(run("check ieee:30 --plan % --json -", file("less.txt", String.join("\n", sites))).expect(3).json()
                .get("unmet").findValuesAsText("subject")).isNotEmpty()
                .map(id -> '"' + id + '"').hasSize(answer.get("darkWithout").size())
                .allMatch(answer.get("darkWithout").toString()::contains);
        answer.at("/replacement/sitesIn").forEach(site -> sites.add(site.asText()));
        assertThat(run("check ieee:30 --plan % --json -", file("new.txt", String.join("\n", sites))).expect(0)
                .summary("cost")).isEqualTo(saved.at("/summary/cost").asInt()
                + answer.at("/replacement/extraCost").asInt());
    }

    @Test
    void diffTellsWhatIsInAndOutAndWhichKeysDiffer() throws IOException {
        Path older = folder.resolve("old.json");
        Path newer = folder.resolve("new.json");
        run("check ieee:14 --plan % --json %", file("a.txt", "S1\nS2"), older).expect(3);
        run("check ieee:14 --plan % --study % --json %", file("b.yaml", "[S3, {id: S2, measurements: [{branch: 1-2,"
                + " bus: 2}]}]"), file("s.yaml", "{prohibited: [1], costs: {outage: 30}}"), newer).expect(3);

        JsonNode diff = run("diff % % --json -", older, newer).expect(0).json();

        assertThat(diff.get("substationsIn") + " " + diff.get("substationsOut")).isEqualTo("[\"S3\"] [\"S1\"]");
        assertThat(diff.get("baysIn").findValuesAsText("branch")).containsExactly("L2-3-1", "L3-4-1");
        assertThat(diff.get("baysOut").findValuesAsText("substation")).containsExactly("S1", "S1", "S2", "S2", "S2");
        assertThat(diff.at("/summary/cost").toString()).isEqualTo("{\"old\":54,\"new\":71,\"change\":17}");
        assertThat(diff.at("/summary/observedBuses/change").asInt()).isEqualTo(-1);
        assertThat(run("diff % %", older, newer).expect(0).out()).contains("1 substation in and 1 out; 2 bays in and 5",
                "costs.outage: 20 -> 30", "prohibited: adds 1", "S2: L2-4-1 at VL2");
        assertThat(run("diff % %", older, older).expect(0).out()).contains("the same bays", "studies are the same");
        run("diff % %", older, folder.resolve("a.txt")).expectRefusal("a.txt is no result file");
        run("diff % % --json %", older, newer, older).expectRefusal("it is an input");
    }

    @Test
    void diffReadsAResultOfTheFirstRelease() {
        Path first = Outcome.ROOT.resolve("bundles/formats/src/test/resources/version-1/result.json");
        assertThat(run("diff % %", first, plan("now.json", "")).expect(0).out()).contains("the networks differ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Substation;kV;Owner\nS4;132;us", "Substation;Voltage level;Owner\nS4;132 kV;us"})
    void anExistingPmuStandsOnlyAtTheVoltageOfItsRow(String table) throws IOException {
        file("pmus.csv", table);
        Outcome outcome = run("check ieee:14 --study % --json -", file("s.yaml", "existing: {pmus: {file: pmus.csv}}"));

        assertThat(outcome.expect(3).json().get("buses")).filteredOn(bus -> bus.get("observed").asText()
                .equals("measured")).extracting(bus -> bus.get("id").asText()).containsExactly("B4");
        assertThat(outcome.err()).contains("this column is passed over: 'Owner'");
    }

    @Test
    void aWorkbookIsAPlanToCheckAndToKeep() {
        Path book = folder.resolve("plan.xlsx");
        int cost = run("place ieee:14 --monitoring selective --xlsx % --json -", book).expect(0).summary("cost");

        assertThat(run("check ieee:14 --plan % --json -", book).expect(0).summary("cost")).isEqualTo(cost);
        assertThat(run("place ieee:14 --keep % --json -", book).expect(0).summary("sites")).isZero();
        assertThat(run("check ieee:14 --plan % --xlsx %", book + "#Bill", book).expect(2).err())
                .contains("it is an input");
        run("place ieee:14 --xlsx -").expectRefusal("cannot go to standard output");
    }

    @Test
    void writesPointsAndLinesWithLongitudeFirst() throws IOException {
        Outcome outcome = run("place ieee:14 --study % --positions % --geojson -", file("s.yaml", "mandatory: [1]"),
                file("at.csv", "bus,latitude,longitude\n1,31.5,-102.25\n2.0,32,-101\n99,0,0")).expect(0);
        Map<String, JsonNode> features = new HashMap<>();
        outcome.json().get("features").forEach(each -> features.put(each.at("/properties/id").asText(), each));

        assertThat(features.get("S1").get("geometry").toString())
                .isEqualTo("{\"type\":\"Point\",\"coordinates\":[-102.25,31.5]}");
        assertThat(features.get("L1-2-1").at("/geometry/coordinates").toString())
                .isEqualTo("[[-102.25,31.5],[-101,32]]");
        assertThat(features.get("L1-2-1").at("/properties/fromMeasured").asText()).isEqualTo("new");
        assertThat(features.get("S3").get("geometry").isNull()).isTrue();
        assertThat(outcome.err()).contains("substations have no position", "not used (99)");
        assertThat(run("place ieee:14 --geojson %", folder.resolve("map.geojson")).expect(2).err())
                .contains("no substation has a position");
        assertThat(folder.resolve("map.geojson")).doesNotExist();
    }

    @Test
    void stepsHaveTheirNamesAndOneShareEverywhere() throws IOException {
        Path page = folder.resolve("plan.html");
        String out = run("stage ieee:30 --stages 1,1 --step-names 2027,2028 --html %", page).expect(0).out();
        Matcher first = Pattern.compile("(?m)^2027 +1 +\\d+ +\\d+ +(\\d+) +([\\d.]+)").matcher(out);

        assertThat(first.find()).as(out).isTrue();
        assertThat(Double.parseDouble(first.group(2)))
                .isEqualTo(Math.round(Integer.parseInt(first.group(1)) * 1000 / 30.0) / 10.0);
        assertThat(out).contains("after 2028. Opens");
        assertThat(Files.readString(page)).contains("<td>2027</td>", ">" + first.group(2) + "%<");
    }

    @Test
    void warnsOfWhatIsLikelyASlip() {
        assertThat(run("stage ieee:14 --stages 700000,700000").expect(0).err()).contains("add --by cost");
        assertThat(run("stage ieee:14 --stages 700000,700000 --by cost").expect(0).err()).isEmpty();
        assertThat(run("place ieee:14 --csv %", folder.resolve("plan.xlsx")).expect(0).err())
                .contains("--csv writes CSV text", "use --xlsx");
        assertThat(run("place ieee:14 --csv %", folder.resolve("plan.txt")).expect(0).err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --budget 5                  | a budget is max-cost in money, or max-sites
            --min-kv 225                | goes in a study file
            --survive n-1               | N-1 is line-loss
            --max-cost 1000000,2000000  | looks like two
            --colour red                | unknown option '--colour'; see
            """)
    void hintsAtWhatWasMeantOrNotAtAll(String options, String hint) {
        Outcome outcome = run("place ieee:14 " + options);
        outcome.expectRefusal(hint);
        assertThat(outcome.err()).doesNotContain("nearest");
    }

    @Test
    void anIdThatIsAsNearToManyGetsNoHint() throws IOException {
        assertThat(run("place ieee:14 --study %", file("s.yaml", "prohibited: [S6]")).expect(2).err())
                .contains("'S6' matches no bus or substation").doesNotContain("nearest");
    }

    @Test
    void aFileNameInAListGetsTheWayToReadIt() throws IOException {
        run("place ieee:14 --study %", file("s.yaml", "prohibited: closed.csv"))
                .expectRefusal("write {file: closed.csv}");
    }
}
