package org.pmuplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pmuplan.formats.Results.csv;
import static org.pmuplan.formats.Results.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.study.Taps;
import org.pmuplan.study.Valued;
import org.yaml.snakeyaml.Yaml;

class ResultFileTest {

    @TempDir
    Path folder;

    private Path saved(PlacementResult result) {
        return new Samples(folder).write("result.json", json(result));
    }

    @Test
    void versionOneOpensWhole() {
        InputFiles files = InputFiles.create();
        Study study = files.study(Samples.fixture("result.json"));
        PlacementResult checked = Results.check(Results.chain("Béziers"), study,
                files.plan(Samples.fixture("result.json")));

        assertThat(json(checked)).isEqualTo(json(Results.check("B", "E")));
        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void allThatVersionOneHeldIsStillWritten() throws IOException {
        assertHolds(new Yaml().load(json(Results.full())),
                new Yaml().load(Files.readString(Samples.fixture("result.json"))), "");
    }

    private static void assertHolds(Object now, Object then, String path) {
        if (then instanceof Map<?, ?> keys && now instanceof Map<?, ?> more) {
            keys.forEach((key, value) -> assertHolds(more.get(key), value, path + "/" + key));
        } else if (then instanceof List<?> old && now instanceof List<?> list && old.size() == list.size()) {
            for (int i = 0; i < old.size(); i++) {
                assertHolds(list.get(i), old.get(i), path + "/" + i);
            }
        } else {
            assertThat(now).as(path).isEqualTo(then);
        }
    }

    @Test
    void aLaterVersionIsRefused() {
        Path file = new Samples(folder).write("result.json",
                json(Results.full()).replaceFirst("\"version\": 1", "\"version\": 2"));
        assertThatThrownBy(() -> InputFiles.create().plan(file)).hasMessageContaining("line 3: version 2 is unknown");
    }

    @Test
    void awkwardValuesOfTheStudyReadBack() {
        Study study = Study.builder().maxCost(1e300).timeLimit(1e-9).prohibited(Selection.of("A"))
                .weights(List.of(Valued.of("1", 0.1234567891), Valued.of("2", 1e10), Valued.of("1", 1.234))).build();
        Study again = InputFiles.create().study(saved(Results.check(Results.chain("B"), study, GivenPlan.NONE)));

        assertThat(again.simpleValues()).isEqualTo(study.simpleValues());
        assertThat(again.weights()).isEqualTo(study.weights());
    }

    @Test
    void aSelectivePlanKeepsItsMeasurements() {
        Study study = Study.builder().monitoring(Monitoring.SELECTIVE).build();
        PlacementResult result = Results.check(Results.chain("B"), study,
                GivenPlan.ofSites(Selection.of("B", "E")).withMeasurements(List.of(BranchEnds.of("L2", "2"))));
        PlacementResult again = Results.check(Results.chain("B"), study, InputFiles.create().plan(saved(result)));

        assertThat(again.siteIds()).containsExactly("B", "E");
        assertThat(again.assessment().plan().ends().cardinality()).isEqualTo(1);
    }

    @Test
    void checkingAResultUnderOtherRulesGetsAWarning() {
        InputFiles files = InputFiles.create();
        files.study(null, Study.builder().taps(Taps.KNOWN).build(), Map.of());
        files.plan(saved(Results.full()));
        assertThat(files.warnings()).singleElement().asString().contains("was made with taps: unknown");
    }

    @Test
    void aCheckListsWhatIsDarkAndWhatIsAtRisk() {
        assertThat(json(Results.check("B"))).contains("\"status\": \"infeasible\"", "[\"4\", \"5\", \"6\"]",
                "{\"branch\": \"L2\", \"bus\": \"2\", \"voltageLevel\": \"2\", \"kv\": 400, \"existing\": false,"
                        + " \"blinds\": [\"3\"]}",
                "{\"requirement\": \"observed\", \"subject\": \"4\", \"cause\": ");
    }

    @Test
    void theBillOfMaterialsAddsUpAndReadsAsAPlan() {
        String bill = csv(Results.full());
        assertThat(bill).isEqualTo("\uFEFFsubstation,name,sites,measurements,pmus,relays,concentrators,outage-cost,"
                + "concentrator-cost,pmu-cost,relay-cost,cost,pmu-models,measured-ends,step\r\n"
                + "B,Béziers,B,4,1,0,1,20,4,3,0,27,1 x 4-channel PMU,L1 at 2 | L2 at 2 | T at 2 | T at 7,1\r\n"
                + "E,,E,2,0,2,1,20,4,0,2.2,26.2,,L4 at 5 | L5 at 5,2\r\n");
        assertThat(InputFiles.create().plan(new Samples(folder).write("bill.csv", bill)).sites())
                .isEqualTo(Selection.of("B", "E"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+33", "-A1", "@SUM(A1)", " =1", "\t=1", "x;=1", "x\n=1"})
    void aNameNeverBecomesAFormula(String name) {
        String bill = csv(Results.check(Results.chain(name), Results.STUDY, GivenPlan.ofSites(Selection.of("B"))));
        assertThat(bill).doesNotContainPattern("[,;\\t\\n]\"? *[=+@-]").startsWith("substation");
        assertThat(bill.replace("'", "")).contains(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void nothingDependsOnTheLocale(String tag) {
        String expected = everything();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertThat(everything()).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    private String everything() {
        PlacementResult result = Results.full();
        return json(result) + csv(result) + Summaries.of(result) + Summaries.of(result.problem())
                + Summaries.assumptions(new Samples(folder).study("SITES: BUS\nWEIGHTS: {FILE: table.csv}",
                "WEIGHT;ID\n1,5;A"));
    }
}
