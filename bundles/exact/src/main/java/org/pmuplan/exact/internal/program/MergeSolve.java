package org.pmuplan.exact.internal.program;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.pmuplan.exact.internal.merge.MergeSearch;

/** Solves a component by a {@link MergeSearch} on its blend, which must be exact. */
final class MergeSolve {
    private MergeSolve() {
    }

    /** With no room, it only looks for a good solution. */
    static Outcome run(Component component, Outcome known, int room, BooleanSupplier stop,
                       ProgramSolver.Listener listener) {
        Blend blend = component.blend();
        long[] bound = known.bound().clone();
        Function<Outcome, Outcome> unblended = blended -> {
            boolean[] values = blended.values();
            if (blended.proven()) {
                return values == null ? Outcome.infeasible(bound.length) : component.solvedBy(values);
            }
            long first = blend.firstLevelBound(Math.max(-Blend.WIDEST_EXACT, blended.bound()[0]));
            bound[0] = Math.max(bound[0], first);
            return new Outcome(values, bound, false);
        };
        MergeSearch search = new MergeSearch(component.rows, blend.costs, known.values(),
                bound.length == 1 ? blend.blendedBound(bound[0]) : Long.MIN_VALUE, stop);
        return unblended.apply(room == 0 ? search.sample() : search.run(room, blended -> {
            Outcome news = unblended.apply(blended);
            boolean[] values = news.values();
            listener.onProgress(values == null ? Outcome.NO_VALUE : component.value(values)[0], news.bound()[0]);
        }));
    }
}
