package org.pmuplan.formats;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Substation;
import org.pmuplan.internal.planner.CheckedStage;
import org.pmuplan.internal.planner.Planner;
import org.pmuplan.internal.problem.Check;
import org.pmuplan.internal.units.Units;
import org.pmuplan.internal.view.LoadedState;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Basis;
import org.pmuplan.plan.ConvergencePoint;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.SiteRole;
import org.pmuplan.plan.Stage;
import org.pmuplan.plan.Status;
import org.pmuplan.plan.Verification;
import org.pmuplan.study.Costs;
import org.pmuplan.study.PmuModel;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;

/** Results to write, on a chain of lines from bus 1 to bus 6, in the substations A to F. Bus 7 lies below bus 2. */
final class Results {

    static final Study STUDY = Study.builder().prohibited(Selection.of("A"))
            .costs(Costs.builder().relay(1.1).pmus(List.of(PmuModel.of(3, 4))).build()).build();

    private Results() {
    }

    static Grid chain(String nameOfB) {
        Grid.Builder grid = Grid.builder("chain");
        for (int i = 0; i < 6; i++) {
            int substation = grid.add(Substation.of("" + (char) ('A' + i)).withName(i == 1 ? nameOfB : null));
            grid.add(Bus.builder("" + (i + 1)).substation(substation).nominalKv(400).build());
            if (i > 0) {
                grid.add(Branch.builder("L" + i, i - 1, i).build());
            }
        }
        int below = grid.add(Bus.builder("7").substation(1).nominalKv(20.5).build());
        grid.add(Branch.builder("T", 1, below).kind(Branch.Kind.TRANSFORMER).build());
        return grid.note("one bus was left out").build();
    }

    static PlacementResult check(Grid grid, Study study, GivenPlan plan) {
        return new Planner(List.of()).check(LoadedState.only(grid), study, plan).toBuilder().solveSeconds(0.25)
                .build();
    }

    static PlacementResult check(String... sites) {
        return check(chain("Béziers"), STUDY, GivenPlan.ofSites(Selection.of(sites)));
    }

    private static Stage step(String name, Assessment sofar, String site, double cost, double bound, String proof) {
        return new CheckedStage(name, check(site).assessment().plan(), (Check) sofar, cost, bound, proof, Basis.EXACT,
                List.of(), Optional.empty());
    }

    /** With every optional part. */
    static PlacementResult full() {
        PlacementResult plan = check("B", "E");
        Assessment first = check("B").assessment();
        return plan.toBuilder().status(Status.OPTIMAL).solver("exact").lowerBound(2.0)
                .alternatives(List.of(plan.assessment()))
                .siteRoles(List.of(SiteRole.NONE, SiteRole.EVERY, SiteRole.NONE, SiteRole.SOME, SiteRole.SOME,
                        SiteRole.UNDECIDED))
                .stages(List.of(step("1", first, "B", first.cost(), 4, "No plan covers more."),
                        step("2", plan.assessment(), "E",
                        Units.sum(DoubleStream.of(plan.cost(), -first.cost())), 7, "All is observed.")))
                .convergence(List.of(new ConvergencePoint(0, 3, 80), new ConvergencePoint(4, 2, plan.cost())))
                .verification(Verification.builder().observable(true).maxErrorPu(2.5e-14).rank(7).unknowns(7)
                        .state("load-flow").noise(List.of(new Verification.Amplification("6", 1.5))).build())
                .build();
    }

    static String written(OutputFile.Content<Writer> content) {
        StringWriter out = new StringWriter();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    static String json(PlacementResult result) {
        return written(out -> ResultWriter.json(result, out));
    }

    static String csv(PlacementResult result) {
        return written(out -> ResultWriter.csv(result, out));
    }
}
