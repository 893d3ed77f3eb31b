package org.pmuplan.internal.planner;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pmuplan.InputException;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.keys.Dates;
import org.pmuplan.internal.keys.Key;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.problem.Check;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.problem.Networks;
import org.pmuplan.internal.requirement.Fault;
import org.pmuplan.internal.requirement.StateRequirement;
import org.pmuplan.internal.runtime.Log;
import org.pmuplan.internal.text.Words;
import org.pmuplan.internal.view.LoadedState;
import org.pmuplan.plan.Basis;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.StageBudgets;
import org.pmuplan.plan.Status;
import org.pmuplan.plan.Unmet;
import org.pmuplan.solver.Monitor;
import org.pmuplan.solver.Solution;
import org.pmuplan.solver.Solver;
import org.pmuplan.solver.SolverUnavailableException;
import org.pmuplan.solver.UnsupportedStudyException;
import org.pmuplan.study.Objective;
import org.pmuplan.study.Study;
import org.pmuplan.study.StudyKey;

/** Runs a study on states as they were loaded: finds what cannot be met, calls the solver, and checks its answer. */
public final class Planner {

    private final List<Solver> solvers;

    private final Networks networks;
    private final Function<StateModel, List<StateRequirement>> moreRequirements;

    public Planner(Collection<? extends Solver> solvers) {
        this(solvers, Networks.NONE);
    }

    public Planner(Collection<? extends Solver> solvers, Networks networks) {
        this(solvers, networks, state -> List.of());
    }

    private Planner(Collection<? extends Solver> solvers, Networks networks,
                    Function<StateModel, List<StateRequirement>> moreRequirements) {
        List<Solver> sorted = new ArrayList<>(solvers);
        sorted.sort(Comparator.comparing(Solver::name));
        this.solvers = List.copyOf(sorted);
        this.networks = networks;
        this.moreRequirements = moreRequirements;
    }

    /** One that asks these of each state, besides what a study does. */
    public Planner requiring(Function<StateModel, List<StateRequirement>> more) {
        return new Planner(solvers, networks, more);
    }

    public Model model(List<LoadedState> states, Study study) {
        Model model = Model.of(states, study, networks);
        return model.requiring(model.stateModels().stream().map(moreRequirements).flatMap(List::stream).toList());
    }

    /** In the order of their names. */
    public List<Solver> solvers() {
        return solvers;
    }

    public PlacementResult place(Grid grid, Study study, Monitor monitor) {
        return place(LoadedState.only(grid), study, monitor);
    }

    public PlacementResult place(List<LoadedState> states, Study study, Monitor monitor) {
        Clock clock = new Clock(study, monitor);
        return Growths.addTo(place(states, study, clock), solver(study.solver()), clock).solveSeconds(clock.seconds())
                .build();
    }

    /** Without finding out which states made the plan larger. */
    public PlacementResult placeOnly(List<LoadedState> states, Study study, Monitor monitor) {
        return place(states, study, new Clock(study, monitor));
    }

    private PlacementResult place(List<LoadedState> states, Study study, Clock clock) {
        return place(model(states, study), solver(study.solver()), clock).solveSeconds(clock.seconds()).build();
    }

    /** Under {@code best-effort}, a plan passes if it meets all that any plan can. */
    public PlacementResult check(List<LoadedState> states, Study study, GivenPlan given) {
        Clock clock = new Clock(study, Monitor.NONE);
        Model model = model(states, study);
        if (study.bestEffort()) {
            model = model.excusing(model.assess(model.allOpen()));
        }
        List<String> notes = new ArrayList<>(model.notes());
        Check check = model.assess(model.resolve(given, notes));
        return PlacementResult.builder(model, check).status(check.meetsStudy() ? Status.FEASIBLE : Status.INFEASIBLE)
                .unmet(check.unmet()).notes(notes).solveSeconds(clock.seconds()).build();
    }

    /** Chooses the sites together with their dates, in the study's steps. */
    public PlacementResult stage(List<LoadedState> states, Study study, Monitor monitor) {
        Clock clock = new Clock(study, monitor);
        return new ProgrammePlanner(states, study, solver(study.solver()), clock)
                .plan(Model.ofProgramme(states, study, networks)).solveSeconds(clock.seconds()).build();
    }

    /** The study's solver finds the whole plan, and the exact one cuts it into steps. */
    public PlacementResult stage(List<LoadedState> states, Study study, StageBudgets budgets, Monitor monitor) {
        if (!study.steps().isEmpty()) {
            throw new InputException("the study has steps of its own, so it takes no stages; leave out one of them");
        }
        if (!Dates.datedKeys(study).isEmpty()) {
            throw new InputException("stages cannot honour the dates in " + Words.list(Dates.datedKeys(study))
                    + "; give the study steps in their place");
        }
        if (study.alternatives() > 0) {
            throw new InputException("a roll-out leads to one plan, so it cannot list alternatives");
        }
        Solver solver = solver(study.solver());
        StageSolver stager = stager(solver, "a roll-out");
        Clock clock = new Clock(study, monitor);
        PlacementResult whole = place(states, study, clock);
        if (whole.status() == Status.INFEASIBLE) {
            return whole;
        }
        Log.phase(Planner.class, "cutting the plan into steps");
        StageSolver.RollOut rollOut = stager.stage(whole.problem(), whole.assessment().plan(),
                whole.status() == Status.OPTIMAL, budgets, clock);
        return Growths.addTo(Stages.checked(whole, rollOut, budgets).build(), solver, clock)
                .solveSeconds(clock.seconds()).build();
    }

    /** The study's solver finds the whole plan, and the exact one what smaller budgets buy. */
    public PlacementResult curve(List<LoadedState> states, Study study, Objective by, int steps, Monitor monitor) {
        Curves.checkSteps(steps);
        List<String> budgets = study.keysSet().stream().filter(StudyKey::isBudget).map(StudyKey::name).toList();
        if (!budgets.isEmpty()) {
            throw new InputException("a curve goes through all budgets, so it takes no " + String.join(" or ",
                    budgets));
        }
        Solver solver = solver(study.solver());
        StageSolver stager = stager(solver, "a curve");
        Clock clock = new Clock(study, monitor);
        PlacementResult whole = place(states, study, clock);
        return whole.toBuilder().curve(whole.status() == Status.INFEASIBLE ? null
                : Curves.of(whole, by, steps, stager, clock)).solveSeconds(clock.seconds()).build();
    }

    private StageSolver stager(Solver first, String job) {
        return Stream.concat(Stream.of(first), solvers.stream()).filter(StageSolver.class::isInstance)
                .map(StageSolver.class::cast).findFirst()
                .orElseThrow(() -> new InputException(job + " needs the solver exact, which is not installed"));
    }

    private Solver solver(String name) {
        return solver(name, solvers);
    }

    public static Solver solver(String name, List<Solver> solvers) {
        for (Solver solver : solvers) {
            if (solver.name().equalsIgnoreCase(name)) {
                return solver;
            }
        }
        List<String> names = solvers.stream().map(Solver::name).toList();
        throw new InputException("there is no solver '" + name + "'" + (names.isEmpty() ? ": none is installed"
                : " among " + String.join(", ", names) + Words.hint(name, names)));
    }

    private PlacementResult.Builder place(Model strict, Solver solver, Clock clock) {
        refuseWhatIsNotHonoured(strict, solver);
        Model model = strict;
        if (!strict.study().prohibited().isEmpty()
                || !strict.requirements().stream().allMatch(StateRequirement::holdsWhenAllIsMeasured)) {
            Log.phase(Planner.class, "opening every allowed site, to see what no plan can meet");
            Check allOpen = strict.assess(strict.allOpen());
            if (!allOpen.exemptions().isEmpty() && !strict.study().bestEffort()) {
                return infeasible(strict, solver, allOpen.causes());
            }
            model = strict.excusing(allOpen);
        }
        List<String> notes = new ArrayList<>(model.notes());
        Solution solution = solve(solver, model, clock);
        Basis ofConflict = Basis.EXACT;
        if (solution.infeasible()) {
            SolutionCheck check = new SolutionCheck(model, solver.name());
            Check closest = check.judged(solution.plan().orElse(Plan.EMPTY));
            if (closest.meetsStudy()) {
                throw check.fault("'infeasible' with a plan that meets the study");
            }
            ofConflict = check.basisOf(solution);
            if (!model.study().bestEffort()) {
                return infeasible(model, solver, overLimits(model, closest.causes()))
                        .basis(ofConflict)
                        .program(solution.program().orElse(null));
            }
            notes.add("not all requirements can be met together within " + limits(model)
                    + "; other choices of what to leave unmet may exist");
            model = model.excusing(closest);
            solution = solve(solver, model, clock);
            solution = solution.plan().isEmpty() ? Solution.builder().plan(closest.plan()).build() : solution;
        }
        Study study = model.study();
        Plan plan = solution.plan().orElseThrow(() -> new NoPlanException("the solver " + solver.name()
                + " found no plan" + (strict.limits().isEmpty() ? "" : " within " + limits(strict))
                + clock.stopWords() + ", and no proof that there is none"));
        notes.addAll(solution.notes());
        notes.addAll(remarks(study, solver, solution, clock));
        Log.phase(Planner.class, "checking the plan of {} sites", plan.siteCount());
        PlacementResult.Builder result = new SolutionCheck(model, solver.name()).checked(solution, plan).notes(notes);
        return result.basis(ofConflict.and(result.build().basis()));
    }

    private static void refuseWhatIsNotHonoured(Model model, Solver solver) {
        List<String> refused = model.parts().stream().filter(part -> !solver.honours(part))
                .map(part -> Key.of(part.key()).path()).distinct().toList();
        if (!refused.isEmpty()) {
            throw new UnsupportedStudyException(solver.name(), refused);
        }
    }

    private Solution solve(Solver solver, Model model, Clock clock) {
        Log.phase(Planner.class, "solving with {}", solver.name());
        try {
            return solver.solve(model, clock);
        } catch (SolverUnavailableException e) {
            List<String> others = solvers.stream().filter(other -> other != solver).map(Solver::name).toList();
            throw others.isEmpty() ? e : new SolverUnavailableException(e.getMessage()
                    + "; these solvers still work: " + String.join(", ", others));
        }
    }

    private static List<String> remarks(Study study, Solver solver, Solution solution, Clock clock) {
        List<String> remarks = new ArrayList<>();
        if (!solution.optimal() && clock.shouldStop()) {
            remarks.add((clock.wasCancelled() ? "cancelled" : "stopped at the time-limit")
                    + ": this is the best plan found so far");
        }
        if (study.classifySites() && solution.siteRoles().isEmpty()) {
            remarks.add("the solver " + solver.name() + " did not classify the sites, which takes a proven optimum");
        }
        return remarks;
    }

    private static PlacementResult.Builder infeasible(Model model, Solver solver, List<Unmet> unmet) {
        return PlacementResult.builder(model, model.assess(Plan.EMPTY)).status(Status.INFEASIBLE)
                .solver(solver.name()).unmet(unmet).notes(model.notes());
    }

    private static List<Unmet> overLimits(Model model, List<Unmet> unmet) {
        return unmet.stream().<Unmet>map(fault -> new Fault(fault.requirement(), fault.subject(), "no plan within "
                + limits(model) + " meets all requirements; in the closest one, " + fault.cause())).toList();
    }

    /** Each key with its value, joined by "and". */
    static String limits(Model model) {
        return Words.list(model.limits().stream().map(limit -> Key.of(limit.key()).withValueIn(model.study()))
                .distinct().toList());
    }
}
