package org.pmuplan.exact.internal.program;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.pmuplan.exact.internal.presolve.Reduction;
import org.pmuplan.mip.MipBackend;
import org.pmuplan.mip.MipControl;
import org.pmuplan.mip.MipModel;
import org.pmuplan.solver.SolveControl;
import org.pmuplan.study.SolverParameters;
import org.pmuplan.study.Study;

/**
 * What one solve may use.
 *
 * @param withdrawn whether a bundle that the solve needs has been stopped, or the solve's turn is over
 * @param backend asked only when a component needs it, and throws where there is none
 * @param tableLimit the most table entries for a component that is solved by elimination
 * @param optionLimit the most options for a block of a component that is solved by merging
 */
public record Resources(SolveControl control, BooleanSupplier withdrawn, Supplier<MipBackend> backend,
        Map<String, String> backendOptions, List<Reduction> reductions, long tableLimit, int optionLimit,
        int threads) {

    /** About where merging becomes quicker than elimination, and where the MIP backend becomes quicker than that. */
    private static final int TABLE_LIMIT = 1 << 18;
    private static final int OPTION_LIMIT = 1 << 14;
    private static final int SMALL_COMPONENT = 150;

    /** None of the parameters changes the optimum. */
    public static Resources of(Study study, SolveControl control, BooleanSupplier withdrawn,
            Supplier<MipBackend> backend) {
        SolverParameters given = new SolverParameters("exact", study.solverParameters());
        Map<String, String> options = new TreeMap<>();
        given.withPrefix("mip.").forEach((name, value) -> options.put(name.replace('-', '_'), value));
        int tableLimit = given.integer("table-limit", TABLE_LIMIT, 0, 1 << 26);
        Resources resources = new Resources(control, withdrawn, backend, options,
                given.flag("reductions", true) ? Reduction.ALL : List.of(),
                tableLimit, given.integer("option-limit", tableLimit == 0 ? 0 : OPTION_LIMIT, 0, 1 << 20),
                given.integer("threads", Runtime.getRuntime().availableProcessors(), 1, 1024));
        given.rejectUnread();
        if (!options.isEmpty()) {
            resources.tryBackendOptions();
        }
        return resources;
    }

    /** Up to this size, a wide component is solved as quickly for all aims at once. Without tables, none is small. */
    public int smallComponent() {
        return (int) Math.min(SMALL_COMPONENT, tableLimit * SMALL_COMPONENT);
    }

    public Resources endingWhen(BooleanSupplier over) {
        return new Resources(control, () -> withdrawn.getAsBoolean() || over.getAsBoolean(), backend, backendOptions,
                reductions, tableLimit, optionLimit, threads);
    }

    public boolean shouldStop() {
        return withdrawn.getAsBoolean() || control.shouldStop();
    }

    /** Solves an empty program, so that a mistyped option is an error even where no component needs the backend. */
    private void tryBackendOptions() {
        backend.get().solve(new MipModel(), new MipControl() {
            @Override
            public double timeLimitSeconds() {
                return 1;
            }

            @Override
            public Map<String, String> options() {
                return backendOptions;
            }
        });
    }
}
