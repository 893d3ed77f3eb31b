package org.pmuplan.iidm.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.powsybl.commons.io.TreeDataFormat;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.test.EurostagTutorialExample1Factory;
import com.powsybl.iidm.network.test.FourSubstationsNodeBreakerFactory;
import com.powsybl.iidm.network.test.ThreeWindingsTransformerNetworkFactory;
import com.powsybl.iidm.serde.NetworkSerDe;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pmuplan.InputException;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Buses;
import org.pmuplan.study.Scope;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;

class InstalledDevicesTest {

    static Stream<Network> networks() {
        return Stream.of(EurostagTutorialExample1Factory.create(), EurostagTutorialExample1Factory.createWithTieLine(),
                FourSubstationsNodeBreakerFactory.create(), ThreeWindingsTransformerNetworkFactory.create());
    }

    @ParameterizedTest
    @MethodSource("networks")
    void thisYearsPlanIsNextYearsExistingInEveryFormat(Network network) {
        PlacementResult plan = check(network, Study.defaults(), network.getSubstations().iterator().next().getId());
        assertThat(devices(network)).as("a run alone records nothing").isEmpty();
        InstalledDevices.record(network, plan);

        for (TreeDataFormat format : TreeDataFormat.values()) {
            PlacementResult nextYear = check(NetworkSerDe.copy(network, format), Study.defaults());
            assertThat(existingEnds(nextYear)).as(format.name()).isNotEmpty().containsExactlyInAnyOrderElementsOf(
                    plan.assessment().plan().ends().stream().mapToObj(end -> label(plan, end)).toList());
            assertThat(nextYear.assessment().observedBuses()).isEqualTo(plan.assessment().observedBuses());
        }
    }

    @Test
    void aSecondPlanAddsToTheFirst() {
        Network network = EurostagTutorialExample1Factory.create();
        InstalledDevices.record(network, check(network, Study.defaults(), "P1"));
        InstalledDevices.record(network, check(network, Study.defaults(), "P2"));
        assertThat(existingEnds(check(network, Study.defaults()))).hasSize(2 * network.getBranchCount());
    }

    @Test
    void recordsThePmuChannelsAndRelaysOfTheBill() {
        Network network = EurostagTutorialExample1Factory.create();
        for (int i = 0; i < 3; i++) {
            network.newLine().setId("extra" + i).setBus1("NHV1").setBus2("NHV2").setR(1).setX(1).add();
        }
        InstalledDevices.record(network, check(network, Study.defaults(), "P1"));
        assertThat(devices(network)).hasSize(7).containsOnlyOnce(Device.RELAY);
    }

    @Test
    void aDeviceOnAnOpenBranchOrOutOfScopeGivesANote() {
        Network network = EurostagTutorialExample1Factory.create();
        InstalledDevices.record(network, check(network, Study.defaults(), "P1"));
        network.getLine("NHV1_NHV2_1").getTerminal1().disconnect();

        PlacementResult result = check(network, Study.builder().scope(Scope.ALL.withMinKv(300)).build());
        assertThat(existingEnds(result)).containsExactly("NHV1_NHV2_2 at NHV1");
        assertThat(result.notes()).anyMatch(note -> note.contains("not used") && note.contains("NHV1_NHV2_1"));
    }

    @Test
    void devicesAreFoundWhenBusesAreMerged() {
        Network network = FourSubstationsNodeBreakerFactory.create();
        InstalledDevices.install(network.getLine("LINE_S2S3").getTerminal2(), Device.PMU);
        assertThat(existingEnds(check(network, Study.builder().buses(Buses.VOLTAGE_LEVEL).build())))
                .containsExactly("LINE_S2S3 at S3VL1");
    }

    @Test
    void theStudysOwnDevicesStayAndNoneIsAddedTwice() {
        Network network = EurostagTutorialExample1Factory.create();
        InstalledDevices.install(network.getLine("NHV1_NHV2_1").getTerminal1(), Device.PMU);
        Study own = Study.builder().existingPmus(List.of(BranchEnds.at("NLOAD"))).build();
        Study twice = InstalledDevices.addTo(InstalledDevices.addTo(own, network), network);
        assertThat(twice.existingPmus()).hasSize(2).contains(BranchEnds.at("NLOAD"));
    }

    @Test
    void refusesAnotherNetworksPlanAndOtherEquipment() {
        PlacementResult plan = check(EurostagTutorialExample1Factory.create(), Study.defaults(), "P1");
        Network other = EurostagTutorialExample1Factory.create();
        other.getTwoWindingsTransformer("NGEN_NHV1").remove();

        assertThatThrownBy(() -> InstalledDevices.record(other, plan)).isInstanceOf(InputException.class)
                .hasMessageContaining("NGEN_NHV1");
        assertThatThrownBy(() -> InstalledDevices.install(other.getLoad("LOAD").getTerminal(), Device.PMU))
                .hasMessageContaining("LOAD is no line or transformer");
        assertThat(devices(other)).isEmpty();
    }

    @Test
    void readsVersionOne() throws IOException {
        NetworkSerDe.validate(fixture("", ""));
        Line line = NetworkSerDe.read(fixture("", "")).getLine("W-E");
        assertThat(InstalledDevices.at(line.getTerminal1())).contains(Device.PMU);
        assertThat(InstalledDevices.at(line.getTerminal2())).contains(Device.RELAY);
    }

    @Test
    void refusesASideThatIsNotThereAndALaterVersion() {
        assertThatThrownBy(() -> NetworkSerDe.read(fixture("side2", "side3"))).hasMessageContaining("no such side");
        assertThatThrownBy(() -> NetworkSerDe.read(fixture("side", "end"))).hasMessageContaining("later version");
    }

    private static InputStream fixture(String text, String replacement) throws IOException {
        try (InputStream in = InstalledDevicesTest.class.getResourceAsStream(
                "/extension/installed-devices-1_0.xiidm")) {
            return new ByteArrayInputStream(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace(text, replacement).getBytes(StandardCharsets.UTF_8));
        }
    }

    private static PlacementResult check(Network network, Study study, String... sites) {
        return PmuPlacement.find().check(network, study, GivenPlan.ofSites(Selection.of(sites)));
    }

    private static List<String> existingEnds(PlacementResult result) {
        return IntStream.range(0, 2 * result.grid().branches().size()).filter(result.problem()::isExisting)
                .mapToObj(end -> label(result, end)).toList();
    }

    private static String label(PlacementResult result, int end) {
        return result.grid().branches().get(end / 2).id() + " at "
                + result.grid().buses().get(result.grid().busAt(end)).id();
    }

    private static List<Device> devices(Network network) {
        List<Device> devices = new ArrayList<>();
        for (Connectable<?> equipment : network.getConnectables()) {
            for (Terminal end : equipment.getTerminals()) {
                InstalledDevices.at(end).ifPresent(devices::add);
            }
        }
        return devices;
    }
}
