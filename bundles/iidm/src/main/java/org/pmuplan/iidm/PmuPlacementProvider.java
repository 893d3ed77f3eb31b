package org.pmuplan.iidm;

import com.powsybl.commons.Versionable;
import com.powsybl.commons.config.PlatformConfigNamedProvider;
import com.powsybl.iidm.network.Network;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;
import org.pmuplan.compare.Comparison;
import org.pmuplan.compare.Lineup;
import org.pmuplan.explain.Explanation;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Problem;
import org.pmuplan.plan.StageBudgets;
import org.pmuplan.solver.Solver;
import org.pmuplan.study.Objective;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;

/**
 * All that pmuplan does with a network. In OSGi it is a service; on a class path {@link PmuPlacement#find()} returns
 * it. Many threads may call it at once, and it never changes the network. Bad input is an
 * {@link org.pmuplan.InputException}; a study that no plan can meet is a result with the status {@code INFEASIBLE}.
 *
 * <p>Given several {@link NetworkState}s, the study must hold in each. They are taken one at a time and let go, so an
 * iterable may read each when it is asked for. To verify a plan, it is gone through a second time.
 */
@ProviderType
public interface PmuPlacementProvider extends Versionable, PlatformConfigNamedProvider {

    /** Finds a plan. */
    PlacementResult run(Network network, Study study, RunOptions options);

    default PlacementResult run(Network network, Study study) {
        return run(network, study, RunOptions.DEFAULT);
    }

    PlacementResult run(Iterable<NetworkState> states, Study study, RunOptions options);

    /**
     * Reads the network on the calling thread, and solves on another. Cancelling the future ends the solve and drops
     * its plan; to keep the best plan so far, cancel through the {@link RunOptions#monitor()}.
     */
    CompletableFuture<PlacementResult> runAsync(Network network, Study study, RunOptions options);

    default CompletableFuture<PlacementResult> runAsync(Network network, Study study) {
        return runAsync(network, study, RunOptions.DEFAULT);
    }

    CompletableFuture<PlacementResult> runAsync(Iterable<NetworkState> states, Study study, RunOptions options);

    /** Judges a given plan against the study. */
    PlacementResult check(Network network, Study study, GivenPlan plan, RunOptions options);

    default PlacementResult check(Network network, Study study, GivenPlan plan) {
        return check(network, study, plan, RunOptions.DEFAULT);
    }

    PlacementResult check(Iterable<NetworkState> states, Study study, GivenPlan plan, RunOptions options);

    /** Finds a plan, and the steps that lead to it. */
    PlacementResult stage(Network network, Study study, StageBudgets budgets, RunOptions options);

    default PlacementResult stage(Network network, Study study, StageBudgets budgets) {
        return stage(network, study, budgets, RunOptions.DEFAULT);
    }

    PlacementResult stage(Iterable<NetworkState> states, Study study, StageBudgets budgets, RunOptions options);

    /**
     * Chooses the sites together with their dates, in the study's steps. The states of later grids follow today's, each
     * {@link NetworkState#fromStep(String) from its step}.
     */
    PlacementResult stage(Iterable<NetworkState> states, Study study, RunOptions options);

    default PlacementResult stage(Network network, Study study) {
        return stage(List.of(NetworkState.of(network)), study, RunOptions.DEFAULT);
    }

    /** Finds a plan, and its {@link PlacementResult#curve()} in so many even steps of sites or money. */
    PlacementResult curve(Iterable<NetworkState> states, Study study, Objective by, int steps, RunOptions options);

    default PlacementResult curve(Network network, Study study, Objective by, int steps) {
        return curve(List.of(NetworkState.of(network)), study, by, steps, RunOptions.DEFAULT);
    }

    /** Solves the study with several solvers, and in several formulations. Cancelling keeps the rows so far. */
    Comparison compare(Network network, Study study, Lineup lineup, RunOptions options);

    /** With every solver and every formulation. */
    default Comparison compare(Network network, Study study) {
        return compare(network, study, Lineup.ALL, RunOptions.DEFAULT);
    }

    Comparison compare(Iterable<NetworkState> states, Study study, Lineup lineup, RunOptions options);

    /**
     * Tells why the sites that the items name are in a plan, and how the buses that they name are observed. With no
     * item, it tells what each requirement of the study costs, and the plan may be {@link GivenPlan#NONE}.
     */
    Explanation explain(Iterable<NetworkState> states, Study study, GivenPlan plan, Selection items,
                        RunOptions options);

    default Explanation explain(Network network, Study study, GivenPlan plan, Selection items) {
        return explain(List.of(NetworkState.of(network)), study, plan, items, RunOptions.DEFAULT);
    }

    /** The grid and the study as they are understood, without a solve. */
    Problem inspect(Network network, Study study, RunOptions options);

    default Problem inspect(Network network, Study study) {
        return inspect(network, study, RunOptions.DEFAULT);
    }

    Problem inspect(Iterable<NetworkState> states, Study study, RunOptions options);

    /** The solvers that are installed now, in the order of their names. */
    List<Solver> solvers();
}
