package org.pmuplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pmuplan.InputException;
import org.pmuplan.grid.Position;
import org.pmuplan.plan.Bill;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.study.Costs;
import org.pmuplan.study.Located;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.study.Valued;

/** Prices as planners write them, cost lines, and the keys that only name things. */
class PricesTest {

    @TempDir
    Path folder;

    private List<String> warnings(String yaml) {
        InputFiles files = InputFiles.create();
        files.study(new Samples(folder).write("study.yaml", yaml));
        return files.warnings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
        "120 000,00 €|120000", "120\u202F000,50\u00A0€|120000.5", "$120,000.00|120000",
        "$120,000|120000", "€ 120.000,00|120000", "CHF 120'000.25|120000.25", "120000 EUR|120000",
        "£1,250,000|1250000"})
    void readsAPriceWithItsCurrency(String typed, double price) {
        Costs costs = new Samples(folder).study("costs:\n  outage: " + typed + "\n  substations: {file: table.csv}",
                "substation;price\nA;" + typed).costs();
        assertThat(List.of(costs.outage(), costs.substations().get(0).value())).containsOnly(price);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"costs: {outage: 120.000 €}|ambiguous", "costs: {outage: 120 k€}|be a number",
        "costs: {outage: 1.2 M€}|be a number", "costs: {outage: 5 €, relay: $1}|nothing is converted",
        "{currency: USD, costs: {outage: 5 €}}|nothing is converted", "max-cost: 1000000,2000000|looks like two",
        "max-cost: 1000,500|looks like two", "costs: {per-channel: {Relay: 2}}|named 'Relay' already",
        "costs: {per-channel: {a: 1}, per-substation: {A: 1}}|already", "step-names: [2027, 2027]|names that differ",
        "positions: {A: [-102, 31]}|between -90 and 90", "positions: {A: [31 E, 2]}|cannot be '31 E'"})
    void refusesWhatWouldBeMisread(String yaml, String cause) {
        assertThatThrownBy(() -> new Samples(folder).study(yaml)).isInstanceOf(InputException.class)
                .hasMessageContaining("line 1").hasMessageContaining(cause);
    }

    @Test
    void warnsOfDefaultPricesBesideRealMoney() {
        assertThat(warnings("costs: {outage: 60000}")).singleElement().asString()
                .contains("a PMU costs 5", "set concentrator, pmus and relay too");
        assertThat(warnings("currency: EUR")).singleElement().asString().contains("an outage costs 20");
        assertThat(warnings("costs: {outage: 25}")).isEmpty();
        assertThat(warnings("costs: {outage: 60000, concentrator: 4, relay: 900, devices: relays}")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"substation;price\nA;10\nB;20\nTotal;30", "A;10\nB;20\nTOTAL (2 sites);30 €",
        "substation;price\nA;10\nB;20\n;30"})
    void passesOverARowOfTotalsWithANote(String table) {
        String yaml = "costs: {substations: {file: table.csv}}";
        assertThat(new Samples(folder).study(yaml, table).costs().substations()).extracting(Valued::value)
                .containsExactly(10.0, 20.0);
        assertThat(warnings(yaml)).singleElement().asString().contains("taken for the totals");
    }

    @Test
    void aLastRowThatIsNoSumIsNoTotal() {
        Samples samples = new Samples(folder);
        assertThatThrownBy(() -> samples.study("costs: {substations: {file: table.csv}}", "site;price\nA;1\nB;2\n;4"))
                .hasMessageContaining("the row has no site");
        assertThat(Samples.texts(samples.study("prohibited: {file: table.csv}", "site\nA\nTOTAL").prohibited()))
                .containsExactly("A", "TOTAL");
    }

    @Test
    void namesOnlyTheColumnsThatNoKeyUses() {
        new Samples(folder).write("table.csv", "Substation,Outage,Fibre,Owner\nA,1,2,us");
        assertThat(warnings("costs: {substations: {file: table.csv}, per-substation: {fibre: {price: 1, substations:"
                + " {file: table.csv}}}}")).singleElement().asString().endsWith("this column is passed over: 'Owner'");
    }

    @Test
    void theOutageIsNotTakenForACostLine() {
        assertThatThrownBy(() -> new Samples(folder).study("costs: {per-substation: {fibre: {price: 1, substations:"
                + " {file: table.csv}}}}", "Substation,Outage\nA,1")).hasMessageEndingWith("has no column 'fibre'");
    }

    @Test
    void aRowMayGiveSeveralVoltages() {
        assertThat(Samples.texts(new Samples(folder).study("measured-buses: {file: table.csv}",
                "Substation;kV\nA;400 kV / 225 kV\nB;1.32E+02").measuredBuses()))
                .containsExactly("{name: A, kv: 400}", "{name: A, kv: 225}", "{name: B, kv: 132}");
    }

    @Test
    void readsPositionsAsMapsGiveThem() {
        assertThat(new Samples(folder).study("positions: table.csv",
                "Long;Name;Lat\n2,352;A;48,856\n102.25° W;B;31°30′ N").positions()).extracting(Located::position)
                .containsExactly(new Position(48.856, 2.352), new Position(31.5, -102.25));
    }

    @Test
    void linesStandApartInTheBillAndAllNewKeysComeBackFromAResult() {
        Samples samples = new Samples(folder);
        Study study = samples.study("""
                title: "Réseau: 2027"
                currency: €
                step-names: [2027, next year]
                positions: [{A: [48.5, -2.25]}, {for: {min-kv: 300, min-lines: 2}, value: [1, 2]}]
                measured-buses: [{name: B, kv: 380 kV}, {optional: {min-mw: 5, source: [wind, hydro], has: facts}}]
                costs:
                  per-channel: {wiring: 0.1}
                  per-substation: {labour: 7, fibre: {price: 1, substations: {E: 30}}}
                """);
        PlacementResult result = Results.check(Results.chain("Béziers"), study,
                GivenPlan.ofSites(Selection.of("B", "E")));

        assertThat(result.assessment().bills()).extracting(Bill::lineCosts).containsExactly(
                Map.of("labour", 7.0, "fibre", 1.0, "wiring", 0.4),
                Map.of("labour", 7.0, "fibre", 30.0, "wiring", 0.2));
        assertThat(result.cost()).isEqualTo(99.6);
        assertThat(Results.csv(result)).contains("labour-cost,fibre-cost,wiring-cost", ",7,30,0.2");
        assertThat(Summaries.of(result)).contains("€99.60 = ", "+ labour 14 + fibre 31 + wiring 0.6");
        Study again = InputFiles.create().study(samples.write("result.json", Results.json(result)));
        assertThat(again).extracting(Study::title, Study::currency, Study::stepNames, Study::positions,
                Study::measuredBuses, back -> back.costs().lines()).containsExactly(Optional.of("Réseau: 2027"),
                Optional.of("€"), List.of("2027", "next year"), study.positions(), study.measuredBuses(),
                study.costs().lines());
    }
}
