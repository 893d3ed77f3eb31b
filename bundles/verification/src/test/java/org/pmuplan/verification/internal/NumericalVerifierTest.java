package org.pmuplan.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.powsybl.iidm.network.Country;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.ValidationLevel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Verification;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Buses;
import org.pmuplan.study.Scope;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;
import org.pmuplan.study.Taps;
import org.pmuplan.study.ZeroInjection;

class NumericalVerifierTest {
    private static Study.Builder study(ZeroInjection rule) {
        return Study.builder().sites(Sites.BUS).zeroInjection(rule).verify(true);
    }

    private static Verification check(Network network, Study.Builder study, String... sites) {
        return PmuPlacement.find().check(network, study.build(), GivenPlan.ofSites(Selection.of(sites))).verification()
                .orElseThrow();
    }

    private static void assertProven(Verification proof, String state) {
        assertThat(proof.darkBuses()).isEmpty();
        assertThat(proof.observable()).isTrue();
        assertThat(proof.state()).as("%s", proof.notes()).isEqualTo(state);
        assertThat(proof.maxErrorPu()).isLessThan(1e-9);
    }

    @Test
    void usesAZeroInjectionOnlyWhereTheStudyAllowsIt() {
        Network network = Networks.chain().build();

        Verification with = check(network, study(ZeroInjection.PROPAGATE), "G");
        Verification without = check(network, study(ZeroInjection.NONE), "G");

        assertProven(with, "load-flow");
        assertThat(with.rank()).isEqualTo(3);
        assertThat(without.observable()).isFalse();
        assertThat(without.darkBuses()).containsExactly("L");
        assertThat(without.defeatedBuses()).isEmpty();
        assertThat(List.of(without.rank(), without.unknowns())).containsExactly(2, 3);
    }

    @Test
    void namesTheBusesWhereProportionalLinesDefeatTheRule() {
        Verification defeated = check(Networks.twins(60).build(), study(ZeroInjection.SIMULTANEOUS), "G");

        assertThat(defeated.observable()).isFalse();
        assertThat(defeated.defeatedBuses()).containsExactly("A", "B");
        assertThat(defeated.rank()).isEqualTo(4);
        assertProven(check(Networks.twins(25).build(), study(ZeroInjection.SIMULTANEOUS), "G"), "load-flow");
    }

    @Test
    void nearlyProportionalLinesAmplifyNoise() {
        Verification proof = check(Networks.twins(60.01).build(), study(ZeroInjection.SIMULTANEOUS), "G");

        assertThat(proof.observable()).isTrue();
        assertThat(proof.noise().subList(0, 2)).allMatch(bus -> bus.factor() > 10)
                .extracting(Verification.Amplification::bus).containsExactly("B", "A");
        assertThat(proof.noise().subList(2, 5)).allMatch(bus -> bus.factor() < 1.1);
    }

    @Test
    void aLoneVoltageReadingPassesItsNoiseOn() {
        Verification proof = check(Networks.chain().build(), study(ZeroInjection.NONE).knownBuses(Selection.of("G")));

        // The generator holds 1.02 per unit.
        assertThat(proof.noise()).singleElement()
                .satisfies(bus -> assertThat(bus.factor()).isCloseTo(1.02, within(1e-4)));
    }

    @Test
    void anUnmeasuredBranchWithoutImpedanceDefeatsTheBalanceBesideIt() {
        Network network = Networks.chain().load("M", 400).line("Z", "M", 0).build();

        Verification proof = check(network, study(ZeroInjection.PROPAGATE).knownBuses(Selection.of("M")), "G");

        assertThat(proof.defeatedBuses()).containsExactly("L");
    }

    @ParameterizedTest
    @CsvSource({"known, none", "known, propagate", "known, simultaneous", "unknown, local", "unknown, propagate",
        "estimated, none", "estimated, propagate", "estimated, simultaneous"})
    void ourAdmittancesAgreeWithTheLoadFlowOnEveryKindOfEquipment(String taps, String rule) {
        Study.Builder study = study(ZeroInjection.NONE).set("taps", taps).set("zero-injection", rule);

        assertProven(check(Networks.everything(), study, "all"), "load-flow");
        assertProven(PmuPlacement.run(Networks.everything(), study.build()).verification().orElseThrow(), "load-flow");
    }

    @Test
    void makesUpAStateForANetworkWithoutLoadValues() {
        Network network = Networks.everything();
        network.setMinimumAcceptableValidationLevel(ValidationLevel.EQUIPMENT);
        network.getLoads().forEach(load -> load.setP0(Double.NaN));
        network.getTwoWindingsTransformer("B-B2").getRatioTapChanger().unsetTapPosition();
        network.getShuntCompensator("shunt-A").unsetSectionCount();
        Study.Builder study = study(ZeroInjection.PROPAGATE).taps(Taps.KNOWN);

        assertProven(PmuPlacement.run(network, study.build()).verification().orElseThrow(), "synthetic");
        assertThat(check(network, study, "G").darkBuses()).contains("C", "E").doesNotContain("G", "A", "B");
    }

    @Test
    void makesUpAStateWhereTheLoadFlowDiverges() {
        Network network = Networks.chain().build();
        network.getLoad("load-L").setP0(1e5);

        Verification proof = check(network, study(ZeroInjection.PROPAGATE), "G");

        assertProven(proof, "synthetic");
        assertThat(proof.notes()).singleElement().asString().contains("found no solution");
    }

    @Test
    void saysWhereTheStudyDeniesARealInjection() {
        Network network = Networks.chain().load("M", 400).line("L", "M", 9).build();

        Verification proof = check(network, study(ZeroInjection.PROPAGATE).addedZeroInjection(Selection.of("L")), "G");

        assertProven(proof, "synthetic");
        assertThat(proof.notes()).singleElement().asString().contains("zero injection at L");
    }

    @Test
    void fillsInOnlyTheIslandsWithoutASupply() {
        Network network = Networks.chain().load("P", 400).load("Q", 400).line("P", "Q", 8).generator("R", 400)
                .load("T", 400).line("R", "T", 8).build();

        Verification proof = check(network, study(ZeroInjection.PROPAGATE), "G", "P", "T");

        assertProven(proof, "load-flow");
        assertThat(proof.notes()).singleElement().asString().endsWith(": P and Q.");
    }

    @Test
    void takesMetersExistingDevicesAndKnownBuses() {
        Network network = Networks.chain().load("M", 400).load("N", 400).load("O", 400).line("L", "M", 9)
                .line("M", "N", 9).line("N", "O", 9).build();
        Study.Builder study = study(ZeroInjection.NONE).existingRelays(List.of(BranchEnds.of("G-Z", "G")))
                .flowMeters(Selection.of("Z-L")).injectionMeters(Selection.of("L")).knownBuses(Selection.of("O"));

        Verification proof = check(network, study);

        assertThat(proof.darkBuses()).containsExactly("N");
        assertThat(proof.state()).isEqualTo("load-flow");
        assertThat(proof.notes()).singleElement().asString().contains("meters");
    }

    @Test
    void metersAloneGiveNoAngle() {
        Study.Builder study = study(ZeroInjection.SIMULTANEOUS).flowMeters(Selection.of("all"))
                .injectionMeters(Selection.of("G", "L"));

        assertThat(check(Networks.chain().build(), study).darkBuses()).containsExactly("G", "Z", "L");
    }

    @Test
    void anInjectionMeterAddsNothingToFlowMetersOnAllItsLines() {
        Network network = Networks.chain().load("M", 400).load("N", 400).line("L", "M", 9).line("M", "N", 9).build();
        Study.Builder study = study(ZeroInjection.SIMULTANEOUS).removedZeroInjection(Selection.of("Z"))
                .flowMeters(Selection.of("L-M", "M-N")).injectionMeters(Selection.of("M"));

        assertThat(check(network, study, "G").darkBuses()).containsExactly("L", "M", "N");
    }

    @Test
    void seesThroughATransformerOnlyWithItsTap() {
        Network network = new Networks().generator("G", 400).load("G2", 225).transformer("G", "G2").build();

        assertThat(check(network, study(ZeroInjection.PROPAGATE), "G").darkBuses()).containsExactly("G2");
        assertProven(check(network, study(ZeroInjection.PROPAGATE).taps(Taps.KNOWN), "G"), "load-flow");
    }

    @Test
    void saysWhatRestsOnEstimatedTaps() {
        Network network = new Networks().generator("G", 400).bus("A", 400).bus("A2", 225).load("L", 225)
                .line("G", "A", 16).transformer("A", "A2").line("A2", "L", 9).build();
        Study.Builder study = study(ZeroInjection.PROPAGATE).taps(Taps.ESTIMATED);

        Verification proof = check(network, study, "G", "L");

        assertProven(proof, "load-flow");
        assertThat(proof.notes()).singleElement().asString().contains("taps", "1 transformer");
    }

    @Test
    void followsTheScope() {
        Study study = study(ZeroInjection.PROPAGATE).taps(Taps.KNOWN).scope(Scope.ALL.withMinKv(200)).build();

        assertProven(PmuPlacement.run(Networks.everything(), study).verification().orElseThrow(), "load-flow");
    }

    @Test
    void measuresTieLinesFromInsideACountry() {
        Network network = Networks.everything();
        network.getSubstations().forEach(place -> place.setCountry(Country.FR));
        network.getSubstation("S-F").setCountry(Country.BE);
        Study study = study(ZeroInjection.PROPAGATE).scope(Scope.ALL.withCountries(Selection.of("FR"))).build();

        assertProven(PmuPlacement.run(network, study).verification().orElseThrow(), "load-flow");
    }

    @Test
    void makesUpAStateWhereMergedBusesDiffer() {
        Network network = Networks.chain().busBeside("Z2", "Z").shunt("Z2").line("Z2", "L", 50).build();

        assertProven(check(network, study(ZeroInjection.PROPAGATE).buses(Buses.VOLTAGE_LEVEL), "VL-G"), "synthetic");
    }

    @Test
    void aBudgetMayLeaveBusesDark() {
        PlacementResult result = PmuPlacement.run(Networks.everything(), study(ZeroInjection.NONE).maxSites(1).build());
        Verification proof = result.verification().orElseThrow();

        assertThat(proof.observable()).isTrue();
        assertThat(proof.defeatedBuses()).isEmpty();
        assertThat(proof.darkBuses()).isNotEmpty();
    }
}
