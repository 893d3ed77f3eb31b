package org.pmuplan.it.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pmuplan.exact.internal.ExactSolver;
import org.pmuplan.heuristics.internal.Greedy;
import org.pmuplan.internal.planner.Planner;
import org.pmuplan.plan.Curve;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Stage;
import org.pmuplan.plan.StageBudgets;
import org.pmuplan.plan.Status;
import org.pmuplan.sample.feature.Areas;
import org.pmuplan.solver.Monitor;
import org.pmuplan.solver.UnsupportedStudyException;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Objective;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Step;
import org.pmuplan.study.Study;
import org.pmuplan.study.StudyKey;
import org.pmuplan.testkit.Draw;
import org.pmuplan.testkit.Referee.Verdict;

/** The feature in random mixes with all that a study can ask, against every plan. */
class AreasBruteForceTest {

    private static final long DRAWS = Long.getLong("pmuplan.draws", Boolean.getBoolean("pmuplan.slow") ? 1500 : 500);
    private static final Planner PLANNER = new Planner(List.of(new ExactSolver(), new Greedy()));

    private static void forDraws(long first, long count, UnaryOperator<Draw> change, Consumer<DrawnAreas> test) {
        LongStream.range(first, first + count).mapToObj(Draw::of).map(change).map(DrawnAreas::new).forEach(drawn -> {
            try {
                test.accept(drawn);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(drawn + ": " + e.getMessage(), e);
            }
        });
    }

    private static PlacementResult assertOptimal(DrawnAreas drawn, PlacementResult result) {
        Optional<Verdict> optimum = drawn.allPlans().stream().filter(Verdict::valid).min(drawn.referee::compare);
        Verdict found = drawn.judge(result.assessment().plan());
        assertThat(found.withinLimits()).isTrue();
        assertThat(result.cost()).isEqualTo(found.cost().doubleValue());
        if (optimum.isEmpty()) {
            assertThat(result.unmet()).isNotEmpty();
            assertThat(result.status()).isEqualTo(drawn.study.bestEffort() ? Status.OPTIMAL : Status.INFEASIBLE);
        } else {
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(found.valid()).isTrue();
            assertThat(drawn.referee.compare(found, optimum.get())).as("%s against %s", found, optimum).isZero();
        }
        return result;
    }

    private static PlacementResult assertOptimal(DrawnAreas drawn) {
        return assertOptimal(drawn, PLANNER.place(drawn.draw.states(), drawn.study, Monitor.NONE));
    }

    @Test
    void exactProvesTheOptimumOrThatThereIsNone() {
        int[] charged = {0};
        forDraws(0, DRAWS, draw -> draw,
                drawn -> charged[0] += assertOptimal(drawn).assessment().charges().isEmpty() ? 0 : 1);
        assertThat(charged[0]).isGreaterThan((int) DRAWS / 5);
    }

    @Test
    void soDoesTheMipBackendAlone() {
        forDraws(1_000_000, DRAWS / 8, draw -> draw.with(draw.study().toBuilder()
                .solverParameters(Map.of("table-limit", "0", "reductions", "false")).build()),
                AreasBruteForceTest::assertOptimal);
    }

    /** Closing a leaf would be wrong here, where its neighbour lies in a dearer or a fuller area. */
    @Test
    void noShortcutCutsOffTheOptimumOfATree() {
        forDraws(2_000_000, DRAWS, any -> {
            Random random = Draw.random(any.seed());
            return new Draw(any.seed(), Draw.grid(random, 3 + random.nextInt(3), 5),
                    Study.builder().monitoring(Monitoring.SELECTIVE).objective(Objective.values()[random.nextInt(2)])
                            .build());
        }, AreasBruteForceTest::assertOptimal);
    }

    @Test
    void aCurveCoversTheMostThatEachSumBuysWithItsTravel() {
        int[] points = {0};
        forDraws(3_000_000, DRAWS / 5, draw -> draw.with(draw.study().toBuilder().maxSites(null).maxCost(null).build()),
                drawn -> PLANNER.curve(drawn.draw.states(), drawn.study, Objective.COST, 3, Monitor.NONE).curve()
                        .ifPresent(curve -> {
                            List<Verdict> all = drawn.allPlans();
                            for (Curve.Point point : curve.points()) {
                                assertThat(point.assessment().coverage()).isEqualTo(all.stream()
                                        .filter(plan -> plan.withinLimits() && plan.cost()
                                                .doubleValue() <= point.budget())
                                        .mapToDouble(plan -> plan.coverage().doubleValue()).max().orElseThrow());
                                points[0]++;
                            }
                        }));
        assertThat(points[0]).isGreaterThan((int) DRAWS / 10);
    }

    @Test
    void aRollOutEndsInAnOptimumAndPaysForTravelInTheStepThatNeedsIt() {
        int[] steps = {0};
        forDraws(4_000_000, DRAWS / 5, draw -> Draw.atSmallPrices(draw.seed()), drawn -> {
            List<Stage> stages = assertOptimal(drawn, PLANNER.stage(drawn.draw.states(), drawn.study,
                    new StageBudgets(Objective.COST, List.of(45.0, 45.0)), Monitor.NONE)).stages();
            for (int step = 0; step < Math.min(2, stages.size()); step++) {
                Verdict soFar = drawn.judge(stages.get(step).assessment().plan());
                assertThat(soFar.withinLimits()).isTrue();
                assertThat(soFar.cost()).isLessThanOrEqualTo(BigDecimal.valueOf(45L * (step + 1)));
                steps[0]++;
            }
        });
        assertThat(steps[0]).isGreaterThan((int) DRAWS / 10);
    }

    /** Whole substations on one grid are never opened twice, so the steps cost what the plan does. */
    @Test
    void aProgrammeEndsInAnOptimumAndCoversTheMostThatItsFirstMoneyBuysWithTravel() {
        int[] programmes = {0};
        forDraws(6_000_000, DRAWS / 4, any -> {
            Draw draw = Draw.atSmallPrices(any.seed());
            return draw.with(draw.study().toBuilder().sites(Sites.SUBSTATION).monitoring(Monitoring.COMPLETE)
                    .maxChannels(null).steps(List.of(Step.of("2027").withMaxCost(45.0), Step.of("2028"))).build());
        }, drawn -> {
            PlacementResult result = assertOptimal(drawn,
                    PLANNER.stage(drawn.draw.states(), drawn.study, Monitor.NONE));
            List<Verdict> all = drawn.allPlans();
            Verdict found = drawn.judge(result.assessment().plan());
            if (found.valid() && result.status() == Status.OPTIMAL) {
                List<Plan> optima = all.stream().filter(plan -> plan.valid() && drawn.referee.compare(plan, found) == 0)
                        .map(Verdict::plan).toList();
                assertThat(result.stages().get(0).assessment().coverage()).isEqualTo(all.stream()
                        .filter(first -> first.cost().doubleValue() <= 45
                                && optima.stream().anyMatch(last -> last.and(first.plan()).equals(last)))
                        .mapToDouble(first -> first.coverage().doubleValue()).max().orElseThrow());
                programmes[0]++;
            }
        });
        assertThat(programmes[0]).isGreaterThan((int) DRAWS / 20);
    }

    @Test
    void aHeuristicMeasuresSomethingAtASiteThatIsOpenedOnlyForItsArea() {
        Draw draw = Draw.of(5_029_488);
        DrawnAreas drawn = new DrawnAreas(draw.with(draw.study().toBuilder().solver("greedy").maxSites(null)
                .maxCost(null).maxChannels(null).bestEffort(true).build()));
        assertThat(PLANNER.place(draw.states(), drawn.study, Monitor.NONE).assessment().bills())
                .isNotEmpty().allMatch(bill -> bill.measurements() > 0);
    }

    @Test
    void aHeuristicMeetsTheRequirementAndRefusesTheRestByName() {
        int[] served = {0};
        forDraws(5_000_000, DRAWS, draw -> draw.with(draw.study().toBuilder().solver("greedy").maxSites(null)
                .maxCost(null)
                .maxChannels(null).bestEffort(true).build()), drawn -> {
            List<String> others = Stream.of(Areas.MAX_PER_AREA, Areas.TRAVEL)
                    .filter(key -> drawn.study.get(key).isPresent()).map(StudyKey::name).toList();
            if (others.isEmpty()) {
                Plan plan = PLANNER.place(drawn.draw.states(), drawn.study, Monitor.NONE).assessment().plan();
                assertThat(drawn.judge(plan).valid()).isTrue();
                served[0] += drawn.study.get(Areas.SERVE_EVERY_AREA) ? 1 : 0;
            } else {
                assertThatThrownBy(() -> PLANNER.place(drawn.draw.states(), drawn.study, Monitor.NONE))
                        .isInstanceOf(UnsupportedStudyException.class)
                        .hasMessage("the solver greedy cannot honour " + String.join(", ", others));
            }
        });
        assertThat(served[0]).isPositive();
    }
}
