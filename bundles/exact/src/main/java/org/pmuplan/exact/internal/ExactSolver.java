package org.pmuplan.exact.internal;

import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.pmuplan.exact.internal.dispatch.Resources;
import org.pmuplan.exact.internal.formulation.ProgrammeFormulation.Kind;
import org.pmuplan.feature.Part;
import org.pmuplan.internal.planner.ProgrammeSolver;
import org.pmuplan.internal.planner.StageSolver;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.programme.Timeline;
import org.pmuplan.mip.MipBackend;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Problem;
import org.pmuplan.plan.StageBudgets;
import org.pmuplan.solver.Solution;
import org.pmuplan.solver.SolveControl;
import org.pmuplan.solver.Solver;
import org.pmuplan.solver.SolverUnavailableException;
import org.pmuplan.study.Step;

/**
 * Finds a plan that is proven optimal, for any study. It covers buses and forts by sites, reduces that program, splits
 * it, and solves narrow components by elimination and wide ones by merging or with a MIP backend. The worst case is
 * exponential.
 */
@Component(service = Solver.class, property = Solver.NAME_PROPERTY + "=exact")
public final class ExactSolver implements Solver, StageSolver, ProgrammeSolver {

    private final List<MipBackend> backends = new CopyOnWriteArrayList<>();
    private boolean lookOnClassPath = true;
    /** Counts the times that a backend, or this solver, was withdrawn. Each ends the solves under way. */
    private volatile int withdrawals;

    @Activate
    synchronized void activate() {
        lookOnClassPath = false;
    }

    @Deactivate
    synchronized void deactivate() {
        withdrawals++;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    synchronized void addBackend(MipBackend backend) {
        lookOnClassPath = false;
        backends.add(backend);
    }

    synchronized void removeBackend(MipBackend backend) {
        backends.remove(backend);
        withdrawals++;
    }

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "a plan that is proven optimal, for any study";
    }

    /** Every part states itself as rows. */
    @Override
    public boolean honours(Part part) {
        return true;
    }

    @Override
    public Solution solve(Problem problem, SolveControl control) {
        return new StudySolve(Model.of(problem), resources(problem, control)).solve();
    }

    @Override
    public RollOut stage(Problem problem, Plan whole, boolean optimal, StageBudgets budgets, SolveControl control) {
        return new Staging(Model.of(problem), resources(problem, control), budgets).plan(whole, optimal);
    }

    @Override
    public List<Step> curve(Problem problem, Measure unit, long[] budgets, SolveControl control) {
        return new Frontier(Model.of(problem), resources(problem, control), unit).along(budgets);
    }

    @Override
    public Best best(Timeline timeline, List<Plan> known, SolveControl control) {
        return new ProgrammeSolve(timeline, resources(timeline.model(), control), Kind.ANY).best(known);
    }

    @Override
    public Least least(Timeline timeline, Measure measure, SolveControl control) {
        return new ProgrammeSolve(timeline, resources(timeline.model(), control), Kind.ANY).least(measure);
    }

    @Override
    public List<Plan> closest(Timeline timeline, SolveControl control) {
        return new ProgrammeSolve(timeline, resources(timeline.model(), control), Kind.ELASTIC).closest();
    }

    private Resources resources(Problem problem, SolveControl control) {
        int before = withdrawals;
        List<MipBackend> installed = backends();
        // Once it has been used, a proof names it even if it has been withdrawn since.
        AtomicReference<MipBackend> chosen = new AtomicReference<>();
        return ExactParameters.read(problem.study(), control, () -> withdrawals != before,
                () -> chosen.updateAndGet(known -> known == null ? usable(installed) : known));
    }

    private synchronized List<MipBackend> backends() {
        if (lookOnClassPath) {
            lookOnClassPath = false;
            ServiceLoader.load(MipBackend.class, ExactSolver.class.getClassLoader()).forEach(backends::add);
        }
        return List.copyOf(backends);
    }

    private static MipBackend usable(List<MipBackend> installed) {
        return installed.stream().filter(backend -> backend.whyUnusable().isEmpty()).findFirst()
                .orElseThrow(() -> new SolverUnavailableException("the solver exact needs a MIP backend for this "
                        + "study, but " + (installed.isEmpty() ? "none, such as pmuplan-highs, is installed"
                        : installed.get(0).whyUnusable().orElseThrow())));
    }
}
