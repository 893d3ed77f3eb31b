package org.pmuplan.heuristics.internal;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.planner.Planner;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.solver.Monitor;
import org.pmuplan.study.Study;
import org.pmuplan.testkit.Draw;
import org.pmuplan.testkit.Sketch;

/** Runs the heuristics as the product does, with the check. */
final class Solves {

    private Solves() {
    }

    static List<Heuristic> all() {
        return List.of(new Greedy(), new ParticleSwarm(), new RecursiveSecurity(), new Annealing(), new Genetic(),
                new SpanningTree());
    }

    static Stream<String> names() {
        return all().stream().map(Heuristic::name);
    }

    static Study.Builder by(String solver) {
        return Study.builder().solver(solver);
    }

    static PlacementResult place(Grid grid, Study.Builder study) {
        return new Planner(all()).place(grid, study.build(), Monitor.NONE);
    }

    static Grid path(int buses) {
        return Sketch.lines(IntStream.range(1, buses).mapToObj(bus -> bus + "-" + (bus + 1))
                .collect(Collectors.joining(" "))).grid();
    }

    /** A square mesh, where greedy choices go wrong. */
    static Grid lattice(int side) {
        StringBuilder lines = new StringBuilder();
        for (int bus = 1; bus <= side * side; bus++) {
            lines.append(bus % side == 0 ? "" : bus + "-" + (bus + 1) + " ");
            lines.append(bus + side > side * side ? "" : bus + "-" + (bus + side) + " ");
        }
        return Sketch.lines(lines.toString()).grid();
    }

    static Grid tree(long seed, int buses) {
        Random random = Draw.random(seed);
        return Sketch.lines(IntStream.rangeClosed(2, buses).mapToObj(bus -> (1 + random.nextInt(bus - 1)) + "-" + bus)
                .collect(Collectors.joining(" "))).grid();
    }
}
