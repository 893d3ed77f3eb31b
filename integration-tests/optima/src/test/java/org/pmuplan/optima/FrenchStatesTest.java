package org.pmuplan.optima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.powsybl.iidm.network.Network;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.pmuplan.cases.CaseReader;
import org.pmuplan.iidm.NetworkState;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.Growth;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Status;
import org.pmuplan.study.Study;

/** The French grid on several dates. A separate program computed the numbers of substations and of dark buses. */
class FrenchStatesTest {

    private static Network state(String name) {
        Path file = Reference.file("../states/" + name);
        assumeTrue(Files.exists(file), () -> "there is no " + file);
        return CaseReader.read(file.toString(), Map.of()).network();
    }

    @Test
    @EnabledIfSystemProperty(named = "pmuplan.slow", matches = "true", disabledReason = "needs -Pslow")
    void januaryAndJune() {
        Network january = Reference.network("rte7k.xiidm.bz2");
        Network june = state("rte7k-2021-06-19.xiidm.bz2");
        PlacementResult both = PmuPlacement.run(NetworkState.ofNetworks(List.of(january, june)), Study.defaults());
        assertThat(both.status()).isEqualTo(Status.OPTIMAL);
        assertThat(both.growth()).containsExactly(new Growth(1, 1699, 1699, true), new Growth(2, 1736, 37, true));
        assertThat(both.cost()).isEqualTo(50_157);
        assertThat(PmuPlacement.run(june, Study.defaults()).siteIds()).hasSize(1721);
        assertThat(dark(june, GivenPlan.of(both))).isZero();

        GivenPlan old = GivenPlan.of(PmuPlacement.run(january, Study.defaults()));
        assertThat(dark(june, old)).isEqualTo(128);
        assertThat(dark(june, GivenPlan.ofSites(old.sites()))).isEqualTo(74);
        assertThat(PmuPlacement.run(june, Study.builder().keep(List.of(old)).build()).status())
                .isEqualTo(Status.OPTIMAL);
    }

    private static int dark(Network network, GivenPlan plan) {
        Assessment check = PmuPlacement.find().check(network, Study.defaults(), plan).assessment();
        return check.requiredBuses() - check.observedBuses();
    }

    @Test
    void theHighestVoltagesOnFourDates() {
        List<Network> dates = Stream.of("2021-01-11", "2021-11-29", "2022-03-07", "2023-01-23")
                .map(date -> state("tht-" + date + ".xiidm.gz")).toList();
        assertThat(dates.stream().map(date -> PmuPlacement.run(date, Study.defaults()).siteIds().size()))
                .containsExactlyInAnyOrder(421, 423, 426, 432);
        PlacementResult all = PmuPlacement.run(NetworkState.ofNetworks(dates), Study.defaults());
        assertThat(List.of(all.status(), all.siteIds().size(), all.cost()))
                .containsExactly(Status.OPTIMAL, 445, 12_820.0);
    }
}
