package org.pmuplan.iidm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.powsybl.iidm.network.Country;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.extensions.Coordinate;
import com.powsybl.iidm.network.extensions.SubstationPositionAdder;
import com.powsybl.iidm.network.test.DanglingLineNetworkFactory;
import com.powsybl.iidm.network.test.EurostagTutorialExample1Factory;
import com.powsybl.iidm.network.test.FourSubstationsNodeBreakerFactory;
import com.powsybl.iidm.network.test.ThreeWindingsTransformerNetworkFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pmuplan.InputException;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Position;
import org.pmuplan.study.Study;

class TranslationTest {

    private static Grid grid(Network network) {
        return PmuPlacement.find().inspect(network, Study.defaults()).grid();
    }

    private static List<String> zeroInjection(Network network) {
        return grid(network).buses().stream().filter(bus -> !bus.hasInjection()).map(Bus::id).toList();
    }

    @Test
    void busBreakerBusesKeepTheirConfiguredIds() {
        Network network = EurostagTutorialExample1Factory.create();
        network.getSubstation("P1").newExtension(SubstationPositionAdder.class).withCoordinate(new Coordinate(48, 2))
                .add();
        Grid grid = grid(network);
        assertThat(grid.buses()).extracting(Bus::id).containsExactly("NGEN", "NHV1", "NHV2", "NLOAD");
        assertThat(List.of(grid.substations().size(), grid.lineCount(), grid.transformerCount())).containsOnly(2);
        assertThat(grid.buses().get(0).position()).contains(new Position(48, 2));
    }

    @Test
    void equipmentDecidesWhatInjectsWhateverItsState() {
        Network network = EurostagTutorialExample1Factory.create();
        network.getGenerator("GEN").getTerminal().disconnect();
        network.getLoad("LOAD").setP0(0).setQ0(0);
        network.getVoltageLevel("VLHV1").newShuntCompensator().setId("SHUNT").setBus("NHV1").setSectionCount(1)
                .newLinearModel().setBPerSection(1e-5).setMaximumSectionCount(1).add().add();
        assertThat(zeroInjection(network)).containsExactly("NHV1", "NHV2");
        network.getVoltageLevel("VLHV2").newBattery().setId("BATTERY").setBus("NHV2").setTargetP(0).setTargetQ(0)
                .setMinP(0).setMaxP(1).add();
        assertThat(zeroInjection(network)).containsExactly("NHV1");
    }

    @Test
    void anUnpairedDanglingLineInjects() {
        Network network = EurostagTutorialExample1Factory.create();
        network.getVoltageLevel("VLHV1").newDanglingLine().setId("HALF").setBus("NHV1").setP0(0).setQ0(0).setR(1)
                .setX(1).add();
        assertThat(zeroInjection(network)).containsExactly("NHV2");
    }

    @Test
    void aTieLineIsOneBranchAndNoInjection() {
        Network network = EurostagTutorialExample1Factory.createWithTieLine();
        assertThat(grid(network).branches()).filteredOn(branch -> branch.kind() == Branch.Kind.TIE_LINE).hasSize(2)
                .allMatch(branch -> branch.aliases().size() >= 2);
        assertThat(zeroInjection(network)).containsExactly("NHV1", "NHV2");
    }

    @Test
    void aLineBetweenCountriesIsATieLine() {
        Network network = EurostagTutorialExample1Factory.create();
        assertThat(grid(network).branches().get(0).kind()).isEqualTo(Branch.Kind.LINE);
        network.getSubstation("P2").setCountry(Country.BE);
        assertThat(grid(network).branches().get(0).kind()).isEqualTo(Branch.Kind.TIE_LINE);
    }

    @Test
    void openBranchesMakeIslandsAndANote() {
        Network network = EurostagTutorialExample1Factory.create();
        network.getLines().forEach(line -> line.getTerminal2().disconnect());
        Grid grid = grid(network);
        assertThat(grid.islands()).containsExactly(List.of(0, 1), List.of(2, 3));
        assertThat(grid.notes()).containsExactly(
                "2 branches that are not connected at both ends are left out (NHV1_NHV2_1 and NHV1_NHV2_2)");
    }

    @Test
    void aFictitiousVoltageLevelHoldsNoSite() {
        Network network = EurostagTutorialExample1Factory.create();
        network.getVoltageLevel("VLHV2").setFictitious(true);
        assertThat(grid(network).buses()).filteredOn(Bus::isFictitious).extracting(Bus::id).containsExactly("NHV2");
    }

    @Test
    void threeWindingsAreLegsAroundAStar() {
        Network network = ThreeWindingsTransformerNetworkFactory.create();
        Grid grid = grid(network);
        assertThat(grid.branches()).extracting(Branch::id).containsExactly("3WT_leg1", "3WT_leg2", "3WT_leg3");
        assertThat(grid.transformerCount()).isEqualTo(1);
        assertThat(grid.buses()).filteredOn(Bus::isFictitious).extracting(Bus::id).containsExactly("3WT_star");
        network.getThreeWindingsTransformer("3WT").getLeg3().getTerminal().disconnect();
        assertThat(grid(network).branches()).hasSize(2);
    }

    @Test
    void nodeBreakerBusesFollowTheSwitches() {
        Network network = FourSubstationsNodeBreakerFactory.create();
        Grid grid = grid(network);
        assertThat(grid.buses()).hasSize(5).anyMatch(bus -> bus.aliases().containsAll(List.of("S1VL2_BBS1",
                "S1VL2_BBS2")));
        assertThat(grid.notes()).anyMatch(note -> note.startsWith("2 HVDC lines are no branch"));
        network.getSwitch("S1VL2_COUPLER").setOpen(true);
        assertThat(grid(network).notes()).anyMatch(note -> note.startsWith("1 bus with no branch in service"));
    }

    @Test
    void aNetworkWithNoBranchIsAnError() {
        assertThatThrownBy(() -> grid(DanglingLineNetworkFactory.create())).isInstanceOf(InputException.class)
                .hasMessageContaining("no bus to observe");
    }
}
