package org.pmuplan.exact.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.planner.Planner;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.SiteRole;
import org.pmuplan.plan.Status;
import org.pmuplan.solver.Monitor;
import org.pmuplan.study.Costs;
import org.pmuplan.study.Objective;
import org.pmuplan.study.PmuModel;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.study.Survive;
import org.pmuplan.study.Valued;
import org.pmuplan.testkit.Draw;
import org.pmuplan.testkit.Referee;
import org.pmuplan.testkit.Referee.Verdict;

/** Random grids with random mixes of all the options. {@code -Dpmuplan.draws=N} draws more. */
class BruteForceTest {

    static final long DRAWS = Long.getLong("pmuplan.draws", Boolean.getBoolean("pmuplan.slow") ? 1500 : 750);
    private static final Planner PLANNER = new Planner(List.of(new ExactSolver()));

    static void forDraws(long first, long count, Consumer<Draw> test) {
        forDraws(first, count, Draw::of, test);
    }

    static void forDraws(long first, long count, LongFunction<Draw> drawer, Consumer<Draw> test) {
        LongStream.range(first, first + count).mapToObj(drawer).forEach(draw -> {
            try {
                test.accept(draw);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(draw + ": " + e.getMessage(), e);
            }
        });
    }

    @Test
    void agreesOnTheOptimumAndOnInfeasibility() {
        int[] statuses = new int[Status.values().length];
        forDraws(0, DRAWS, draw -> statuses[assertOptimal(draw, draw.study()).status().ordinal()]++);
        assertThat(statuses[Status.OPTIMAL.ordinal()]).isGreaterThan((int) DRAWS / 2);
        assertThat(statuses[Status.INFEASIBLE.ordinal()]).isGreaterThan((int) DRAWS / 20);
    }

    /**
     * With no tables, the aims are solved one after the other, and with tables too small for use, all at once. Even
     * with room for merging, the backend gets the prices that are too large to blend.
     */
    @ParameterizedTest
    @CsvSource({"1000000, 0, 0, 0.7, 100", "1200000, 1, 0, 0.7, 100", "1400000, 0, 4096, 0, 0.7",
        "1600000, 1, 4096, 0, 0.7"})
    void agreesWhenEverythingGoesToMergingOrTheMipBackend(long first, String tables, String options,
                                                         double fewestCalls, double mostCalls) {
        assertThat(backendCallsPerDraw(first, tables, options)).isBetween(fewestCalls, mostCalls);
    }

    @Test
    void agreesWhenMergingRunsOutOfRoomAndHandsOver() {
        assertThat(backendCallsPerDraw(1_800_000, "0", "2")).isGreaterThan(backendCallsPerDraw(1_800_000, "0", "4096"));
    }

    private static double backendCallsPerDraw(long first, String tables, String options) {
        long[] calls = {0};
        Map<String, String> unreduced = Map.of("table-limit", tables, "option-limit", options, "reductions", "false");
        forDraws(first, DRAWS / 8, draw -> calls[0] += assertOptimal(draw,
                draw.study().toBuilder().solverParameters(unreduced).build()).statistics()
                .getOrDefault("mipSolves", 0L));
        return 8.0 * calls[0] / DRAWS;
    }

    @Test
    void scalingAllPricesChangesNothing() {
        forDraws(6_000_000, DRAWS / 3, any -> {
            Draw draw = Draw.atSmallPrices(any.seed());
            BigDecimal factor = new BigDecimal(List.of("1e-12", "0.37", "1234567.89", "2.5e8")
                    .get((int) any.seed() % 4));
            PlacementResult plain = PLANNER.place(draw.states(), draw.study(), Monitor.NONE);
            PlacementResult scaled = PLANNER.place(draw.states(), scaled(draw.study(), factor), Monitor.NONE);
            assertThat(scaled.status()).isEqualTo(plain.status());
            assertThat(scaled.assessment().plan()).isEqualTo(plain.assessment().plan());
            assertThat(scaled.cost()).isEqualTo(factor.multiply(BigDecimal.valueOf(plain.cost())).doubleValue());
        });
    }

    private static Study scaled(Study study, BigDecimal factor) {
        UnaryOperator<Double> times = price -> factor.multiply(BigDecimal.valueOf(price)).doubleValue();
        Costs costs = study.costs();
        return study.toBuilder().maxCost(study.maxCost().map(times).orElse(null)).costs(costs.toBuilder()
                .outage(times.apply(costs.outage())).concentrator(times.apply(costs.concentrator()))
                .relay(times.apply(costs.relay())).pmus(costs.pmus().stream()
                        .map(model -> PmuModel.of(times.apply(model.price()), model.channels())).toList())
                .substations(costs.substations().stream()
                        .map(outage -> new Valued(outage.item(), times.apply(outage.value()))).toList()).build())
                .build();
    }

    /** The shortcut for leaf substations applies to few of the usual draws. */
    @Test
    void agreesUnderSelectiveMonitoringWithLeaves() {
        forDraws(5_000_000, DRAWS / 2, draw -> {
            Random random = Draw.random(draw.seed());
            Grid tree = Draw.grid(random, 3 + random.nextInt(3), 5);
            Study study = Draw.study(random, tree, true).toBuilder().survive(Survive.NONE).surviveFor(Selection.NONE)
                    .maxChannels(null).build();
            assertOptimal(new Draw(draw.seed(), tree, study), study);
        });
    }

    /** A leaf whose neighbour is measured already, under SORI; and a fort that is only partly undetermined. */
    @ParameterizedTest
    @ValueSource(longs = {4_003_026, 4_011_014})
    void agreesOnRareDraws(long seed) {
        Draw draw = Draw.atSmallPrices(seed);
        assertOptimal(draw, draw.study());
    }

    private static PlacementResult assertOptimal(Draw draw, Study study) {
        Referee referee = new Referee(draw);
        List<Verdict> optima = referee.optima();
        PlacementResult result = PLANNER.place(draw.states(), study, Monitor.NONE);
        Verdict found = referee.judge(result.assessment().plan());
        if (optima.isEmpty()) {
            assertThat(result.unmet()).isNotEmpty();
            assertThat(result.status()).isEqualTo(study.bestEffort() ? Status.OPTIMAL : Status.INFEASIBLE);
            assertThat(found.withinLimits()).isTrue();
        } else {
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(found.valid()).isTrue();
            assertThat(referee.compare(found, optima.get(0))).as("%s against %s", found, optima.get(0)).isZero();
        }
        return result;
    }

    @Test
    void listsTheAlternativesWithTheHighestSoriAndTheSitesRoles() {
        int[] withTies = {0};
        forDraws(2_000_000, DRAWS / 3, draw -> {
            List<Verdict> optima = new Referee(draw).optima();
            if (optima.isEmpty()) {
                return;
            }
            PlacementResult result = PLANNER.place(draw.states(),
                    draw.study().toBuilder().alternatives(4).classifySites(true).build(), Monitor.NONE);
            Map<BitSet, Integer> soriBySites = optima.stream()
                    .collect(Collectors.toMap(optimum -> optimum.plan().sites(), Verdict::sori, Math::max));
            assertThat(result.alternatives().stream().map(Assessment::sori).toList())
                    .isEqualTo(soriBySites.values().stream().sorted(Comparator.reverseOrder()).limit(4).toList());
            assertThat(result.alternatives().stream().map(plan -> plan.plan().sites())).doesNotHaveDuplicates()
                    .isSubsetOf(soriBySites.keySet());
            for (int index = 0; index < result.problem().sites().size(); index++) {
                int site = index;
                long opening = soriBySites.keySet().stream().filter(sites -> sites.get(site)).count();
                assertThat(result.siteRoles().get(site)).isEqualTo(opening == 0 ? SiteRole.NONE
                        : opening == soriBySites.size() ? SiteRole.EVERY : SiteRole.SOME);
            }
            withTies[0] += soriBySites.size() > 1 ? 1 : 0;
        });
        assertThat(withTies[0]).isGreaterThan((int) DRAWS / 30);
    }

    @Test
    void withNoTimeAtAllThePlanIsValidAndTheBoundHonest() {
        forDraws(3_000_000, DRAWS / 3, draw -> {
            Referee referee = new Referee(draw);
            List<Verdict> optima = referee.optima();
            Study study = draw.study();
            if (optima.isEmpty() || study.hasBudget() || study.maxChannels().isPresent()) {
                return;
            }
            PlacementResult result = PLANNER.place(draw.states(), study.toBuilder().timeLimit(0).build(), Monitor.NONE);
            Verdict found = referee.judge(result.assessment().plan());
            assertThat(found.valid()).isTrue();
            assertThat(result.lowerBound().orElseThrow()).isLessThanOrEqualTo(
                    study.objective() == Objective.COST ? optima.get(0).cost().doubleValue() : optima.get(0).sites());
            assertThat(result.status() == Status.FEASIBLE || referee.compare(found, optima.get(0)) == 0).isTrue();
        });
    }
}
