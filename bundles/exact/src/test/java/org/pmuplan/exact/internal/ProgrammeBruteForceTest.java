package org.pmuplan.exact.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pmuplan.internal.planner.NoPlanException;
import org.pmuplan.internal.planner.Planner;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Stage;
import org.pmuplan.plan.Status;
import org.pmuplan.plan.Unmet;
import org.pmuplan.solver.Monitor;
import org.pmuplan.study.Step;
import org.pmuplan.study.Study;
import org.pmuplan.testkit.Draw;
import org.pmuplan.testkit.DrawnProgramme;
import org.pmuplan.testkit.ProgrammeReferee;
import org.pmuplan.testkit.ProgrammeReferee.Programme;

/** Random small programmes, with random mixes of all the other options. {@code -Dpmuplan.draws=N} draws more. */
class ProgrammeBruteForceTest {

    private static final long DRAWS = BruteForceTest.DRAWS;
    private static final Planner PLANNER = new Planner(List.of(new ExactSolver()));
    private static final Pattern REMEDY = Pattern.compile("max-(cost|sites) ([\\d.]+)");

    private static void forDraws(long first, long count, Consumer<Draw> test) {
        BruteForceTest.forDraws(first, count, DrawnProgramme::of, test);
    }

    private static PlacementResult stage(Draw draw, Study study) {
        return PLANNER.stage(draw.states(), study, Monitor.NONE);
    }

    private static List<Long> bought(PlacementResult result) {
        return result.stages().stream().map(stage -> stage.opened().ends().stream().mapToLong(end -> 1L << end).sum())
                .toList();
    }

    private static boolean metAConflict(PlacementResult result) {
        return result.notes().stream().anyMatch(note -> note.startsWith("not all "));
    }

    @Test
    void agreesOnTheBestProgrammeAndOnInfeasibility() {
        Map<String, Integer> counts = new HashMap<>();
        forDraws(0, DRAWS, draw -> {
            PlacementResult result = assertBest(draw, draw.study());
            counts.merge(result.status().name(), 1, Integer::sum);
            counts.merge("again", (int) result.assessment().bills().stream().filter(bill -> bill.openings() > 1)
                    .count(), Integer::sum);
        });
        assertThat(counts.get("OPTIMAL")).isGreaterThan((int) DRAWS / 2);
        assertThat(counts.get("INFEASIBLE")).isGreaterThan((int) DRAWS / 20);
        assertThat(counts.get("again")).isGreaterThan((int) DRAWS / 100);
    }

    /** Where the cost is no aim, or a late one, only its count keeps a kept site from being opened again. */
    @Test
    void aKeptSiteIsNotOpenedForNothing() {
        forDraws(46_198, 1, draw -> assertBest(draw, draw.study()));
        forDraws(4_001_160, 1, draw -> assertThat(assertNothingIsLeft(draw, study -> stage(draw, study))).isOne());
    }

    @ParameterizedTest
    @CsvSource({"1000000, 0", "1200000, 4096"})
    void agreesWhenEverythingGoesToMergingOrTheMipBackend(long first, String options) {
        Map<String, String> unreduced = Map.of("table-limit", "0", "option-limit", options, "reductions", "false");
        forDraws(first, DRAWS / 16, draw -> assertBest(draw,
                draw.study().toBuilder().solverParameters(unreduced).build()));
    }

    private static PlacementResult assertBest(Draw draw, Study study) {
        ProgrammeReferee referee = new ProgrammeReferee(draw);
        List<Programme> valid = referee.valid(study.steps());
        PlacementResult result = stage(draw, study);
        if (valid.isEmpty()) {
            assertThat(result.unmet()).isNotEmpty();
            assertThat(result.status()).isEqualTo(study.bestEffort() ? Status.OPTIMAL : Status.INFEASIBLE);
            return result;
        }
        assertThat(result.status()).as("%s", result.unmet()).isEqualTo(Status.OPTIMAL);
        assertThat(valid).extracting(Programme::bought).contains(bought(result));
        Programme found = valid.stream().filter(each -> each.bought().equals(bought(result))).findFirst().orElseThrow();
        Programme best = Collections.min(valid, referee.ranking());
        assertThat(referee.ranking().compare(found, best)).as("%s against %s", found, best).isZero();
        assertThat(result.cost()).isEqualTo(found.whole().cost().doubleValue());
        assertThat(result.stages()).extracting(Stage::cost)
                .isEqualTo(found.costs().stream().map(BigDecimal::doubleValue).toList());
        assertThat(result.stages()).extracting(Stage::coverageBound)
                .isEqualTo(found.coverages().stream().map(BigDecimal::doubleValue).toList());
        assertThat(result.stages().stream().flatMap(stage -> stage.compliance().stream())
                .allMatch(rule -> !rule.isDue() || rule.met() == rule.subjects())).isEqualTo(result.unmet().isEmpty());
        return result;
    }

    @Test
    void withNoTimeAtAllAProgrammeIsValidAndNoClaimIsFalse() {
        int[] found = {0};
        forDraws(6_000_000, DRAWS / 4, any -> {
            Draw draw = any.with(any.study().toBuilder().bestEffort(false).timeLimit(0).build());
            ProgrammeReferee referee = new ProgrammeReferee(draw);
            List<Programme> valid = referee.valid(draw.study().steps());
            PlacementResult result;
            try {
                result = stage(draw, draw.study());
            } catch (NoPlanException admitted) {
                return;
            }
            assertThat(result.status() == Status.INFEASIBLE).isEqualTo(valid.isEmpty());
            if (!valid.isEmpty()) {
                Programme own = valid.stream().filter(each -> each.bought().equals(bought(result))).findFirst()
                        .orElseThrow();
                assertThat(result.status() == Status.FEASIBLE
                        || referee.ranking().compare(own, Collections.min(valid, referee.ranking())) == 0).isTrue();
                found[0]++;
            }
        });
        assertThat(found[0]).isGreaterThan((int) DRAWS / 40);
    }

    @Test
    void theMoneyOrCrewsThatItNamesWouldDoAndNoLess() {
        int[] remedies = {0};
        forDraws(2_000_000, DRAWS, any -> {
            Draw draw = any.with(any.study().toBuilder().bestEffort(false).build());
            List<Step> steps = new ArrayList<>(draw.study().steps());
            ProgrammeReferee referee = new ProgrammeReferee(draw);
            List<Unmet> unmet = stage(draw, draw.study()).unmet();
            for (int step = 0; step < steps.size() && !unmet.isEmpty(); step++) {
                String name = steps.get(step).name();
                String cause = unmet.stream().filter(each -> each.subject().equals(name)).map(Unmet::cause).findFirst()
                        .orElse("");
                if (!cause.contains("would do is")) {
                    continue;
                }
                assertThat(referee.valid(steps.subList(0, step + 1))).isEmpty();
                List<Step> before = List.copyOf(steps.subList(0, step + 1));
                List<Step> ways = Arrays.stream(cause.split("would do is")[1].split("or else"))
                        .map(way -> assertLeast(referee, before, way)).toList();
                steps.set(step, ways.get(0));
                remedies[0]++;
            }
            if (!unmet.isEmpty() && unmet.stream().allMatch(each -> each.cause().contains("would do is"))) {
                assertThat(referee.valid(steps)).isNotEmpty();
            }
        });
        assertThat(remedies[0]).isGreaterThan((int) DRAWS / 20);
    }

    /** Returns the last step with the remedy. */
    private static Step assertLeast(ProgrammeReferee referee, List<Step> steps, String remedy) {
        int last = steps.size() - 1;
        Function<Step, List<Programme>> validWith = step -> referee.valid(Stream.concat(steps.stream().limit(last),
                Stream.of(step)).toList());
        Step enough = steps.get(last);
        List<MatchResult> amounts = REMEDY.matcher(remedy).results().toList();
        for (MatchResult amount : amounts) {
            enough = amount.group(1).equals("cost") ? enough.withMaxCost(Double.parseDouble(amount.group(2)))
                    : enough.withMaxSites(Integer.parseInt(amount.group(2)));
        }
        assertThat(validWith.apply(enough)).isNotEmpty();
        for (MatchResult amount : amounts) {
            assertThat(validWith.apply(amount.group(1).equals("cost")
                    ? enough.withMaxCost(enough.maxCost().orElseThrow() * (1 - 1e-13))
                    : enough.withMaxSites(enough.maxSites().orElseThrow() - 1))).as(remedy).isEmpty();
        }
        return enough;
    }

    @Test
    void keepingTheFirstStepLeavesExactlyTheRest() {
        int[] replanned = {0};
        forDraws(3_000_000, DRAWS / 2, draw -> {
            Study study = draw.study();
            PlacementResult whole = stage(draw, study);
            if (whole.stages().size() < 2 || metAConflict(whole)) {
                return;
            }
            List<GivenPlan> steps = GivenPlan.ofSteps(whole);
            Function<List<GivenPlan>, PlacementResult> keeping = kept -> stage(draw, study.toBuilder()
                    .keep(Stream.concat(study.keep().stream(), kept.stream()).toList()).through("2027").build());
            PlacementResult rest = keeping.apply(steps);
            assertThat(rest.status()).isEqualTo(Status.OPTIMAL);
            assertThat(GivenPlan.ofSteps(rest)).isEqualTo(steps.subList(1, steps.size()));
            // Nor may it take the recorded cost, or the hint of the later steps, to find as good a rest.
            GivenPlan unpriced = GivenPlan.NONE.withBays(steps.get(0).bays()).inStep("2027");
            assertThat(keeping.apply(List.of(unpriced)).stages()).extracting(Stage::coverageBound)
                    .isEqualTo(rest.stages().stream().map(Stage::coverageBound).toList());
            replanned[0]++;
        });
        assertThat(replanned[0]).isGreaterThan((int) DRAWS / 10);
    }

    @Test
    void keepingAProgrammeLeavesNothingToBuy() {
        int[] kept = {0};
        forDraws(4_000_000, DRAWS / 2, draw -> kept[0] += assertNothingIsLeft(draw, study -> stage(draw, study)));
        assertThat(kept[0]).isGreaterThan((int) DRAWS / 10);
    }

    @Test
    void keepingAPlanLeavesNothingToBuy() {
        int[] kept = {0};
        BruteForceTest.forDraws(5_000_000, DRAWS / 2, draw -> kept[0] += assertNothingIsLeft(draw,
                study -> PLANNER.placeOnly(draw.states(), study, Monitor.NONE)));
        assertThat(kept[0]).isGreaterThan((int) DRAWS / 10);
    }

    /** A budget, or a limit that a best effort has run into, is there again for the next plan. */
    private static int assertNothingIsLeft(Draw draw, Function<Study, PlacementResult> planner) {
        Study study = draw.study();
        PlacementResult first = planner.apply(study);
        if (first.status() == Status.INFEASIBLE || study.hasBudget() || metAConflict(first)) {
            return 0;
        }
        PlacementResult again = planner.apply(study.toBuilder()
                .keep(Stream.concat(study.keep().stream(), Stream.of(GivenPlan.of(first))).toList()).build());
        assertThat(again.status()).isEqualTo(Status.OPTIMAL);
        assertThat(again.assessment().plan()).isEqualTo(Plan.EMPTY);
        return 1;
    }
}
