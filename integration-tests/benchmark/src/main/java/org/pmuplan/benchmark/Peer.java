package org.pmuplan.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import com.google.ortools.modelbuilder.Variable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalLong;

/** Another solver, on one thread. It runs in a JVM of its own, since OR-Tools brings a second HiGHS. */
public enum Peer {
    SCIP("scip", "limits/gap = 0"),
    CP_SAT("sat", "num_workers: 1, optimize_with_core: true, linearization_level: 0");

    private final String solver;
    private final String parameters;

    /** The seconds are those of the solve alone. There is no optimum without a proof. */
    record Answer(double seconds, OptionalLong optimum) {
    }

    Peer(String solver, String parameters) {
        this.solver = solver;
        this.parameters = parameters;
    }

    /** The discount comes off the cost of every column. */
    Answer solve(Path mps, long discount, double limit) {
        String[] words = Child.run(Peer.class, name(), mps, discount, limit);
        return words.length == 1 ? new Answer(limit, OptionalLong.empty())
                : new Answer(Double.parseDouble(words[0]), OptionalLong.of(Long.parseLong(words[1])));
    }

    public static void main(String[] arguments) {
        Loader.loadNativeLibraries();
        Peer peer = valueOf(arguments[0]);
        ModelBuilder model = new ModelBuilder();
        if (!model.importFromMpsFile(arguments[1])) {
            throw new IllegalArgumentException("OR-Tools cannot read " + arguments[1]);
        }
        for (int index = 0; index < model.numVariables(); index++) {
            Variable column = model.varFromIndex(index);
            column.setObjectiveCoefficient(column.getObjectiveCoefficient() - Long.parseLong(arguments[2]));
        }
        ModelSolver solver = new ModelSolver(peer.solver);
        solver.setSolverSpecificParameters(peer.parameters);
        solver.setTimeLimit(Duration.ofMillis((long) (1000 * Double.parseDouble(arguments[3]))));
        long began = System.nanoTime();
        SolveStatus status = solver.solve(model);
        System.out.println((System.nanoTime() - began) / 1e9
                + (status == SolveStatus.OPTIMAL ? " " + Math.round(solver.getObjectiveValue()) : ""));
    }
}
