package org.pmuplan.iidm.internal;

import com.powsybl.iidm.network.Network;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.pmuplan.InputException;
import org.pmuplan.compare.Comparison;
import org.pmuplan.compare.Lineup;
import org.pmuplan.explain.Explanation;
import org.pmuplan.iidm.NetworkState;
import org.pmuplan.iidm.PlanVerifier;
import org.pmuplan.iidm.PmuPlacementProvider;
import org.pmuplan.iidm.RunOptions;
import org.pmuplan.internal.compare.Comparer;
import org.pmuplan.internal.explain.Explainer;
import org.pmuplan.internal.planner.Planner;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.problem.Networks;
import org.pmuplan.internal.view.LoadedState;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Problem;
import org.pmuplan.plan.StageBudgets;
import org.pmuplan.solver.Monitor;
import org.pmuplan.solver.Solver;
import org.pmuplan.study.Objective;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;

/** The provider, but for where its solvers and its verifier come from. */
abstract class Placement implements PmuPlacementProvider {

    static final String NAME = "pmuplan";
    private static final String VERSION = "1.0.0";

    final Runs runs = new Runs();

    abstract List<Solver> installedSolvers();

    abstract List<PlanVerifier> verifiers();

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public String getVersion() {
        return VERSION;
    }

    @Override
    public List<Solver> solvers() {
        return new Planner(installedSolvers()).solvers();
    }

    @Override
    public PlacementResult run(Network network, Study study, RunOptions options) {
        return run(only(network), study, options);
    }

    @Override
    public PlacementResult run(Iterable<NetworkState> states, Study study, RunOptions options) {
        return finish(Translation.of(states, study, options), options, () -> false, Planner::place);
    }

    @Override
    public CompletableFuture<PlacementResult> runAsync(Network network, Study study, RunOptions options) {
        return runAsync(only(network), study, options);
    }

    @Override
    public CompletableFuture<PlacementResult> runAsync(Iterable<NetworkState> states, Study study, RunOptions options) {
        CompletableFuture<PlacementResult> future = new CompletableFuture<>();
        try {
            Translation loaded = Translation.of(states, study, options);
            Executor executor = options.executor().orElse(work -> new Thread(work, "pmuplan-run").start());
            // A second future catches every kind of failure, and leaves ours free to be cancelled.
            CompletableFuture.supplyAsync(() -> finish(loaded, options, future::isDone, Planner::place), executor)
                    .whenComplete((result, failure) -> {
                        if (failure == null) {
                            future.complete(result);
                        } else {
                            future.completeExceptionally(failure);
                        }
                    });
        } catch (InputException e) {
            future.completeExceptionally(e);
        }
        return future;
    }

    @Override
    public PlacementResult check(Network network, Study study, GivenPlan plan, RunOptions options) {
        return check(only(network), study, plan, options);
    }

    @Override
    public PlacementResult check(Iterable<NetworkState> states, Study study, GivenPlan plan, RunOptions options) {
        return finish(Translation.of(states, study, options), options, () -> false,
                (planner, grids, inForce, monitor) -> planner.check(grids, inForce, plan));
    }

    @Override
    public PlacementResult stage(Network network, Study study, StageBudgets budgets, RunOptions options) {
        return stage(only(network), study, budgets, options);
    }

    @Override
    public PlacementResult stage(Iterable<NetworkState> states, Study study, StageBudgets budgets, RunOptions options) {
        return finish(Translation.of(states, study, options), options, () -> false,
                (planner, grids, inForce, monitor) -> planner.stage(grids, inForce, budgets, monitor));
    }

    @Override
    public PlacementResult stage(Iterable<NetworkState> states, Study study, RunOptions options) {
        return finish(Translation.of(states, study, options), options, () -> false, Planner::stage);
    }

    @Override
    public PlacementResult curve(Iterable<NetworkState> states, Study study, Objective by, int steps,
                                 RunOptions options) {
        return finish(Translation.of(states, study, options), options, () -> false,
                (planner, grids, inForce, monitor) -> planner.curve(grids, inForce, by, steps, monitor));
    }

    @Override
    public Comparison compare(Network network, Study study, Lineup lineup, RunOptions options) {
        return compare(only(network), study, lineup, options);
    }

    @Override
    public Comparison compare(Iterable<NetworkState> states, Study study, Lineup lineup, RunOptions options) {
        Translation loaded = Translation.of(states, study, options);
        try (Runs.Run whole = runs.start(loaded.study(), options.monitor(), () -> false)) {
            return new Comparer(solvers().stream().map(Solver::name).toList(),
                    row -> finish(loaded.with(row), options, whole::cancelled, Planner::placeOnly), whole)
                    .compare(loaded.study(), lineup);
        }
    }

    @Override
    public Problem inspect(Network network, Study study, RunOptions options) {
        return inspect(only(network), study, options);
    }

    @Override
    public Problem inspect(Iterable<NetworkState> states, Study study, RunOptions options) {
        Translation loaded = Translation.of(states, study, options);
        return Model.of(loaded.states(), loaded.study(), networks(loaded));
    }

    @Override
    public Explanation explain(Iterable<NetworkState> states, Study study, GivenPlan plan, Selection items,
                               RunOptions options) {
        Translation loaded = Translation.of(states, study, options);
        Planner planner = new Planner(installedSolvers(), networks(loaded));
        try (Runs.Run run = runs.start(loaded.study(), options.monitor(), () -> false)) {
            return Explainer.explain(planner, loaded.states(), loaded.study(), plan, items, run);
        }
    }

    private static Networks networks(Translation loaded) {
        return (key, reader) -> loaded.readAgain(key, (network, state) -> {
            reader.accept(network, state);
            return state;
        });
    }

    private static List<NetworkState> only(Network network) {
        return List.of(NetworkState.of(network));
    }

    private PlacementResult finish(Translation loaded, RunOptions options, BooleanSupplier abandoned, Job job) {
        Numerics numerics = new Numerics(loaded, this::verifiers);
        try (Runs.Run run = runs.start(loaded.study(), options.monitor(), abandoned)) {
            PlacementResult found = job.run(new Planner(installedSolvers(), networks(loaded)), loaded.states(),
                    loaded.study(), run);
            PlacementResult result = numerics.finish(
                    found.toBuilder().solveSeconds(loaded.seconds() + found.solveSeconds()).build(), run);
            Reports.tell(options.reportNode(), result);
            return result;
        }
    }

    private interface Job {
        PlacementResult run(Planner planner, List<LoadedState> states, Study study, Monitor monitor);
    }
}
