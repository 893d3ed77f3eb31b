package org.pmuplan.exact.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.planner.Planner;
import org.pmuplan.mip.MipBackend;
import org.pmuplan.mip.MipControl;
import org.pmuplan.mip.MipModel;
import org.pmuplan.mip.MipResult;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Status;
import org.pmuplan.plan.Unmet;
import org.pmuplan.solver.Monitor;
import org.pmuplan.solver.Progress;
import org.pmuplan.solver.SolverUnavailableException;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Objective;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.study.TieBreak;
import org.pmuplan.study.ZeroInjection;
import org.pmuplan.testkit.Draw;
import org.pmuplan.testkit.DrawnMoney;
import org.pmuplan.testkit.Sketch;

class ExactSolverTest {

    private static final Map<String, String> BACKEND_ONLY = Map.of("table-limit", "0", "reductions", "false");
    private static final Grid GRID = Draw.grid(Draw.random(1), 120, 200);

    private static PlacementResult place(Grid grid, Study.Builder study) {
        return new Planner(List.of(new ExactSolver())).place(grid, study.build(), Monitor.NONE);
    }

    @Test
    void beyondBruteForceReductionsAndEliminationAgreeWithTheBackendAlone() {
        for (long seed = 0; seed < BruteForceTest.DRAWS / 25; seed++) {
            Random random = Draw.random(seed);
            Grid grid = Draw.grid(random, 25, 40);
            Study study = Draw.study(random, grid, seed % 6 == 0).toBuilder().bestEffort(true).maxChannels(null)
                    .maxSites(null).maxCost(null).build();
            PlacementResult quick = place(grid, study.toBuilder());
            PlacementResult plain = place(grid, study.toBuilder().solverParameters(BACKEND_ONLY));
            assertThat(List.of(quick.status(), plain.status())).containsOnly(Status.OPTIMAL);
            assertThat(Measure.compare(Measure.of(study), quick.assessment(), plain.assessment())).as("seed %d", seed)
                    .isZero();
        }
    }

    /** Meshes too wide for any table, alone and tied together by a budget. */
    @Test
    void beyondBruteForceMergingAgreesWithTheBackendAlone() {
        LongStream.range(0, BruteForceTest.DRAWS / 75).forEach(ExactSolverTest::assertBothAgreeOnAMesh);
    }

    /** HiGHS cycles on these with an objective beside the row that asks for a unit less, or errs in a single run. */
    @ParameterizedTest
    @ValueSource(longs = {120, 276, 414, 591, 1512, 1875})
    void theBackendProvesHugeAimsOnRareMeshes(long seed) {
        assertBothAgreeOnAMesh(seed);
    }

    private static void assertBothAgreeOnAMesh(long seed) {
        Random random = Draw.random(seed);
        Grid mesh = Sketch.lines(IntStream.range(0, 110).mapToObj(line -> 1 + line % 60 + "-"
                + (1 + (line + 1 + random.nextInt(20)) % 60)).collect(Collectors.joining(" "))).grid();
        Study.Builder study = DrawnMoney.inCents(new Draw(seed, mesh, Study.defaults()), random).toBuilder()
                .maxSites(seed % 3 == 0 ? (Integer) (1 + random.nextInt(12)) : null);
        PlacementResult merged = place(mesh, study.solverParameters(Map.of("table-limit", "0", "option-limit",
                "16384")));
        PlacementResult plain = place(mesh, study.solverParameters(BACKEND_ONLY));
        assertThat(List.of(merged.status(), plain.status())).as("seed %d", seed).containsOnly(Status.OPTIMAL);
        assertThat(Measure.compare(Measure.of(plain.study()), merged.assessment(), plain.assessment()))
                .as("seed %d", seed).isZero();
    }

    /** The backend must find the plan again when it is given just that plan's cost, and a cent less must not do. */
    @Test
    void beyondBruteForceTheBackendCountsCents() {
        for (long seed = 0; seed < BruteForceTest.DRAWS / 50; seed++) {
            Random random = Draw.random(seed);
            Grid grid = Draw.grid(random, 25, 40);
            Study study = DrawnMoney.inCents(new Draw(seed, grid, Study.defaults()), random).toBuilder()
                    .objective(Objective.COST).weights(List.of()).build();
            Assessment cheapest = place(grid, study.toBuilder()).assessment();
            Study.Builder plain = study.toBuilder().solverParameters(BACKEND_ONLY);
            List<PlacementResult> results = List.of(place(grid, plain), place(grid, plain.maxCost(cheapest.cost())),
                    place(grid, plain.maxCost(Math.max(0, Math.rint(100 * cheapest.cost() - 1) / 100))));
            assertThat(results).as("seed %d", seed).allMatch(result -> result.status() == Status.OPTIMAL);
            assertThat(results.subList(0, 2)).as("seed %d", seed).allMatch(result -> result.cost() == cheapest.cost()
                    && result.assessment().coverage() == cheapest.coverage());
            assertThat(results.get(2).assessment().coverage() < cheapest.coverage()).isEqualTo(cheapest.cost() > 0);
        }
    }

    @Test
    void thePlanIsTheSameOnAnyNumberOfThreads() {
        Study.Builder study = Study.builder().zeroInjection(ZeroInjection.PROPAGATE).tieBreak(TieBreak.NONE);
        assertThat(place(GRID, study.solverParameters(Map.of("table-limit", "0", "threads", "1"))).siteIds())
                .isEqualTo(place(GRID, study.solverParameters(Map.of("table-limit", "0", "threads", "4"))).siteIds());
    }

    @Test
    void progressStaysOnBothSidesOfTheOptimum() {
        List<Progress> heard = new CopyOnWriteArrayList<>();
        Study study = Study.builder().zeroInjection(ZeroInjection.PROPAGATE).solverParameters(BACKEND_ONLY).build();
        int optimum = new Planner(List.of(new ExactSolver())).place(GRID, study, new Monitor() {
            @Override
            public void onProgress(Progress progress) {
                heard.add(progress);
            }
        }).siteIds().size();
        assertThat(heard).hasSizeGreaterThan(1).allMatch(progress -> progress.best().orElse(optimum) >= optimum
                && progress.bound().orElse(optimum) <= optimum);
        assertThat(heard.get(heard.size() - 1).gap()).hasValue(0);
    }

    @Test
    void withoutABackendOnlyWhatNeedsOneIsRefused() {
        ExactSolver solver = new ExactSolver();
        solver.activate();
        Planner planner = new Planner(List.of(solver));
        assertThat(planner.place(GRID, Study.defaults(), Monitor.NONE).status()).isEqualTo(Status.OPTIMAL);
        Study.Builder wide = Study.builder().maxSites(5);
        assertThat(planner.place(GRID, wide.build(), Monitor.NONE).status()).isEqualTo(Status.OPTIMAL);
        assertThatThrownBy(() -> planner.place(GRID, wide.solverParameters(BACKEND_ONLY).build(), Monitor.NONE))
                .isInstanceOf(SolverUnavailableException.class).hasMessageContaining("pmuplan-highs");
    }

    @Test
    void aBackendThatOverspendsProvesNothing() {
        ExactSolver solver = new ExactSolver();
        solver.addBackend(new MipBackend() {
            @Override
            public String name() {
                return "lax";
            }

            @Override
            public Optional<String> whyUnusable() {
                return Optional.empty();
            }

            @Override
            public MipResult solve(MipModel model, MipControl control) {
                return MipResult.optimal(model.columns().stream().mapToDouble(MipModel.Column::upper).toArray(), 0);
            }
        });
        PlacementResult result = new Planner(List.of(solver)).place(GRID, Study.builder().maxCost(99.99)
                .solverParameters(BACKEND_ONLY).build(), Monitor.NONE);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.cost()).isPositive().isLessThan(100);
        assertThat(result.notes()).contains("the MIP backend ended its search without a proof");
    }

    @Test
    void aLimitThatRulesOutTheRequirementsIsNamed() {
        Study.Builder study = Study.builder().monitoring(Monitoring.SELECTIVE).maxChannels(1)
                .prohibited(Selection.of("2", "3"));
        Grid star = Sketch.lines("1-2 1-3").grid();
        PlacementResult result = place(star, study);
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.unmet()).extracting(Unmet::cause).singleElement().asString()
                .startsWith("no plan within max-channels 1 meets all requirements; in the closest one, BUS-");
        assertThat(place(star, study.bestEffort(true)).assessment().observedBuses()).isEqualTo(2);
    }

    @Test
    void badParametersAreErrors() {
        assertThatThrownBy(() -> place(GRID, Study.builder().solverParameters(Map.of("thread", "2"))))
                .hasMessageEndingWith("the nearest match is 'threads'");
        assertThatThrownBy(() -> place(GRID, Study.builder().solverParameters(Map.of("threads", "0"))))
                .hasMessageContaining("between 1 and");
        assertThatThrownBy(() -> place(GRID, Study.builder().solverParameters(Map.of("mip.no-such", "1"))))
                .hasMessageContaining("no option no_such");
    }
}
