package org.pmuplan.benchmark;

import com.powsybl.iidm.network.Network;
import java.io.PrintStream;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.pmuplan.iidm.NetworkState;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.iidm.RunOptions;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Curve;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.StageBudgets;
import org.pmuplan.plan.Status;
import org.pmuplan.study.Item;
import org.pmuplan.study.Objective;
import org.pmuplan.study.Scope;
import org.pmuplan.study.Study;
import org.pmuplan.study.Substations;

/** Times the studies that tie a whole grid together: budgets, selective monitoring, roll-outs and curves. */
final class PlanningBenchmark {
    private static final double LIMIT_SECONDS = 60;
    private static final String FRENCH = "rte7k.xiidm.bz2";
    private static final String TWO_CHANNELS = "--taps known --zero-injection propagate"
            + " --monitoring selective --max-channels 2";
    private static final int STEPS = 4;
    private static final int POINTS = 20;

    private final Cases cases;
    private final PrintStream out;

    PlanningBenchmark(Cases cases, PrintStream out) {
        this.cases = cases;
        this.out = out;
    }

    void run() {
        out.println("| Case | Options | Result | C (s) |");
        out.println("|---|---|---|--:|");
        place("case118.m", TWO_CHANNELS, LIMIT_SECONDS);
        place("case2383wp.m", TWO_CHANNELS, 5);
        place("case2383wp.m", "--max-cost 5000", LIMIT_SECONDS);
        place("case2383wp.m", "--monitoring selective --zero-injection propagate", LIMIT_SECONDS);
        place("case2869pegase.m", "--monitoring selective --objective cost", LIMIT_SECONDS);
        place("case9241pegase.m", "--max-sites 500", LIMIT_SECONDS);
        place(FRENCH, "--max-cost 10000", LIMIT_SECONDS);
        place(FRENCH, "--monitoring selective --objective cost", LIMIT_SECONDS);
        stage();
        Timing<PlacementResult> curve = Timing.of(() -> PmuPlacement.find().curve(cases.network(FRENCH),
                Study.defaults(), Objective.COST, POINTS));
        List<Curve.Point> points = curve.answer().curve().orElseThrow().points();
        Table.row(out, "rte7k", "`curve`", points.stream().filter(Curve.Point::proven).count() + " of "
                + points.size() + " points proven", Timing.figure(curve.seconds()));
        programme();
        out.println();
    }

    private void programme() {
        List<NetworkState> states = FrenchProgramme.states(cases);
        Timing<PlacementResult> timing = Timing.of(() -> PmuPlacement.find().stage(states,
                FrenchProgramme.study(LIMIT_SECONDS), RunOptions.DEFAULT));
        PlacementResult result = timing.answer();
        Table.row(out, "rte7k", "a programme of five years, from 225 kV", result.siteIds().size() + " sites at "
                + Words.number(result.cost()) + (result.status() == Status.OPTIMAL ? ", proven" : ", with a bound of "
                + Words.number(result.lowerBound().orElse(0.0))) + "; " + observed(result),
                Timing.figure(timing.seconds()));
    }

    private static String observed(PlacementResult result) {
        return "observed, of the bound: " + result.stages().stream().map(step ->
                Words.number(step.assessment().coverage()) + " of " + Words.number(step.coverageBound()))
                .collect(Collectors.joining(", "));
    }

    private void place(String file, String options, double limit) {
        Cases.Run run = new Cases.Run(file, options);
        Network network = cases.network(file);
        Study.Builder study = run.study(limit).toBuilder();
        if (options.equals(TWO_CHANNELS)) {
            study.substations(Substations.mapped("each bus", network.getBusBreakerView().getBusStream()
                    .map(bus -> new Substations.Assignment(Item.of(bus.getId()), "own " + bus.getId())).toList()));
        }
        Timing<PlacementResult> timing = Timing.of(() -> PmuPlacement.run(network, study.build()));
        PlacementResult result = timing.answer();
        Table.row(out, run.name(), "`" + options + "`", result.siteIds().size() + " sites at "
                + Words.number(result.cost()) + (result.study().hasBudget() ? " observe "
                + result.assessment().observedBuses() : "") + (result.status() == Status.OPTIMAL ? ", proven"
                : ", stopped with a bound of " + Words.number(result.lowerBound().orElse(0.0))),
                Timing.figure(timing.seconds()));
    }

    private void stage() {
        Network network = cases.network(FRENCH);
        Study study = Study.builder().scope(Scope.ALL.withMinKv(225)).build();
        StageBudgets budgets = new StageBudgets(Objective.COST,
                Collections.nCopies(STEPS, Math.ceil(PmuPlacement.run(network, study).cost() / STEPS)));
        Timing<PlacementResult> timing = Timing.of(() -> PmuPlacement.find().stage(network, study, budgets));
        Table.row(out, "rte7k", "`stage --by cost` in " + STEPS + " even steps, from 225 kV",
                observed(timing.answer()), Timing.figure(timing.seconds()));
    }
}
