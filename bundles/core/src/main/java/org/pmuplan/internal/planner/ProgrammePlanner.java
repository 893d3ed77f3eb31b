package org.pmuplan.internal.planner;

import java.util.ArrayList;
import java.util.List;
import org.pmuplan.InputException;
import org.pmuplan.internal.keys.Dates;
import org.pmuplan.internal.keys.Key;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.problem.Check;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.programme.Timeline;
import org.pmuplan.internal.requirement.Fault;
import org.pmuplan.internal.runtime.Log;
import org.pmuplan.internal.view.LoadedState;
import org.pmuplan.plan.Basis;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Status;
import org.pmuplan.plan.Unmet;
import org.pmuplan.solver.Solver;
import org.pmuplan.solver.UnsupportedStudyException;
import org.pmuplan.study.Step;
import org.pmuplan.study.Study;

/** Plans the steps of a study: finds what cannot be met, calls the solver, and checks its answer. */
final class ProgrammePlanner {

    private final ProgrammeSolver solver;
    private final String name;
    private final Clock clock;
    private final List<String> notes = new ArrayList<>();

    /** Refuses what a programme cannot honour. */
    ProgrammePlanner(List<LoadedState> states, Study study, Solver chosen, Clock clock) {
        if (study.steps().isEmpty()) {
            throw new InputException("stage needs steps in the study, such as 'steps: [{name: 2027, max-cost: 500},"
                    + " {name: 2028}]'; or else what each step may spend, such as --stages 10,10,20");
        }
        if (Dates.stepsOver(study) == study.steps().size()) {
            throw new InputException("through is " + study.through().orElseThrow() + ", the last of the steps, so none"
                    + " is left to plan; add a step");
        }
        for (Key<?> key : List.of(StudyKeys.ALTERNATIVES, StudyKeys.CLASSIFY_SITES)) {
            if (key.isSetIn(study)) {
                throw new InputException("a programme cannot honour " + key + "; place does, without the dates");
            }
        }
        for (Step step : study.steps()) {
            if (!step.cases().isEmpty() && states.stream().noneMatch(state -> step.name().equals(state.fromStep()))) {
                throw new InputException("the step " + step + " has cases, but no state holds from that step; a job"
                        + " reads them");
            }
        }
        if (!(chosen instanceof ProgrammeSolver able)) {
            throw new UnsupportedStudyException(chosen.name(), List.of(StudyKeys.STEPS.name()));
        }
        solver = able;
        name = chosen.name();
        this.clock = clock;
    }

    PlacementResult.Builder plan(Model whole) {
        Timeline strict = Timeline.of(whole);
        refuseChargesThatCouldBePaidEarly(strict);
        notes.addAll(whole.notes());
        notes.addAll(ProgrammeNotes.of(strict));
        Log.phase(ProgrammePlanner.class, "opening every site as early as allowed, to see what no programme can meet");
        List<Check> allOpen = strict.assess(strict.allOpen());
        if (!whole.study().bestEffort() && allOpen.stream().anyMatch(check -> !check.exemptions().isEmpty())) {
            return infeasible(whole, ProgrammeCheck.unmet(strict, allOpen).stream().<Unmet>map(fault -> new Fault(
                    fault.requirement(), fault.subject(), fault.cause() + "; no money or crews would do, since all that"
                    + " is not opened here is closed, or not in that step's grid")).toList());
        }
        Timeline timeline = strict.excusing(allOpen);
        Log.phase(ProgrammePlanner.class, "choosing the sites and their steps with {}", name);
        ProgrammeSolver.Best best = solver.best(timeline, List.of(), clock);
        Basis ofConflict = best.solution().infeasible() ? best.solution().basis().orElseThrow() : Basis.EXACT;
        if (best.solution().infeasible() && !whole.study().bestEffort()) {
            Shortfalls shortfalls = new Shortfalls(timeline, solver, clock);
            return infeasible(whole, shortfalls.unmet).basis(ofConflict.and(shortfalls.basis()));
        }
        if (best.solution().infeasible()) {
            notes.add("not all deadlines can be met together within the limits; other choices of what to leave unmet"
                    + " may exist");
            List<Plan> closest = solver.closest(timeline, clock);
            timeline = timeline.excusing(new ProgrammeCheck(timeline, name).judged(closest));
            best = solver.best(timeline, closest, clock);
        }
        if (best.opened().isEmpty()) {
            throw new NoPlanException("the solver " + name + " found no programme" + clock.stopWords()
                    + ", and no proof that there is none");
        }
        ProgrammeCheck check = new ProgrammeCheck(timeline, name);
        if (whole.study().through().isPresent() && check.isAsGood(timeline.intended(), best.opened())) {
            notes.add("no programme that was found is better than the rest of the kept one, so that stands");
            best = new ProgrammeSolver.Best(best.solution(), timeline.intended(), best.coverageBounds());
        }
        PlacementResult result = check.checked(best).basis(ofConflict).build();
        if (result.status() != Status.OPTIMAL) {
            notes.add((clock.wasCancelled() ? "cancelled" : "the time-limit cut a search short")
                    + ": this is the best programme found so far");
        }
        notes.addAll(ProgrammeNotes.onOpeningAgain(result));
        return result.toBuilder().notes(notes);
    }

    /** The solver would pay them in the step that has no limit, before any plan incurs them. */
    private static void refuseChargesThatCouldBePaidEarly(Timeline timeline) {
        for (int period = 0; period < timeline.size() && !timeline.model().costTerms().isEmpty(); period++) {
            int first = timeline.firstSharingMoney(period);
            if (first > 0 && timeline.mostSpent(period).isPresent()) {
                throw new InputException("a programme cannot honour "
                        + Key.of(timeline.model().costTerms().get(0).key()).path() + " where a step without max-cost"
                        + " comes before one with it; give " + timeline.get(first - 1).step() + " a max-cost");
            }
        }
    }

    private PlacementResult.Builder infeasible(Model whole, List<Unmet> unmet) {
        return PlacementResult.builder(whole, whole.assess(Plan.EMPTY)).status(Status.INFEASIBLE).solver(name)
                .unmet(unmet).notes(notes);
    }
}
