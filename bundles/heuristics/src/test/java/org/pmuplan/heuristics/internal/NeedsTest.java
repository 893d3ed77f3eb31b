package org.pmuplan.heuristics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pmuplan.internal.model.Model;
import org.pmuplan.internal.planner.Clock;
import org.pmuplan.plan.Plan;
import org.pmuplan.solver.Monitor;
import org.pmuplan.study.Repair;
import org.pmuplan.study.Study;
import org.pmuplan.testkit.Draw;
import org.pmuplan.testkit.Referee;

/** The lower bounds rest on this: no need, listed or learnt, shuts out a valid plan. */
class NeedsTest {

    private static final Deadline NEVER = new Deadline(() -> false);

    @Test
    void theNeedsComeToAdmitExactlyTheValidPlans() {
        int learnt = 0;
        for (long seed = 0; seed < 600; seed++) {
            Draw drawn = Draw.of(seed);
            Study study = drawn.study().toBuilder().bestEffort(true).maxSites(null).maxCost(null).maxChannels(null)
                    .build();
            Model strict = new Model(drawn.grid(), study);
            Model model = strict.excusing(strict.assess(strict.allOpen()).shortfall());
            Needs needs = Needs.of(model, new Run(model, new Clock(study, Monitor.NONE), NEVER,
                    new SplittableRandom(0), Repair.GREEDY, false).requiredBuses());
            int listed = needs.size();
            Referee referee = new Referee(drawn.with(study));
            List<Plan> plans = new ArrayList<>(referee.allPlans());
            plans.removeIf(plan -> lacksAMandatorySite(model, plan));
            Collections.shuffle(plans, Draw.random(seed));
            plans = plans.subList(0, Math.min(plans.size(), 150));
            plans.stream().filter(plan -> meets(plan, needs)).forEachOrdered(plan -> needs.confirm(plan, NEVER));
            for (Plan plan : plans) {
                assertThat(meets(plan, needs)).as("%s: %s", drawn, plan).isEqualTo(referee.judge(plan).valid());
            }
            learnt += needs.size() - listed;
        }
        assertThat(learnt).isGreaterThan(500);
    }

    private static boolean lacksAMandatorySite(Model model, Plan plan) {
        BitSet open = plan.sites();
        return IntStream.range(0, model.sites().size()).anyMatch(site -> model.sites().get(site).isMandatory()
                && !model.sites().get(site).isProhibited() && !open.get(site));
    }

    private static boolean meets(Plan plan, Needs needs) {
        return IntStream.range(0, needs.size()).mapToObj(needs::get)
                .allMatch(need -> Arrays.stream(need.ends()).filter(plan::measures).count() >= need.count());
    }
}
