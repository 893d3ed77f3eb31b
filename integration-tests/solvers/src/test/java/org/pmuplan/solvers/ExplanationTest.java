package org.pmuplan.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pmuplan.explain.BusAnswer;
import org.pmuplan.explain.Explanation;
import org.pmuplan.explain.RequirementCost;
import org.pmuplan.explain.SiteAnswer;
import org.pmuplan.internal.explain.Explainer;
import org.pmuplan.internal.planner.Planner;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.Observed;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Problem;
import org.pmuplan.plan.Site;
import org.pmuplan.solver.Monitor;
import org.pmuplan.solver.Solver;
import org.pmuplan.study.Objective;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.study.ZeroInjection;
import org.pmuplan.testkit.Draw;
import org.pmuplan.testkit.Referee;
import org.pmuplan.testkit.Referee.Verdict;
import org.pmuplan.testkit.Sketch;

/** What explain claims, against every plan of small random grids. */
class ExplanationTest {

    private static final int DRAWS = Integer.getInteger("pmuplan.draws", Boolean.getBoolean("pmuplan.slow") ? 400 : 60);
    private static final Planner PLANNER = new Planner(
            ServiceLoader.load(Solver.class).stream().map(ServiceLoader.Provider::get).toList());

    private static Explanation explain(Draw draw, GivenPlan plan, String... items) {
        return Explainer.explain(PLANNER, draw.states(), draw.study(), plan, Selection.of(items), Monitor.NONE);
    }

    private static Draw strict(long seed) {
        Draw draw = Draw.of(seed);
        return draw.with(draw.study().toBuilder().maxCost(null).maxSites(null).bestEffort(false).build());
    }

    @Test
    void noReplacementIsCheaperAndNoFreshPlanBetter() {
        int replaced = 0;
        int irreplaceable = 0;
        for (long seed = 0; seed < DRAWS; seed++) {
            Draw draw = strict(seed);
            PlacementResult result = PLANNER.place(draw.states(), draw.study(), Monitor.NONE);
            Plan plan = result.assessment().plan();
            int index = plan.sites().stream().filter(each -> !result.problem().sites().get(each).isMandatory())
                    .findFirst().orElse(-1);
            if (index < 0) {
                continue;
            }
            Site site = result.problem().sites().get(index);
            SiteAnswer answer = explain(draw, GivenPlan.of(result), site.id()).sites().stream()
                    .filter(each -> each.site().id().equals(site.id())).findAny().orElseThrow();
            Referee referee = new Referee(draw);
            List<Verdict> without = referee.allPlans().stream().filter(other -> !other.opens(index))
                    .map(referee::judge).filter(Verdict::valid).toList();
            BitSet kept = plan.ends();
            Arrays.stream(site.freeEnds()).forEach(kept::clear);

            assertThat(answer.replacement().orElseThrow().plan().map(Assessment::cost)).as("%s", draw)
                    .isEqualTo(without.stream().filter(other -> kept.stream().allMatch(other.plan()::measures))
                            .map(other -> other.cost().doubleValue()).min(Comparator.naturalOrder()));
            Optional<Verdict> fresh = answer.afresh().orElseThrow().plan().map(best -> referee.judge(best.plan()));
            assertThat(fresh.isPresent()).as("%s", draw).isEqualTo(!without.isEmpty());
            fresh.ifPresent(best -> assertThat(without).allMatch(other -> referee.compare(best, other) <= 0));
            assertThat(answer.reasons()).as("an optimal plan needs each site: %s", draw).matches(reasons ->
                    !reasons.isEmpty() || answer.cost() == 0);
            replaced += fresh.isPresent() ? 1 : 0;
            irreplaceable += fresh.isPresent() ? 0 : 1;
        }
        assertThat(List.of(replaced, irreplaceable)).doesNotContain(0);
    }

    @Test
    void aBusNeedsJustTheSitesWithoutWhichItIsDark() {
        int deduced = 0;
        for (long seed = 0; seed < DRAWS; seed++) {
            Draw draw = Draw.atSmallPrices(seed);
            PlacementResult result = PLANNER.place(draw.states(), draw.study(), Monitor.NONE);
            Problem problem = result.problem();
            Plan plan = result.assessment().plan();
            Map<String, Assessment> without = new TreeMap<>();
            plan.sites().stream().forEach(site -> {
                BitSet ends = plan.ends();
                Arrays.stream(problem.sites().get(site).freeEnds()).forEach(ends::clear);
                without.put(problem.sites().get(site).id(), problem.assess(Plan.of(plan.sites(), ends)));
            });
            for (int bus : IntStream.range(0, problem.grid().buses().size()).filter(each -> problem.siteOf(each) >= 0
                    && result.assessment().observed(each) == Observed.DEDUCED).toArray()) {
                String id = problem.grid().buses().get(bus).id();
                BusAnswer answer = explain(draw, GivenPlan.of(result), id).buses().get(0);
                assertThat(answer.steps().get(answer.steps().size() - 1)).as("%s", draw).contains(id, " follow");
                assertThat(answer.neededSites()).as("%s in %s", id, draw).containsExactlyInAnyOrderElementsOf(without
                        .keySet().stream().filter(site -> without.get(site).observed(bus) == Observed.NO).toList());
                deduced++;
            }
        }
        assertThat(deduced).isPositive();
    }

    @Test
    void namesTheEquationsThatAreSolvedTogether() {
        Draw chain = new Draw(0, Sketch.lines("1-2 2-3 3-4 4-5 5-6").zeroInjection(3, 4).grid(),
                Study.builder().zeroInjection(ZeroInjection.SIMULTANEOUS).build());

        BusAnswer answer = explain(chain, GivenPlan.ofSites(Selection.of("1", "6")), "3").buses().get(0);

        assertThat(answer.steps()).hasSize(3).contains("BUS-2 is seen from the far end of LINE-1-2 at BUS-1.");
        assertThat(answer.steps().get(2)).startsWith("BUS-3, BUS-4 follow from solving together")
                .contains("balance at BUS-3", "balance at BUS-4");
        assertThat(answer.neededSites()).containsExactly("SUB-1", "SUB-6");
    }

    @Test
    void pricesEachRequirementInTurnAndAlone() {
        Draw star = new Draw(0, Sketch.lines("1-2 1-3 1-4").grid(), Study.builder().objective(Objective.COST)
                .mandatory(Selection.of("2")).measuredBuses(Selection.of("2", "3")).build());

        List<RequirementCost> costs = explain(star, GivenPlan.NONE).requirements();

        // The hub costs 20 + 4 + 3, and a leaf 20 + 4 + 1. Three leaves see the hub, too.
        assertThat(costs).extracting(RequirementCost::requirement)
                .containsExactly("observed", "mandatory", "measured-buses");
        assertThat(costs).extracting(cost -> cost.inTurn().plan().orElseThrow().cost())
                .containsExactly(27.0, 52.0, 75.0);
        assertThat(costs.subList(1, 3)).extracting(cost -> cost.without().orElseThrow().plan().orElseThrow().cost())
                .containsExactly(75.0, 52.0);
    }
}
