package org.pmuplan.exact.internal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pmuplan.exact.internal.program.Outcome;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Basis;
import org.pmuplan.plan.Bound;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Plan;
import org.pmuplan.solver.Solution;

/** Gives a solution the bounds that an outcome has on the study's aims. */
final class AimBounds {

    private AimBounds() {
    }

    /** A later aim's bound is of use only where the plan meets those before it. */
    static void addTo(Solution.Builder solution, Model model, Outcome outcome, IntFunction<Basis> basis,
            @Nullable Supplier<Assessment> plan) {
        List<Measure> aims = Measure.of(model.study());
        Assessment unproven = plan == null || outcome.proven() || aims.size() == 1 ? null : plan.get();
        for (int level = 0; level < aims.size(); level++) {
            Measure aim = aims.get(level);
            if (aim == Measure.SORI && !outcome.proven()) {
                return;
            }
            // The program counts only the SORI that a plan adds.
            long units = Math.max(0, aim.loss(outcome.bound()[level])
                    + (aim == Measure.SORI ? model.assess(Plan.EMPTY).sori() : 0));
            solution.bound(model, aim, new Bound(units, basis.apply(level)));
            if (!outcome.proven() && (unproven == null || unproven.value(aim) != units)) {
                return;
            }
        }
    }
}
