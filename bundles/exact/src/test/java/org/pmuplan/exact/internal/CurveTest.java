package org.pmuplan.exact.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pmuplan.internal.planner.Planner;
import org.pmuplan.plan.Curve;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Status;
import org.pmuplan.solver.Monitor;
import org.pmuplan.study.Objective;
import org.pmuplan.study.Study;
import org.pmuplan.testkit.Referee;
import org.pmuplan.testkit.Referee.Verdict;

class CurveTest {
    private static final Planner PLANNER = new Planner(List.of(new ExactSolver()));

    /** One draw in five has no time at all, and must still be honest. */
    @Test
    void eachPointCoversTheMostThatItsBudgetBuys() {
        int[] proven = {0, 0};
        BruteForceTest.forDraws(7_000_000, BruteForceTest.DRAWS / 5, any -> {
            boolean hurried = any.seed() % 5 == 0 && any.study().maxChannels().isEmpty();
            Study study = any.study().toBuilder().maxSites(null).maxCost(null).timeLimit(hurried ? 0 : 300).build();
            boolean bySites = any.seed() % 3 == 0;
            PlacementResult result = PLANNER.curve(any.states(), study, bySites ? Objective.SITES : Objective.COST, 4,
                    Monitor.NONE);
            assertThat(result.curve().isEmpty()).isEqualTo(result.status() == Status.INFEASIBLE);
            if (result.curve().isEmpty()) {
                return;
            }
            Referee referee = new Referee(any.with(study));
            List<Verdict> all = referee.allPlans().stream().map(referee::judge).filter(Verdict::withinLimits).toList();
            List<Curve.Point> points = result.curve().get().points();
            assertThat(points).extracting(Curve.Point::budget).isSorted().startsWith(0.0)
                    .endsWith(bySites ? result.siteIds().size() : result.cost());
            for (Curve.Point point : points) {
                List<Verdict> affordable = all.stream().filter(plan -> (bySites ? BigDecimal.valueOf(plan.sites())
                        : plan.cost()).doubleValue() <= point.budget()).toList();
                double best = affordable.stream().mapToDouble(plan -> plan.coverage().doubleValue()).max()
                        .orElseThrow();
                assertThat(affordable).extracting(Verdict::plan).contains(point.assessment().plan());
                assertThat(best).isBetween(point.assessment().coverage(), point.coverageBound());
                assertThat(point.proven() ? point.assessment().coverage() == best : hurried).isTrue();
                proven[point.proven() ? 1 : 0]++;
            }
        });
        assertThat(proven[0]).isPositive();
        assertThat(proven[1]).isGreaterThan((int) BruteForceTest.DRAWS / 5);
    }
}
