package org.pmuplan.exact.internal.program;

import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.pmuplan.mip.MipBackend;
import org.pmuplan.mip.MipControl;
import org.pmuplan.mip.MipModel;
import org.pmuplan.solver.SolveControl;

/**
 * What one solve may use.
 *
 * @param backend asked only when a piece needs it, and throws where there is none
 * @param tableLimit the most table entries for a piece that is solved by elimination
 */
public record Resources(SolveControl control, Supplier<MipBackend> backend, Map<String, String> backendOptions,
                        Set<Reduction> reductions, long tableLimit, int threads) {

    /** Solves an empty program, so that a mistyped option is an error even where no piece needs the backend. */
    public void tryBackendOptions() {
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
