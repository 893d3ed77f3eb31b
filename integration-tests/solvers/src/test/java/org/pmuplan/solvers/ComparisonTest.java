package org.pmuplan.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.powsybl.iidm.network.Network;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.pmuplan.InputException;
import org.pmuplan.cases.CaseReader;
import org.pmuplan.compare.Comparison;
import org.pmuplan.compare.Comparison.Row;
import org.pmuplan.compare.Formulation;
import org.pmuplan.compare.Lineup;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.iidm.RunOptions;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Status;
import org.pmuplan.solver.Monitor;
import org.pmuplan.solver.Progress;
import org.pmuplan.study.Costs;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;

class ComparisonTest {

    private static final Network IEEE_30 = CaseReader.read("ieee:30", Map.of()).network();
    private static final Network IEEE_118 = CaseReader.read("ieee:118", Map.of()).network();
    private static final Lineup SOLVERS = Lineup.ALL.withFormulations(List.of());
    private static final Lineup FORMULATIONS = Lineup.ALL.withSolvers(List.of());

    private static Comparison compare(Network network, Study.Builder study, Lineup lineup) {
        return PmuPlacement.find().compare(network, study.build(), lineup, RunOptions.DEFAULT);
    }

    private static Assessment plan(Row row) {
        return row.result().orElseThrow().assessment();
    }

    @Test
    void gapsAreToTheOptimum() {
        Comparison comparison = compare(IEEE_118, Study.builder().solver("greedy")
                .solverParameters(Map.of("polish", "false")), SOLVERS);
        assertThat(comparison.solvers()).hasSize(PmuPlacement.find().solvers().size());
        int optimum = PmuPlacement.run(IEEE_118, Study.defaults()).siteIds().size();
        assertThat(comparison.measure()).isEqualTo("sites");
        assertThat(comparison.bound()).contains((double) optimum);
        assertThat(comparison.boundIsOptimum()).isTrue();
        assertThat(comparison.solvers()).anyMatch(row -> row.gap().orElseThrow() > 0).allSatisfy(row -> {
            assertThat(row.gap()).contains((double) (plan(row).siteIds().size() - optimum) / optimum);
            assertThat(row.result().orElseThrow().study().solverParameters().isEmpty())
                    .isEqualTo(!row.name().equals("greedy"));
        });
    }

    @Test
    void aBoundThatNoPlanMeetsIsNotCalledTheOptimum() {
        Comparison comparison = compare(IEEE_118, Study.builder().solver("greedy")
                .solverParameters(Map.of("polish", "false")), SOLVERS.withSolvers(List.of("Greedy")));
        assertThat(comparison.bound()).isPresent();
        assertThat(comparison.boundIsOptimum()).isFalse();
    }

    @Test
    void underABudgetARefusalIsARowAndTheGapIsOnCoverage() {
        Comparison comparison = compare(IEEE_30, Study.builder().maxSites(4),
                SOLVERS.withSolvers(List.of("bpso", "greedy", "exact")));
        List<Row> rows = comparison.solvers();
        assertThat(rows.get(0).reason()).contains("the solver bpso cannot honour max-sites");
        assertThat(rows.get(0).result()).isEmpty();
        double most = plan(rows.get(2)).coverage();
        assertThat(comparison.measure()).isEqualTo("coverage");
        assertThat(rows.get(1).gap()).contains((most - plan(rows.get(1)).coverage()) / most);
    }

    @Test
    void eachFormulationKeepsItsOwnRule() {
        List<Row> rows = compare(IEEE_30, Study.builder(), FORMULATIONS).formulations();
        assertThat(rows).extracting(Row::name).containsExactly("substation-coverage", "selective-monitoring",
                "fewest-bus-pmus", "three-channels", "four-channels", "all-taps", "relays-only");
        assertThat(rows).allSatisfy(row -> assertThat(row.gap()).contains(0.0));
        List<Assessment> plans = rows.stream().map(ComparisonTest::plan).toList();
        assertThat(plans.get(0).siteIds()).hasSize(7);
        assertThat(plans.get(0).cost()).isEqualTo(201);
        assertThat(plans.get(1).cost()).isLessThan(201);
        assertThat(plans.get(2).siteIds()).allMatch(id -> !id.startsWith("S")).hasSizeGreaterThan(7);
        assertThat(plans.subList(2, 6)).allMatch(plan -> plan.relays() == 0);
        assertThat(plans.get(3).bills()).allMatch(bill -> bill.measurements() <= 3);
        assertThat(plans.get(4).bills()).allMatch(bill -> bill.measurements() <= 4)
                .anyMatch(bill -> bill.measurements() == 4);
        assertThat(plans.get(5).observedTaps()).hasSize(4);
        assertThat(plans.get(6).pmus()).isZero();
    }

    @Test
    void anInfeasibleFormulationIsARowWithItsCause() {
        List<Row> rows = compare(IEEE_30, Study.builder().superCriticalLines(Selection.of("all")),
                FORMULATIONS.withFormulations(List.of(Formulation.THREE_CHANNELS, Formulation.RELAYS_ONLY)))
                .formulations();
        assertThat(rows.get(0).result().orElseThrow().status()).isEqualTo(Status.INFEASIBLE);
        assertThat(rows.get(0).reason().orElseThrow()).startsWith("infeasible: ").contains("max-channels 3");
        assertThat(rows.get(0).gap()).isEmpty();
        assertThat(rows.get(1).reason()).isEmpty();
    }

    @Test
    void aPriceListWithoutPmusRulesOutOnlyThePmuFormulations() {
        Study.Builder study = Study.builder().costs(Costs.builder().pmus(List.of()).build());
        assertThat(compare(IEEE_30, study, FORMULATIONS).formulations()).filteredOn(row -> row.reason().isEmpty())
                .extracting(Row::name).containsExactly("substation-coverage", "selective-monitoring", "relays-only");
    }

    @Test
    void aSolverThatFindsNoPlanIsARow() {
        Study.Builder study = Study.builder().maxSites(1).measuredBuses(Selection.of("1", "30"));
        assertThat(compare(IEEE_30, study, SOLVERS.withSolvers(List.of("greedy"))).solvers().get(0).reason()
                .orElseThrow()).contains("found no plan within max-sites 1");
    }

    @Test
    void aMistakeIsAnErrorRatherThanARow() {
        assertThatThrownBy(() -> compare(IEEE_30, Study.builder().prohibited(Selection.of("nowhere")), SOLVERS))
                .isInstanceOf(InputException.class).hasMessageContaining("nowhere");
        assertThatThrownBy(() -> compare(IEEE_30, Study.builder(), SOLVERS.withSolvers(List.of("bspo"))))
                .hasMessageContaining("the nearest match is 'bpso'");
        assertThatThrownBy(() -> compare(IEEE_30, Study.builder().solverParameters(Map.of("particles", "5")),
                SOLVERS.withSolvers(List.of("bpso")))).hasMessageContaining("for the solver exact");
        assertThatThrownBy(() -> compare(IEEE_30, Study.builder(), SOLVERS.withSolvers(List.of())))
                .hasMessageContaining("nothing to compare");
    }

    @Test
    void cancellingKeepsTheRowsSoFar() {
        AtomicBoolean sawAPlan = new AtomicBoolean();
        Monitor impatient = new Monitor() {
            @Override
            public boolean cancelled() {
                return sawAPlan.get();
            }

            @Override
            public void onProgress(Progress progress) {
                sawAPlan.set(true);
            }
        };
        List<Row> rows = PmuPlacement.find().compare(IEEE_30, Study.defaults(),
                SOLVERS.withSolvers(List.of("greedy", "bpso")), RunOptions.DEFAULT.withMonitor(impatient)).solvers();
        assertThat(plan(rows.get(0)).meetsStudy()).isTrue();
        assertThat(rows.get(1).reason()).contains("cancelled before it started");
    }
}
