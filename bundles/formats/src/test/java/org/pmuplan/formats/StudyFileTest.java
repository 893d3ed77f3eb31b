package org.pmuplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.pmuplan.formats.Samples.texts;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pmuplan.InputException;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.DeviceKinds;
import org.pmuplan.study.Item;
import org.pmuplan.study.PmuModel;
import org.pmuplan.study.Scope;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.study.Substations;
import org.pmuplan.study.Survive;
import org.pmuplan.study.Taps;
import org.pmuplan.study.Valued;
import org.pmuplan.study.ZeroInjection;

class StudyFileTest {

    private static final String CLEAN = "# Étude\nzero-injection: propagate\nprohibited: [Orléans]\ncosts:\n"
            + "  relay: 1.5\n";

    private Samples samples;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    @Test
    void versionOneOpensWhole() {
        InputFiles files = InputFiles.create();
        Study study = files.study(Samples.fixture("study.yaml"));

        assertThat(study.simpleValues()).hasToString("{sites=bus,"
                + " buses=voltage-level, substations=substations.csv, transformers=voltage-change, taps=estimated,"
                + " zero-injection=simultaneous, monitoring=selective, bays=in-service, objective=cost,"
                + " tie-break=redundancy, redundancy=2, survive=line-loss, depth=3, max-sites=40, max-cost=1234.5,"
                + " max-channels=4, best-effort=true, solver=bpso, repair=random, time-limit=0.5,"
                + " seed=9007199254740993, alternatives=5, classify-sites=true, verify=true}");
        assertHoldsTheFixturesLists(study);
        assertThat(files.files()).map(file -> file.getFileName().toString())
                .containsExactly("study.yaml", "substations.csv", "sites.csv");
        assertThat(files.warnings()).isEmpty();
        assertThat(study.prohibited().items().get(1).origin()).endsWith("study.yaml, line 29");
        assertThat(study.mandatory().items().get(1).origin()).endsWith("sites.csv, line 3");
    }

    @Test
    void surviveTakesAListOrWordsWithCommas() {
        Study both = samples.study("survive: [Line_Loss, site-loss]");
        assertThat(both.failures()).containsExactly(Survive.SITE_LOSS, Survive.LINE_LOSS);
        assertThat(samples.study("survive: " + Summaries.assumptions(both).get("survive")).failures())
                .isEqualTo(both.failures());
        assertThat(samples.study("survive: []").failures()).isEmpty();
        assertThatThrownBy(() -> samples.study("taps: known\nsurvive: [site-loss, bus-loss]"))
                .hasMessageContaining("line 2: survive must be one of none, site-loss, line-loss, measurement-loss,"
                        + " not 'bus-loss'");
    }

    @Test
    void theManualNamesEveryKey() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("pmuplan.root"), "docs", "study.md"));
        assertThat(Study.keys()).allSatisfy(key -> assertThat(manual).containsPattern("[`{ ]" + key.name() + "[`:]"));
    }

    @Test
    void theAssumptionsReadBackAsTheSameStudy() {
        Study study = InputFiles.create().study(Samples.fixture("study.yaml"));
        Study again = samples.study(Summaries.assumptions(study).entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue()).collect(Collectors.joining("\n")));

        assertHoldsTheFixturesLists(again);
        assertThat(Summaries.assumptions(again)).isEqualTo(Summaries.assumptions(study));
    }

    private static void assertHoldsTheFixturesLists(Study study) {
        assertThat(study.substations().assignments()).containsExactly(
                new Substations.Assignment(Item.of("1"), "North"), new Substations.Assignment(Item.of("2"), "North"));
        assertThat(study.solverParameters()).isEqualTo(Map.of("particles", "20"));
        assertThat(study.scope()).isEqualTo(Scope.ALL.withMinKv(110).withCountries(Selection.of("FR", "NO"))
                .withAreas(Selection.of("North")));
        assertThat(Stream.of(study.addedZeroInjection(), study.removedZeroInjection(), study.prohibited(),
                study.mandatory(), study.measuredBuses(), study.criticalLines(), study.superCriticalLines(),
                study.observedTaps(), study.injectionMeters(), study.flowMeters())).containsExactly(Selection.of("4"),
                Selection.of("7"), Selection.of("SUB-2", "MARTI*"), Selection.of("SUB-3", "SUB-4"), Selection.of("007"),
                Selection.of("23-24", "tie-lines"), Selection.of("highest-kv"), Selection.of("all"), Selection.of("7"),
                Selection.of("2-3"));
        assertThat(study.criticalBuses().items()).containsExactly(Item.of("28"), Item.of("1e3").optional());
        assertThat(study.surviveFor().items()).containsExactly(Item.minKv(380));
        assertThat(study.knownBuses().items()).containsExactly(Item.minKv(500));
        assertThat(study.existingPmus()).containsExactly(BranchEnds.at("30"),
                new BranchEnds(Selection.of("6"), Selection.of("6-7", "6-8")));
        assertThat(study.existingRelays()).containsExactly(BranchEnds.of("9-11", "9"));
        assertThat(study.weights()).containsExactly(new Valued(Item.minKv(225), 2), Valued.of("28", 10),
                Valued.of("29", 0.25));
        assertThat(new double[] {study.costs().outage(), study.costs().concentrator(), study.costs().relay()})
                .containsExactly(30, 3.5, 1.25);
        assertThat(study.costs().pmus()).containsExactly(PmuModel.of(5, 6), PmuModel.of(9, 12).withName("Large"));
        assertThat(study.costs().devices()).isEqualTo(DeviceKinds.PMUS);
        assertThat(study.costs().substations()).containsExactly(Valued.of("SUB-12", 35));
    }

    @Test
    void idsStayAsTyped() {
        assertThat(texts(samples.study("prohibited: [007, NO, 1e3, 1.10, 0x1F, null, 2001-01-01, on, 1_0, ' A ']")
                .prohibited())).containsExactly("007", "NO", "1e3", "1.10", "0x1F", "null", "2001-01-01", "on", "1_0",
                " A ");
        assertThat(texts(InputFiles.create().study(samples.write("study.json", "{\"prohibited\": [1e3, 1.10]}"))
                .prohibited())).containsExactly("1e3", "1.10");
    }

    @Test
    void optionsWinOverTheFileAndTheFileOverTheDefaults() {
        Path file = samples.write("study.yaml", "max-channels: 3\ntaps: known\nzero-injection: local\n");
        Path table = samples.write("table.csv", "1,A\n");
        Study study = InputFiles.create().study(file, Study.builder().seed(7).taps(Taps.ESTIMATED).build(),
                Map.of("monitoring", "selective", "zero-injection", "propagate", "substations", table.toString()));

        assertThat(study.simpleValues()).containsEntry("seed", 7L).containsEntry("taps", "known")
                .containsEntry("zero-injection", "propagate").containsEntry("max-channels", 3);
        assertThat(study.substations().assignments()).containsExactly(new Substations.Assignment(Item.of("1"), "A"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithAMark(String charset) {
        assertIsClean(InputFiles.create(), ("\uFEFF" + CLEAN).getBytes(Charset.forName(charset)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void readsUtf16WithoutAMark(String charset) {
        assertIsClean(InputFiles.create(), CLEAN.getBytes(Charset.forName(charset)));
    }

    @Test
    void aLegacyCodePageIsAssumedWithAWarningOrGivenWithoutOne() {
        InputFiles guessing = InputFiles.create();
        assertIsClean(guessing, CLEAN.getBytes(Charset.forName("windows-1252")));
        assertThat(guessing.warnings()).singleElement().asString().contains("line 1", "Windows-1252");

        InputFiles told = InputFiles.create(Charset.forName("IBM850"));
        assertIsClean(told, CLEAN.getBytes(Charset.forName("IBM850")));
        assertThat(told.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "zero-injection: propagate\r\nprohibited: [Orléans]\r\ncosts:\r\n  relay: 1.5\r\n\u001A",
        "zero-injection: propagate\rprohibited: [Orléans]\rcosts:\r  relay: 1.5",
        "Zero-Injection: PROPAGATE\nPROHIBITED: Orléans\nCosts: {Relay: 1.5}",
        "zeroInjection: Propagate\nprohibited:\n- Orléans\n-\ncosts:\n  relay: 1,5",
        "---\n\nzero_injection :   propagate \t\nprohibited:\tOrléans\u00A0\n\t\ncosts: {relay: '1,5'}\ndepth: ~\n---",
        "zero-injection: propagate\nmandatory: &none []\nprohibited: [*none, Orléans]\ncosts: {relay: 15e-1}",
        "{\n\t\"zero-injection\": \"propagate\", // why\n\t\"prohibited\": [\"Orl\\u00e9ans\",],\n"
            + "\t\"depth\": null, \"costs\": {\"relay\": 1.5}}",
        "zero-injection:\u00A0propagate\nprohibited: Orléans\ncosts:\n\u00A0 relay: 1.5",
        "{zero-injection: propagate, prohibited: Orléans, costs: {relay: 1.5}}",
    })
    void readsWhatEditorsSave(String text) {
        assertIsClean(InputFiles.create(), text.getBytes(Charset.forName("UTF-8")));
    }

    private void assertIsClean(InputFiles files, byte[] bytes) {
        Study clean = Study.builder().zeroInjection(ZeroInjection.PROPAGATE).prohibited(Selection.of("Orléans"))
                .costs(Study.defaults().costs().toBuilder().relay(1.5).build()).build();
        assertThat(Summaries.assumptions(files.study(samples.write("study.yaml", bytes))))
                .isEqualTo(Summaries.assumptions(clean));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1250000", "1,250,000", "1.250.000", "1,250,000.00", "1.250.000,0", "1 250 000,0",
        "1\u202F250\u202F000", "1'250'000.0", "1.25e6"})
    void thousandsMayBeGroupedWhereThatIsPlain(String amount) {
        assertThat(samples.study("max-cost: " + amount).maxCost()).contains(1_250_000.0);
    }

    @Test
    void aKeyWithoutAValueGetsAWarning() {
        InputFiles files = InputFiles.create();
        files.study(samples.write("study.yaml", "taps: known\nprohibited:\n"));
        assertThat(files.warnings()).singleElement().asString().contains("line 2", "'prohibited' has no value");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("taps: known\nprohibted: A", 2, "nearest match is 'prohibited'"),
                arguments("costs:\n  outage: 1\n  rely: 2", 3, "nearest match is 'relay'"),
                arguments("taps: known\n\nTAPS: unknown", 3, "given twice, here and on line 1"),
                arguments("{\"taps\": \"known\",\n\"taps\": \"known\"}", 2, "given twice"),
                arguments("weights:\n  1: 2\n  1: 3", 3, "given twice"),
                arguments("future: 1\nversion: 2", 2, "version 2 is unknown"),
                arguments("seed: 1\ntaps: knwon", 2, "nearest match is 'known'"),
                arguments("depth: [1]", 1, "depth takes one value"),
                arguments("depth: -1", 1, "0 or more"),
                arguments("max-cost: 1,000", 1, "ambiguous"),
                arguments("max-cost: 1,000,5", 1, "must be a number"),
                arguments("costs: {relay: 1,5}", 1, "write 1.5 or 15"),
                arguments("weights: {7: 1,5}", 1, "write 1.5 or 15"),
                arguments("costs:\n  outage: -3", 2, "between 0 and"),
                arguments("costs: {outage:20}", 1, "a colon needs a space"),
                arguments("costs:\n  pmus: [{price: 5}]", 2, "needs a value for 'channels'"),
                arguments("seed: 1\nmax-channels: 2", 2, "needs monitoring: selective"),
                arguments("existing:\n\tpmus: 1", 2, "spaces, not tabs"),
                arguments("existing:\n  relays: [9-11]", 2, "such as 'branch: ...'"),
                arguments("existing:\n  pmus: [{bus: 1, branches: []}]", 2, "lists nothing"),
                arguments("prohibited: [*400]", 1, "begins with * needs quotes"),
                arguments("prohibited: &A", 1, "begins with & needs quotes"),
                arguments("prohibited: !A", 1, "begins with ! needs quotes"),
                arguments("prohibited: {min-kv: 1, file: a.csv}", 1, "needs one key"),
                arguments("seed: 1\nprohibited: {file: absent.csv}", 2, "absent.csv: no such file"),
                arguments("prohibited: {file: \"C:\\lists\\a.csv\"}", 1, "use single quotes"),
                arguments("substations: byname", 1, "model, by-name or a CSV file"),
                arguments("weights: [7]", 1, "needs its weight"),
                arguments("taps: known\n---\ntaps: unknown", 3, "second YAML document"),
                arguments("prohibited: [A,\nseed: 1", 2, "not valid YAML"),
                arguments("- taps", 1, "the study needs keys"),
                arguments("seed: 1\ntaps: \u0007", 2, "control character"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedWithItsLine(String text, int line, String cause) {
        assertThatThrownBy(() -> samples.study(text)).isInstanceOf(InputException.class)
                .hasMessageContaining("study.yaml, line " + line + ": ").hasMessageContaining(cause);
    }

    @Test
    void whatIsNoStudyAtAllIsNamed() {
        assertThatThrownBy(() -> samples.study("# nothing\n")).hasMessageContaining("study.yaml is empty");
        assertThatThrownBy(() -> samples.study("PK\3\4")).hasMessageContaining("save the sheet as CSV");
        assertThatThrownBy(() -> InputFiles.create().study(samples.folder())).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> InputFiles.create().study(samples.write("study.json", "{\n\"seed\": 1\n\"a\": 2}")))
                .hasMessageContaining("line 3: this is not valid JSON");
    }
}
