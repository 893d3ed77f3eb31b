package org.pmuplan.exact.internal.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.exact.internal.program.Row.Sum;
import org.pmuplan.feature.CostTerm;
import org.pmuplan.feature.Limit;
import org.pmuplan.feature.Rows;
import org.pmuplan.internal.text.Words;
import org.pmuplan.internal.units.Units;
import org.pmuplan.plan.Charge;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Problem;

/** Takes down what the limits and cost terms state about one plan. A decision is a column. */
final class PartRows implements Rows {

    private static final long WIDEST_ROW = 1L << 62;

    private final PlanColumns choices;
    private final Function<Measure, Linear> totals;
    private final Map<CostTerm, int[]> paid = new LinkedHashMap<>();
    private final List<Consumer<IntPredicate>> tests = new ArrayList<>();
    private boolean @Nullable [] candidate;
    private boolean candidateIsCut;

    PartRows(PlanColumns choices, Function<Measure, Linear> totals) {
        this.choices = choices;
        this.totals = totals;
    }

    void stateCostTerms() {
        List<CostTerm> terms = choices.model.costTerms();
        terms.forEach(term -> paid.put(term, term.charges().stream()
                .mapToInt(charge -> newDecision("pay " + charge)).toArray()));
        paid.forEach((term, columns) -> term.state(this, columns.clone()));
    }

    /** What an earlier step has paid for stays paid. */
    void follow(PartRows earlier) {
        earlier.paid.forEach((term, columns) -> {
            int[] own = Objects.requireNonNull(paid.get(term));
            for (int index = 0; index < columns.length; index++) {
                choices.program.add(new Sum().add(own[index], 1).add(columns[index], -1).atLeast(0), () -> "paid");
            }
        });
    }

    /** Budgets come last: the cost that they ask for takes fewer columns once the measurements are limited. */
    void stateLimits(boolean withBudgets) {
        List<Limit> limits = choices.model.limits();
        limits.stream().filter(limit -> !limit.key().isBudget()).forEach(limit -> limit.state(this));
        limits.stream().filter(limit -> withBudgets && limit.key().isBudget()).forEach(limit -> limit.state(this));
    }

    Linear plusCharges(Linear cost) {
        Units money = choices.model.units(Measure.COST);
        paid.forEach((term, columns) -> {
            List<Charge> charges = term.charges();
            for (int index = 0; index < columns.length; index++) {
                cost.add(columns[index], money.count(charges.get(index).price()));
            }
        });
        return cost;
    }

    boolean saysAllAhead() {
        return tests.isEmpty();
    }

    /** If not, the program has gained a row that the values break. */
    boolean accepts(boolean[] values) {
        candidate = values;
        candidateIsCut = false;
        tests.forEach(test -> test.accept(decision -> decision != NEVER && values[decision]));
        candidate = null;
        return !candidateIsCut;
    }

    @Override
    public Problem problem() {
        return choices.model;
    }

    @Override
    public int opens(int site) {
        return choices.site(site);
    }

    @Override
    public int opensSubstation(int substation) {
        return choices.substation(substation, this::newDecision);
    }

    @Override
    public int measures(int end) {
        return choices.end(end);
    }

    @Override
    public int newDecision(String name) {
        requireAhead("the decision " + name);
        return choices.program.addColumn(0, () -> name);
    }

    private void requireAhead(String what) {
        if (candidate != null) {
            throw new IllegalStateException("a part asks for " + what + " while it tests a candidate, and not ahead");
        }
    }

    @Override
    public void limitMeasurements(int substation, int most) {
        requireAhead("a limit on measurements");
        choices.limitMeasurements(substation, most);
    }

    @Override
    public void onCandidate(Consumer<IntPredicate> test) {
        requireAhead("another test");
        tests.add(test);
    }

    @Override
    public Row row(String reason) {
        return new OpenRow(reason);
    }

    private final class OpenRow implements Row {

        private final String reason;
        private final Map<Integer, Long> weights = new HashMap<>();
        private double width;

        OpenRow(String reason) {
            this.reason = reason;
        }

        @Override
        public Row add(int decision, long weight) {
            if (decision < NEVER || decision >= choices.program.columnCount()) {
                throw new IllegalArgumentException("the row " + reason + " holds " + decision
                        + ", which is no decision");
            }
            if (decision != NEVER && weight != 0) {
                weights.merge(decision, weight, Long::sum);
                width += Math.abs((double) weight);
            }
            return this;
        }

        @Override
        public Row add(Measure measure) {
            if (measure != Measure.SITES && measure != Measure.COST) {
                throw new IllegalArgumentException("the row " + reason + " may hold the sites or the cost, not "
                        + Words.of(measure));
            }
            requireAhead("the plan's " + Words.of(measure));
            Linear total = totals.apply(measure);
            for (int column = 0; column < choices.program.columnCount(); column++) {
                add(column, total.weight(column));
            }
            return this;
        }

        @Override
        public void atLeast(long least) {
            close(1, least);
        }

        @Override
        public void atMost(long most) {
            close(-1, most);
        }

        private void close(int sign, long limit) {
            if (width > WIDEST_ROW) {
                throw new IllegalArgumentException("the weights of the row " + reason + " are too large");
            }
            Sum sum = new Sum();
            weights.forEach((column, weight) -> sum.add(column, sign * weight));
            // Beyond all that the sum can reach, one limit is as good as another, and this one cannot overflow.
            long reach = weights.values().stream().mapToLong(Math::abs).sum() + 1;
            var row = sum.atLeast(sign * Math.max(-reach, Math.min(reach, limit)));
            choices.program.addOnce(row, () -> reason);
            candidateIsCut |= candidate != null && !row.holds(candidate);
        }
    }
}
