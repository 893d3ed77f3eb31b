package org.pmuplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.pmuplan.formats.Samples.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pmuplan.InputException;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Item;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Substations;
import org.pmuplan.study.Valued;

class TableFileTest {

    private static final String LIST = "prohibited: {file: table.csv}";
    private static final String WEIGHTS = "weights: {file: table.csv}";
    private static final String MAPPING = "substations: table.csv";

    private Samples samples;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "007\nSUB 2",
        "007, SUB 2\n",
        "\uFEFFid\r\n007\r\n\r\n  SUB 2\u00A0\r\n",
        "\"Substation ID\"\n\"007\"\n\"SUB 2\"\n",
        "Closed to works; as of May\n\nSITE;Why\n007;flooded, twice\n;\nSUB 2;\n",
        "Substations\nid,why\n007,a\nSUB 2,b\n",
        "# a comment, with a comma\n007\nSUB 2\n",
        "sep=;\nsite;why\n007;a\nSUB 2;b\n",
        "id\tname\tsubstation\n1\tx\t007\n2\ty\tSUB 2\n",
        ",,\n,site,\n,007,\n,site,\n,SUB 2,\n",
        "007;;\nSUB 2;;\n",
        "id,type\n007,substation\nSUB 2,site\n",
        "site\n=\"007\"\nSUB 2\n",
    })
    void aListReadsAlikeHoweverItWasSaved(String table) {
        assertThat(texts(samples.study(LIST, table).prohibited())).containsExactly("007", "SUB 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Station (north)", "BUS-I", "SITE-1", "Name*", "bus?"})
    void anItemThatResemblesAHeadingStays(String item) {
        assertThat(texts(samples.study(LIST, item + "\nB\n").prohibited())).containsExactly(item, "B");
    }

    @Test
    void aLoneColumnKeepsItsCommas() {
        assertThat(texts(samples.study(LIST, "name\nMill, upper\n#7\n").prohibited()))
                .containsExactly("Mill, upper", "#7");
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "bus,weight\n1,2.5\n2,3\n",
        "1,2.5\n2,3\n1,2.5\n",
        "Weights for 2030;\nBus;Weight\n1;2,5\n2;3\n",
        "1;2,5\n2;3,0\n",
        "weight (MW),note,Bus No.\n\"2,5\",\"a\nb\",1\n3,,2\n",
        "bus_i\tpoids\n1\t2,5\n2\t3\n",
    })
    void weightsReadAlikeHoweverTheyWereSaved(String table) {
        assertThat(samples.study(WEIGHTS, table).weights()).containsExactly(Valued.of("1", 2.5), Valued.of("2", 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,North\n2,Site\n", "substation;bus\nNorth;1\nSite;2\n", "Map\nid,sub\n1,North\n2,Site"})
    void aMappingReadsAlikeHoweverItWasSaved(String table) {
        assertThat(samples.study(MAPPING, table).substations().assignments()).containsExactly(
                new Substations.Assignment(Item.of("1"), "North"), new Substations.Assignment(Item.of("2"), "Site"));
    }

    @Test
    void aColumnThatWasGuessedGetsAWarning() {
        samples.write("table.csv", "bus,kv\n1,400\n");
        InputFiles files = InputFiles.create();
        files.study(samples.write("study.yaml", WEIGHTS));
        assertThat(files.warnings()).singleElement().asString().endsWith("the column 'kv' was taken for 'weight'");
    }

    @Test
    void aNameMatchesHoweverItsAccentsAndSpacesWereTyped() {
        GivenPlan plan = InputFiles.create().plan(samples.write("plan.txt", "be\u0301ziers\u00A0NORD"));
        assertThat(Results.check(Results.chain("Béziers Nord"), Results.STUDY, plan).siteIds()).containsExactly("B");
    }

    @Test
    void existingDevicesComeFromTables() {
        assertThat(samples.study("existing: {pmus: {file: table.csv}}", "bus,branch\n1,1-2\n4,\n1,1-5\n")
                .existingPmus()).containsExactly(new BranchEnds(Selection.of("1"), Selection.of("1-2", "1-5")),
                BranchEnds.at("4"));
        assertThat(samples.study("existing: {relays: {file: table.csv}}", "bus,line\n9,9-11\n").existingRelays())
                .containsExactly(BranchEnds.of("9-11", "9"));
    }

    @Test
    void aListIsFoundBesideItsStudyWhicheverWayTheSlashesLean() throws IOException {
        Files.createDirectory(samples.folder().resolve("lists"));
        samples.write("lists/a.csv", "A");
        assertThat(texts(samples.study("prohibited: {file: lists\\a.csv}").prohibited())).containsExactly("A");
    }

    @Test
    void aTitleIsNotSkippedInSilenceAndLinesAreCountedAsAnEditorDoes() {
        samples.write("table.csv", "SUB-1\n\nsite,why\nA,\"two\nlines\"\n\nB,\n");
        InputFiles files = InputFiles.create();
        Selection sites = files.study(samples.write("study.yaml", LIST)).prohibited();

        assertThat(files.warnings()).satisfiesExactly(
                title -> assertThat(title).contains("line 3", "taken as a title"),
                column -> assertThat(column).endsWith("passed over: 'why'"));
        assertThat(sites.items()).map(item -> item.origin().replaceAll(".*line ", "")).containsExactly("4", "7");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments(WEIGHTS, "bus,weight\n1,2,5\n", "line 2: the row has more cells than the header"),
                arguments(WEIGHTS, "1,2\n2,2,5\n", "line 2: the row has 3 cells"),
                arguments(WEIGHTS, "bus;weight\n1;1.250\n", "line 2: '1.250' is ambiguous"),
                arguments(WEIGHTS, "bus;weight\n1;1,250\n", "line 2: the weight of 1 '1,250' is ambiguous"),
                arguments(WEIGHTS, "bus,weight\n1,high\n", "line 2: the weight of 1 must be a number"),
                arguments(WEIGHTS, "bus,a,b\n1,2,3\n", "line 1: the header has no column 'weight'"),
                arguments(MAPPING, "bus,substation\n1,A\n2,\n", "line 3: the row has no substation"),
                arguments(MAPPING, "1,A\n1,B\n", "line 2: '1' has the substation 'B' here, but 'A' on line 1"),
                arguments(MAPPING, "1,Mill\n2,MILL\n", "line 2: 'MILL' and 'Mill' on line 1 may be one substation"),
                arguments(LIST, "site,why\n,flooded\n", "line 2: the row has no site"),
                arguments(LIST, "A,flooded\nB,sold\n", "line 1: the row has 2 cells, and no header"),
                arguments(LIST, "site\nA\n\"B\nC\n", "line 3: a quote is not closed"),
                arguments(LIST, "site,why\nA,\"flooded\nB,sold\n", "line 2: a quote is not closed"),
                arguments(LIST, "site\n", "table.csv lists nothing"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void whatIsAmbiguousOrBrokenIsNamed(String study, String table, String message) {
        assertThatThrownBy(() -> samples.study(study, table)).isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"007\nB\n", "site;why\n007;\nB;", "[\"007\", \"B\"]", "[007, B]", "- 007\n- B",
        "sites: [007, B]", "{\"sites\": [{\"id\": \"007\"}, \"B\"]}"})
    void aPlanIsAListOfSitesInAnyForm(String text) {
        GivenPlan plan = InputFiles.create().plan(samples.write("plan.txt", text));
        assertThat(texts(plan.sites())).containsExactly("007", "B");
        assertThat(plan.measurements()).isEmpty();
    }

    @Test
    void aSiteWithoutMeasurementsMeasuresAllItsEnds() {
        GivenPlan plan = InputFiles.create().plan(samples.write("plan.yaml",
                "sites: [A, {id: B, measurements: [{branch: L, bus: 2}]}, {id: C, measurements: []}]"));
        assertThat(texts(plan.sites())).containsExactly("A", "B", "C");
        assertThat(plan.measurements().orElseThrow()).containsExactly(BranchEnds.at("A"), BranchEnds.of("L", "2"));
    }
}
