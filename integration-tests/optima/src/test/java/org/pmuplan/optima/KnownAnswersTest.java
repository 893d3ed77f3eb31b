package org.pmuplan.optima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.powsybl.cgmes.conformity.Cgmes3Catalog;
import com.powsybl.iidm.network.Network;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pmuplan.grid.Bus;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.iidm.RunOptions;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Status;
import org.pmuplan.solver.Monitor;
import org.pmuplan.solver.Progress;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Costs;
import org.pmuplan.study.Item;
import org.pmuplan.study.PmuModel;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;
import org.pmuplan.study.Substations;
import org.pmuplan.study.Survive;
import org.pmuplan.study.Taps;
import org.pmuplan.study.TieBreak;
import org.pmuplan.study.Transformers;
import org.pmuplan.study.ZeroInjection;

/** The known answers that take more than command-line options. */
class KnownAnswersTest {

    private static PlacementResult optimum(Network network, Study.Builder study) {
        PlacementResult result = PmuPlacement.run(network, study.build());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        return result;
    }

    /** HiGHS ends its whole search here with a bound one below the optimum. */
    @Test
    @EnabledIfSystemProperty(named = "pmuplan.slow", matches = "true", disabledReason = "needs -Pslow")
    void aTightlyMeshedGridIsProven() {
        assumeTrue(Files.exists(Reference.file("../meshed")), "no meshed grids beside the reference networks");
        PlacementResult result = optimum(Reference.fresh("../meshed/case9591_goc.m.xz"), Study.builder());
        assertThat(result.siteIds()).hasSize(2365);
        assertThat(result.cost()).isEqualTo(68953);
    }

    @ParameterizedTest
    @CsvSource({"100000000, 1000000000, 49, 900000087", "1000000000, 9000000086, 48, 9000000084"})
    void aBudgetOfBillionsIsKeptToTheUnit(double outage, double budget, int observed, double cost) {
        PlacementResult result = optimum(Reference.network("ieee:57"),
                Study.builder().costs(Costs.builder().outage(outage).build()).maxCost(budget));
        assertThat(result.assessment().observedBuses()).isEqualTo(observed);
        assertThat(result.cost()).isEqualTo(cost);
    }

    @ParameterizedTest
    @CsvSource({"83286750.30, 14", "83286750.29, 12"})
    void aBudgetOfMillionsIsKeptToTheCent(double budget, int observed) {
        Costs costs = Costs.builder().outage(30239710).concentrator(3627702.80).relay(952393.80)
                .pmus(List.of(PmuModel.of(4549045.70, 6))).build();
        assertThat(optimum(Reference.network("ieee:14"), Study.builder().costs(costs).maxCost(budget)).assessment()
                .observedBuses()).isEqualTo(observed);
    }

    @ParameterizedTest
    @CsvSource({"case118.m, 107, 34", "case300.m, 184, 77", "case2383wp.m, 2215, 723"})
    void bothEndsOfTheHighestVoltageLines(String file, int substations, int opened) {
        PlacementResult result = optimum(Reference.network(file), Study.builder()
                .transformers(Transformers.VOLTAGE_CHANGE).superCriticalLines(Selection.of("highest-kv")));
        assertThat(result.grid().substations()).hasSize(substations);
        assertThat(result.siteIds()).hasSize(opened);
    }

    @ParameterizedTest
    @CsvSource({"case118.m, 58, 1583", "case2383wp.m, 1463, 38926"})
    void theLossOfAnyMeasurement(String file, int substations, double cost) {
        PlacementResult result = optimum(Reference.network(file),
                Study.builder().taps(Taps.KNOWN).survive(Survive.MEASUREMENT_LOSS));

        assertThat(result.siteIds()).hasSize(substations);
        assertThat(result.cost()).isEqualTo(cost);
    }

    @Test
    void ieee30() {
        PlacementResult result = optimum(Reference.network("ieee:30"), Study.builder());
        assertThat(result.grid().substations()).hasSize(26);
        assertThat(result.siteIds()).hasSize(7);
        assertThat(result.cost()).isEqualTo(201);
    }

    @Test
    void ieee30WithAUtilitysConstraints() {
        PlacementResult result = optimum(Reference.network("ieee:30"), Study.builder().prohibited(Selection.of("2"))
                .criticalBuses(Selection.of("28")).criticalLines(Selection.of("23-24"))
                .superCriticalLines(Selection.of("12-13")).existingPmus(List.of(BranchEnds.at("30"))));
        assertThat(result.siteIds()).hasSize(9);
        assertThat(result.cost()).isEqualTo(250);
    }

    @Test
    void case14WithoutOneTransformer() {
        Network network = Reference.fresh("case14.m");
        network.getTwoWindingsTransformer("TWT-4-7").remove();
        // Without the transformer, bus 7 is a substation of its own.
        Substations regrouped = Substations.mapped("test", List.of(new Substations.Assignment(Item.of("7"), "SUB-7")));
        Study.Builder study = Study.builder().zeroInjection(ZeroInjection.PROPAGATE).substations(regrouped);
        assertThat(optimum(network, study).siteIds()).containsExactly("SUB-4", "SUB-5");
        assertThat(optimum(network, study.sites(Sites.BUS)).siteIds()).containsExactlyInAnyOrder("BUS-2", "BUS-6",
                "BUS-9");
        study.prohibited(Selection.of("SUB-4"));
        assertThat(optimum(network, study).siteIds()).hasSize(4);
        assertThat(optimum(network, study.sites(Sites.SUBSTATION)).siteIds()).hasSize(4);
    }

    @Test
    @EnabledIfSystemProperty(named = "pmuplan.slow", matches = "true", disabledReason = "needs -Pslow")
    void cgmesSmallGrid() {
        PlacementResult result = optimum(Network.read(Cgmes3Catalog.smallGrid().dataSource()), Study.builder());
        assertThat(result.grid().buses()).hasSize(118).filteredOn(Bus::isFictitious).hasSize(3);
        assertThat(result.grid().substations()).hasSize(105);
        assertThat(result.siteIds()).hasSize(30);
    }

    @Test
    void theFrenchGridHasNoDeviceOnATeePoint() {
        PlacementResult result = optimum(Reference.network("rte7k.xiidm.bz2"), Study.builder());
        assertThat(result.grid().buses()).hasSize(6428).filteredOn(Bus::isFictitious).hasSize(900);
        assertThat(result.siteIds()).hasSize(1699);
    }

    /** Elimination alone and HiGHS alone must agree. With symmetry detection on, HiGHS has "proven" 5,909 here. */
    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void theLossOfAnySiteOnAContinentalGrid(String reductions) {
        assertThat(optimum(Reference.network("case9241pegase.m"), Study.builder().sites(Sites.BUS).taps(Taps.KNOWN)
                .survive(Survive.SITE_LOSS).tieBreak(TieBreak.NONE).solverParameters(Map.of("reductions", reductions)))
                .siteIds()).hasSize(5908);
    }

    @Test
    void syntheticSubstationsAreFoundByName() {
        Network network = Reference.network("case_ACTIVSg2000.m");
        assertThat(PmuPlacement.find().inspect(network, Study.builder().substations(Substations.BY_NAME).build())
                .grid().substations()).hasSize(1250);
    }

    @Test
    void aCancelledSolveReturnsAValidPlanAndAnHonestBound() {
        AtomicBoolean hasPlan = new AtomicBoolean();
        Monitor monitor = new Monitor() {
            @Override
            public boolean cancelled() {
                return hasPlan.get();
            }

            @Override
            public void onProgress(Progress progress) {
                hasPlan.compareAndSet(false, progress.gap().isPresent());
            }
        };
        Study study = Study.builder().sites(Sites.BUS).taps(Taps.KNOWN).tieBreak(TieBreak.NONE).build();
        PlacementResult result = PmuPlacement.run(Reference.network("case_ACTIVSg2000.m"), study,
                RunOptions.DEFAULT.withMonitor(monitor));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.assessment().observedBuses()).isEqualTo(2000);
        assertThat(result.lowerBound().orElseThrow()).isBetween(400.0, 512.0);
        assertThat(result.notes()).anyMatch(note -> note.startsWith("cancelled"));
    }
}
