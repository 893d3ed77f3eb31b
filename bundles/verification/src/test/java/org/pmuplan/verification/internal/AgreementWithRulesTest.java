package org.pmuplan.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.powsybl.iidm.network.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pmuplan.cases.CaseReader;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.iidm.RunOptions;
import org.pmuplan.plan.Observed;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Problem;
import org.pmuplan.plan.Verification;
import org.pmuplan.solver.Monitor;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.study.Taps;
import org.pmuplan.study.ZeroInjection;

/** With ordinary admittances, the estimator and the strongest topological rule must find the same dark buses. */
class AgreementWithRulesTest {
    private final Network network = CaseReader.read("ieee:57", Map.of()).network();
    private final Study.Builder study = Study.builder().zeroInjection(ZeroInjection.SIMULTANEOUS);

    @Test
    void aPlanFailsWithoutAnyOneOfItsSites() {
        PlacementResult best = PmuPlacement.run(network, study.build());
        assertThat(best.siteIds()).isNotEmpty();
        for (int site : best.assessment().plan().sites().stream().toArray()) {
            BitSet rest = best.assessment().plan().sites();
            rest.clear(site);

            assertFailsWhereTheRulesSay(best.problem(), best.problem().open(rest));
        }
    }

    @ParameterizedTest
    @EnumSource(Taps.class)
    void randomMeasurementsAndInjectionMeters(Taps taps) {
        Grid grid = problem().grid();
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            study.taps(taps).monitoring(Monitoring.SELECTIVE)
                    .injectionMeters(some(grid.buses().stream().map(Bus::id), random));
            Problem problem = problem();
            BitSet sites = new BitSet();
            BitSet ends = new BitSet();
            random.ints(6, 0, problem.sites().size()).forEach(sites::set);
            sites.stream().flatMap(site -> Arrays.stream(problem.sites().get(site).freeEnds()))
                    .filter(end -> random.nextInt(4) > 0).forEach(ends::set);

            assertFailsWhereTheRulesSay(problem, Plan.of(sites, ends));
        }
    }

    private Problem problem() {
        return PmuPlacement.find().inspect(network, study.build(), RunOptions.DEFAULT);
    }

    private static Selection some(Stream<String> ids, Random random) {
        return Selection.of(ids.filter(id -> random.nextInt(8) == 0).toArray(String[]::new));
    }

    private void assertFailsWhereTheRulesSay(Problem problem, Plan plan) {
        PlacementResult result = PlacementResult.builder(problem, problem.assess(plan)).build();
        List<String> unobserved = IntStream.range(0, result.grid().buses().size())
                .filter(bus -> result.assessment().observed(bus) == Observed.NO)
                .mapToObj(bus -> result.grid().buses().get(bus).id()).toList();

        Verification proof = new NumericalVerifier().verify(network, result, Monitor.NONE);

        assertThat(proof.observable()).as("%s", plan).isFalse();
        assertThat(proof.darkBuses()).as("%s", plan).isEqualTo(unobserved);
    }
}
