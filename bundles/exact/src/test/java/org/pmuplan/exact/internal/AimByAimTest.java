package org.pmuplan.exact.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.planner.Planner;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Status;
import org.pmuplan.solver.Monitor;
import org.pmuplan.study.Costs;
import org.pmuplan.study.Item;
import org.pmuplan.study.Study;
import org.pmuplan.study.Valued;
import org.pmuplan.testkit.Draw;
import org.pmuplan.testkit.Sketch;

class AimByAimTest {
    private static final Planner PLANNER = new Planner(List.of(new ExactSolver()));
    private static final Map<String, String> MERGING_ONLY = Map.of("table-limit", "0", "option-limit", "4096",
            "reductions", "false");

    /** One more site would save far more than a usual site costs, so the first weight lets the tie-break win. */
    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e6, 1e10})
    void aDearSiteStaysWhereItSavesASite(double outage) {
        Grid grid = Sketch.lines("1-2 2-3 " + IntStream.range(4, 60).mapToObj(bus -> bus + "-" + (bus + 1))
                .collect(Collectors.joining(" "))).grid();
        String middle = grid.substations().get(1).toString();
        PlacementResult result = PLANNER.place(grid, Study.builder().solverParameters(MERGING_ONLY).costs(Costs
                .builder().substations(List.of(new Valued(Item.of(middle), outage))).build()).build(), Monitor.NONE);

        assertThat(result.siteIds()).hasSize(1 + 57 / 3).contains(middle);
        assertThat(result.provenAims()).containsExactly(Measure.SITES, Measure.COST);
    }

    @Test
    void wheneverItIsStoppedTheAimsThatItCallsProvenAreAtTheirBest() {
        Grid grid = Draw.grid(Draw.random(1), 120, 200);
        Study study = Study.builder().solverParameters(MERGING_ONLY).build();
        PlacementResult best = PLANNER.place(grid, study, Monitor.NONE);
        int[] byProvenAims = new int[3];
        for (int patience = 0; byProvenAims[2] == 0; patience += 1 + patience / 8) {
            AtomicInteger polls = new AtomicInteger(patience);
            PlacementResult stopped = PLANNER.place(grid, study, new Monitor() {
                @Override
                public boolean cancelled() {
                    return polls.decrementAndGet() < 0;
                }
            });

            assertThat(Measure.compare(stopped.provenAims(), stopped.assessment(), best.assessment())).isZero();
            assertThat(stopped.provenAims().size() == 2).isEqualTo(stopped.status() == Status.OPTIMAL);
            byProvenAims[stopped.provenAims().size()]++;
        }
        assertThat(byProvenAims).doesNotContain(0);
    }
}
