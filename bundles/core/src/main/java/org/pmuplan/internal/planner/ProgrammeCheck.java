package org.pmuplan.internal.planner;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.problem.Check;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.programme.Compliances;
import org.pmuplan.internal.programme.Period;
import org.pmuplan.internal.programme.Timeline;
import org.pmuplan.internal.requirement.Fault;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Bound;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Stage;
import org.pmuplan.plan.Status;
import org.pmuplan.plan.Unmet;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Step;

/** Holds a solver's programme against the limits and the deadlines of each step, and says what is proven about it. */
final class ProgrammeCheck {

    private final Timeline timeline;
    private final Model model;
    private final SolutionCheck verdicts;
    private final String solver;

    ProgrammeCheck(Timeline timeline, String solver) {
        this.timeline = timeline;
        this.solver = solver;
        model = timeline.model();
        verdicts = new SolutionCheck(model, solver);
    }

    /** For a programme that need not meet the deadlines. */
    List<Check> judged(List<Plan> opened) {
        if (opened.size() != timeline.size()) {
            throw verdicts.fault(opened.size() + " steps for " + timeline.size());
        }
        List<Check> checks = timeline.assess(opened);
        objection(opened, checks).ifPresent(fault -> {
            throw verdicts.fault("a programme that " + fault);
        });
        return checks;
    }

    private Optional<String> objection(List<Plan> opened, List<Check> checks) {
        Plan before = Plan.EMPTY;
        for (int index = 0; index < checks.size(); index++) {
            Period period = timeline.get(index);
            int first = timeline.firstSharingMoney(index);
            if (!isAllowed(period, opened.get(index), before)) {
                return Optional.of("opens or measures in " + period.step() + " what it may not");
            }
            if (opened.get(index).siteCount() > period.step().maxSites().orElse(Integer.MAX_VALUE)
                    || spent(checks, first, index) > timeline.mostSpent(index).orElse(Long.MAX_VALUE)
                    || !checks.get(index).keepsLimits()) {
                return Optional.of("breaks a limit in " + period.step());
            }
            before = checks.get(index).plan();
        }
        return Optional.empty();
    }

    /** Whether one programme is valid, and ties with another on every aim and in every step. */
    boolean isAsGood(List<Plan> opened, List<Plan> other) {
        List<Check> checks = timeline.assess(opened);
        List<Check> others = timeline.assess(other);
        int last = checks.size() - 1;
        return objection(opened, checks).isEmpty() && checks.stream().allMatch(Check::meetsStudy)
                && Measure.compare(Measure.of(model.study()), checks.get(last), others.get(last)) == 0
                && IntStream.rangeClosed(0, last).allMatch(index ->
                        checks.get(index).value(Measure.COVERAGE) == others.get(index).value(Measure.COVERAGE));
    }

    private boolean isAllowed(Period period, Plan opened, Plan before) {
        int[] possible = model.open(opened.sites()).ends().stream()
                .filter(end -> period.mayMeasure(end) && !before.measures(end)).toArray();
        int taken = Ints.filter(possible, opened::measures).length;
        return opened.sites().stream().allMatch(period::mayOpen) && taken == opened.ends().cardinality()
                && (model.study().monitoring() == Monitoring.SELECTIVE || taken == possible.length);
    }

    private static long spent(List<Check> checks, int first, int last) {
        return checks.get(last).value(Measure.COST) - (first == 0 ? 0 : checks.get(first - 1).value(Measure.COST));
    }

    PlacementResult.Builder checked(ProgrammeSolver.Best best) {
        List<Check> checks = judged(best.opened());
        checks.stream().filter(check -> !check.meetsStudy()).findFirst().ifPresent(check -> {
            throw verdicts.fault("a programme that misses a deadline: " + Words.list(check.unmet()));
        });
        Check whole = checks.get(checks.size() - 1);
        Compliances compliances = new Compliances(timeline);
        List<Stage> stages = new ArrayList<>();
        boolean proven = best.solution().optimal();
        for (int index = 0; index < checks.size(); index++) {
            Check check = checks.get(index);
            Bound bound = best.coverageBounds().get(index);
            if (bound.units() < check.value(Measure.COVERAGE)) {
                throw verdicts.fault("a bound on a step's coverage that its own programme beats");
            }
            boolean met = bound.units() == check.value(Measure.COVERAGE);
            double most = check.model().amount(Measure.COVERAGE, bound.units()).doubleValue();
            stages.add(new CheckedStage(timeline.get(index).step().name(), best.opened().get(index), check,
                    model.amount(Measure.COST, spent(checks, index, index)).doubleValue(), most,
                    proof(index, met, most), bound.basis(), compliances.of(index, check.plan()), Optional.empty()));
            proven &= met;
        }
        PlacementResult.Builder result = PlacementResult.builder(model, whole).solver(solver).stages(stages)
                .status(proven ? Status.OPTIMAL : Status.FEASIBLE).unmet(unmet(timeline, checks))
                .statistics(best.solution().statistics());
        CheckedBounds.of(model, best.solution(), whole, verdicts).forEach(result::bound);
        return result;
    }

    private static String proof(int period, boolean met, double most) {
        String rivals = "no programme that ties with this one as a whole"
                + (period == 0 ? "" : ", and in the earlier steps,");
        return met ? "Proven: " + rivals + " covers more by then."
                : "Not proven best; " + rivals + " covers more than " + Words.number(most) + " by then.";
    }

    /** Each fault once, with the steps at whose ends it stands. */
    static List<Unmet> unmet(Timeline timeline, List<Check> checks) {
        Map<Unmet, List<Step>> steps = new LinkedHashMap<>();
        for (int index = 0; index < checks.size(); index++) {
            for (Unmet fault : checks.get(index).causes()) {
                steps.computeIfAbsent(fault, any -> new ArrayList<>()).add(timeline.get(index).step());
            }
        }
        return steps.entrySet().stream().<Unmet>map(each -> new Fault(each.getKey().requirement(),
                each.getKey().subject(), "in " + Words.list(each.getValue()) + ", " + each.getKey().cause())).toList();
    }
}
