package org.pmuplan.exact.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pmuplan.exact.internal.formulation.PlanRows;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Outcome;
import org.pmuplan.exact.internal.program.RankedObjective;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.plan.Plan;

/** Searches among the plans that are as good as a proven optimum. */
final class OptimalFace {

    /** {@code proven}: the plan is the best by the extra level or, where there is no plan, none exists. */
    record Found(Optional<Plan> plan, long extraValue, boolean proven) {
    }

    final MasterProblem master;
    final PlanRows formulation;
    final Plan first;
    private final List<Linear> levels;
    private final long[] optimum;

    OptimalFace(MasterProblem master, PlanRows formulation, List<Linear> levels, boolean[] values) {
        this.master = master;
        this.formulation = formulation;
        this.levels = levels;
        first = formulation.choices().plan(values);
        optimum = new RankedObjective(levels, List.of()).value(values);
    }

    /** The optimal plan within these conditions that is best by one more level. */
    Found find(Linear extra, List<Row> conditions, Plan hint) {
        List<Linear> all = new ArrayList<>(levels);
        all.add(extra);
        RankedObjective objective = new RankedObjective(all, conditions);
        Outcome outcome = master.solve(objective, hint);
        boolean[] values = outcome.values();
        if (values == null || !Arrays.equals(Arrays.copyOf(objective.value(values), optimum.length), optimum)) {
            return new Found(Optional.empty(), Outcome.NO_VALUE, outcome.proven());
        }
        return new Found(MasterProblem.plan(formulation, outcome), extra.value(values), outcome.proven());
    }

    /** Rows that only optimal plans satisfy. */
    List<Row> optimality() {
        List<Row> rows = new ArrayList<>();
        for (int level = 0; level < optimum.length; level++) {
            rows.add(levels.get(level).atMost(optimum[level]));
        }
        return rows;
    }
}
