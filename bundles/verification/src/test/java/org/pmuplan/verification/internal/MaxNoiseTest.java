package org.pmuplan.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.powsybl.iidm.network.Network;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pmuplan.InputException;
import org.pmuplan.iidm.NetworkState;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.iidm.RunOptions;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Status;
import org.pmuplan.plan.Unmet;
import org.pmuplan.study.Instruments;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;
import org.pmuplan.study.ZeroInjection;

class MaxNoiseTest {
    private static Study.Builder study() {
        return Study.builder().sites(Sites.BUS).zeroInjection(ZeroInjection.SIMULTANEOUS);
    }

    private static PlacementResult check(Network network, Study.Builder study, String... sites) {
        return PmuPlacement.find().check(network, study.build(), GivenPlan.ofSites(Selection.of(sites)));
    }

    @Test
    void evenTheWidestLimitRulesOutADefeatedBus() {
        Study.Builder study = study().prohibited(Selection.of("Y", "Z")).mandatory(Selection.of("G")).verify(true);

        PlacementResult plain = PmuPlacement.run(Networks.twins(60).build(), study.build());
        PlacementResult limited = PmuPlacement.run(Networks.twins(60).build(), study.maxNoise(1000.0).build());

        assertThat(plain.verification().orElseThrow().defeatedBuses()).containsExactly("A", "B");
        assertThat(limited.status()).isEqualTo(Status.OPTIMAL);
        assertThat(limited.siteIds()).hasSize(2);
        assertThat(limited.verification().orElseThrow().observable()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"greedy", "bpso", "rsn", "annealing", "genetic", "spanning-tree"})
    void theHeuristicsKeepToIt(String solver) {
        PlacementResult result = PmuPlacement.run(Networks.twins(60.01).build(), study().solver(solver)
                .prohibited(Selection.of("Y", "Z")).maxNoise(3.0).verify(true).build());

        assertThat(result.unmet()).isEmpty();
        assertThat(result.verification().orElseThrow().noise().get(0).factor()).isLessThan(3);
    }

    @Test
    void withNoTimeOnlyTheNoisyBusesAreAdded() {
        PlacementResult result = PmuPlacement.run(Networks.twins(60.01).build(), study().timeLimit(0)
                .mandatory(Selection.of("G")).maxNoise(3.0).verify(true).build());

        assertThat(result.siteIds()).hasSizeBetween(2, 3);
        assertThat(result.verification().orElseThrow().noise().get(0).factor()).isLessThan(3);
    }

    @Test
    void aLimitThatNoPlanMeetsNamesTheBuses() {
        Study.Builder study = study().prohibited(Selection.of("Y", "Z", "A", "B")).maxNoise(3.0);

        PlacementResult result = PmuPlacement.run(Networks.twins(60.01).build(), study.build());

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.unmet()).extracting(Unmet::requirement, Unmet::subject)
                .containsExactly(tuple("max-noise", "A"), tuple("max-noise", "B"));
        assertThat(result.unmet().get(0).cause()).contains("noise factor of", "above max-noise 3", "prohibited");
    }

    @Test
    void aBusThatIsExcusedFromTheLimitIsStillRecovered() {
        PlacementResult result = PmuPlacement.run(Networks.twins(60).build(), study().maxNoise(0.01).bestEffort(true)
                .prohibited(Selection.of("Y", "Z")).mandatory(Selection.of("G")).verify(true).build());

        assertThat(result.unmet()).hasSize(5);
        assertThat(result.verification().orElseThrow().defeatedBuses()).isEmpty();
    }

    @Test
    void aCheckListsADarkBusOnce() {
        assertThat(check(Networks.chain().build(), Study.builder().sites(Sites.BUS).maxNoise(3.0), "G").unmet())
                .extracting(Unmet::requirement, Unmet::subject).containsExactly(tuple("observed", "L"));
    }

    @Test
    void holdsInEachState() {
        List<NetworkState> states = List.of(NetworkState.of(Networks.twins(25).build()).withName("calm"),
                NetworkState.of(Networks.twins(60.01).build()).withName("twinned"));
        Study study = study().maxNoise(3.0).instruments(Instruments.of(1, 1)).build();

        PlacementResult one = PmuPlacement.find().check(states, study, GivenPlan.ofSites(Selection.of("G")),
                RunOptions.DEFAULT);

        assertThat(one.unmet()).hasSize(2).allSatisfy(unmet -> assertThat(unmet.cause()).contains("twinned"));
        assertThat(one.verification().orElseThrow().errorPercent().get("A")).isGreaterThan(10);
        assertThat(PmuPlacement.run(states, study).verification().orElseThrow().noise().get(0).factor()).isLessThan(3);
    }

    @ParameterizedTest
    @CsvSource({"max-sites, 3, max-sites", "max-cost, 90, max-cost", "depth, 1, depth", "taps, estimated, taps",
        "max-noise, 0, above 0", "max-noise, 1001, at most 1000"})
    void isRefusedByNameWhereItCannotHold(String key, String value, String cause) {
        assertThatThrownBy(() -> study().maxNoise(3.0).set(key, value).build()).isInstanceOf(InputException.class)
                .hasMessageContainingAll("max-noise", cause);
    }

    @Test
    void onlyAnUncheckedDeductionGetsAWarning() {
        Network network = Networks.chain().build();

        assertThat(check(network, study(), "G").notes()).singleElement().asString().contains("deduced", "max-noise");
        assertThat(check(network, study(), "Z").notes()).isEmpty();
        assertThat(check(network, study().verify(true), "G").notes()).isEmpty();
        assertThat(check(network, study().maxNoise(3.0), "G").notes()).isEmpty();
    }

    @Test
    void saysWhenItRestsOnAMadeUpState() {
        Network network = Networks.chain().build();
        network.getLoad("load-L").setP0(1e5);

        assertThat(check(network, study().maxNoise(3.0), "G").notes()).singleElement().asString()
                .startsWith("max-noise: the state is synthetic");
    }
}
