package org.pmuplan.exact.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pmuplan.exact.internal.formulation.Formulation;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Outcome;
import org.pmuplan.exact.internal.program.Question;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.plan.Plan;

/** Searches among the plans that are as good as a proven optimum. */
final class Ties {

    /** {@code proven}: the plan is the best by the extra level or, where there is no plan, none exists. */
    record Found(Optional<Plan> plan, double extraValue, boolean proven) {
    }

    final Workshop workshop;
    final Formulation formulation;
    final Plan first;
    private final List<Linear> levels;
    private final double[] optimum;

    Ties(Workshop workshop, Formulation formulation, List<Linear> levels, boolean[] values) {
        this.workshop = workshop;
        this.formulation = formulation;
        this.levels = levels;
        first = formulation.choices().plan(values);
        optimum = new Question(levels, List.of()).value(values);
    }

    /** The optimal plan within these conditions that is best by one more level. */
    Found find(Linear extra, List<Row> conditions, Plan hint) {
        List<Linear> all = new ArrayList<>(levels);
        all.add(extra);
        Question question = new Question(all, conditions);
        Outcome outcome = workshop.answer(question, hint);
        boolean[] values = outcome.values();
        if (values == null || Question.compare(question.value(values), optimum) != 0) {
            return new Found(Optional.empty(), Double.NaN, outcome.proven());
        }
        return new Found(Workshop.plan(formulation, outcome), extra.value(values), outcome.proven());
    }

    /** Rows that only optimal plans satisfy. */
    List<Row> optimality() {
        List<Row> rows = new ArrayList<>();
        for (int level = 0; level < optimum.length; level++) {
            rows.add(levels.get(level).atMost(optimum[level] + Question.room(optimum[level])));
        }
        return rows;
    }
}
