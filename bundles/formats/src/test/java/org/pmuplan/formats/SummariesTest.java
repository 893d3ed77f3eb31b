package org.pmuplan.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Status;
import org.pmuplan.study.Selection;

class SummariesTest {

    @Test
    void aPlanShowsWhatToBuyAndWhatIsProven() {
        assertThat(Summaries.of(Results.full())).containsSubsequence(
                "chain: 7 buses, 6 substations, 5 lines, 1 transformer\n", "prohibited: [A]",
                "Open 2 of 6 substations, at a cost of 53.2.\n",
                "Proven optimal: no plan opens fewer substations, and none of that size costs less.\n",
                "53.2 = outages 40 + concentrators 8 + PMUs 3 + relays 2.2\n",
                "7 of 7 buses: 3 measured, 4 from a neighbour, 0 deduced\n",
                "1. Opens B. No plan covers more.\n", """
                Substation  Name     Measurements  PMUs  Relays  Cost
                B           Béziers             4     1       0    27
                E                               2     0       2  26.2
                """, "2 in some: D and E\n", "Numerical check passed", "worst error 2.5e-14", "6 (1.5%)",
                "one bus was left out");
    }

    @Test
    void theHeadlineClaimsOnlyWhatIsProven() {
        PlacementResult.Builder stopped = Results.full().toBuilder().status(Status.FEASIBLE);
        assertThat(Summaries.headline(stopped.lowerBound(null).build())).isEqualTo("Feasible, but not proven optimal.");
        assertThat(Summaries.headline(stopped.lowerBound(1.0).build())).endsWith("fewer than 1 substation (gap 50%).");
        assertThat(Summaries.headline(stopped.lowerBound(2.0).build())).endsWith("may win the tie-break.");
        assertThat(Summaries.headline(Results.check("B", "E"))).isEqualTo("The plan meets the study.");
        assertThat(Summaries.headline(Results.check())).startsWith("The existing devices do not meet the study");
    }

    @Test
    void aFailedCheckShowsTheDarkGroupsAndTheWeakMeasurements() {
        assertThat(Summaries.of(Results.check("B"))).containsSubsequence("The plan does not meet the study",
                "4 of 7 buses", "(depth 3)", "3 buses: 4, 5 and 6\n", "L2 at 2: 3\n");
    }

    @Test
    void inspectCountsByVoltage() {
        assertThat(Summaries.of(Results.full().problem())).containsSubsequence("1 prohibited", """
                Nominal kV  Voltage levels  Buses
                       400               6      6
                      20.5               1      1
                """, "1 island", "one bus was left out");
    }

    @Test
    void namesCannotMoveTheCursor() {
        PlacementResult result = Results.check(Results.chain("a\u001B[2J\rb"), Results.STUDY,
                GivenPlan.ofSites(Selection.of("B", "E")));
        assertThat(Summaries.of(result.toBuilder().solver("exact").build())).contains("a [2J b");
    }
}
