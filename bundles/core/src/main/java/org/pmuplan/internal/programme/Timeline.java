package org.pmuplan.internal.programme;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.keys.Dates;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.lookup.Search;
import org.pmuplan.internal.problem.Check;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.requirement.Rule;
import org.pmuplan.internal.units.Units;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Plan;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Step;
import org.pmuplan.study.Study;

/** The steps of a programme that are still to plan, each with its limits, its grid and its deadlines. Immutable. */
public final class Timeline {

    private final List<Period> periods;
    /** What the steps that are over have left; less than nothing where they have overspent. */
    private final BigDecimal carried;
    private final Map<Selection, BitSet> closed;

    private Timeline(List<Period> periods, BigDecimal carried, Map<Selection, BitSet> closed) {
        this.periods = List.copyOf(periods);
        this.carried = carried;
        this.closed = closed;
    }

    /** @param whole {@link Model#ofProgramme} */
    public static Timeline of(Model whole) {
        Study study = whole.study();
        List<String> names = Dates.stepNames(study);
        Map<Selection, BitSet> closed = new LinkedHashMap<>();
        Search search = whole.finder(whole.matches()).facts(StudyKeys.PROHIBITED.name());
        names.stream().map(name -> study.prohibited().where(item -> item.before().equals(Optional.of(name))))
                .filter(items -> !items.isEmpty())
                .forEach(items -> closed.put(items, whole.stateModels().get(0).siteList().find(search, items)));
        BigDecimal carried = BigDecimal.ZERO;
        List<BigDecimal> spent = whole.built().spent();
        for (int step = 0; step < spent.size(); step++) {
            Optional<BigDecimal> money = study.steps().get(step).maxCost().map(Units::decimal);
            carried = money.isEmpty() ? BigDecimal.ZERO : carried.add(money.get()).subtract(spent.get(step));
        }
        List<Period> periods = IntStream.range(spent.size(), names.size()).mapToObj(step -> {
            Model model = whole.inStep(step, rule -> isDue(rule, step, study));
            BitSet openable = Ints.toBitSet(IntStream.range(0, whole.sites().size()).filter(site ->
                    !whole.sites().get(site).isProhibited() && model.era().has(site)).toArray());
            closed.forEach((items, sites) -> openable.andNot(step < names.indexOf(opening(items)) ? sites
                    : new BitSet()));
            return new Period(study.steps().get(step), model, openable);
        }).toList();
        return new Timeline(periods, carried, closed);
    }

    static boolean isDue(Rule rule, int step, Study study) {
        return rule.by().map(Dates.stepNames(study)::indexOf).orElse(study.steps().size() - 1) <= step;
    }

    /** The step from which on one of the {@link #closed()} lists may be opened. */
    static String opening(Selection closedItems) {
        return closedItems.items().get(0).before().orElseThrow();
    }

    /** The dated items of {@code prohibited}, a list for each date, with their sites. */
    Map<Selection, BitSet> closed() {
        return closed;
    }

    public List<Period> periods() {
        return periods;
    }

    public int size() {
        return periods.size();
    }

    public Period get(int period) {
        return periods.get(period);
    }

    /** That of the last period, which has the limits on the whole plan. */
    public Model model() {
        return get(size() - 1).model();
    }

    /** Those that the grid of any period has something of, each once. */
    public List<Rule> rules() {
        return periods.stream().flatMap(period -> period.model().era().rules().stream()).map(Rule.InState::rule)
                .distinct().toList();
    }

    public BigDecimal carried() {
        return carried;
    }

    /** The first period whose money can reach this one: nothing carries over from a step without a limit. */
    public int firstSharingMoney(int period) {
        int first = period;
        while (first > 0 && get(first - 1).step().maxCost().isPresent()) {
            first--;
        }
        return first;
    }

    /** What the periods from the {@link #firstSharingMoney} on have to spend, without this one's own money. */
    public BigDecimal moneyBefore(int period) {
        int first = firstSharingMoney(period);
        return periods.subList(first, period).stream().map(each -> Units.decimal(each.step().maxCost().orElseThrow()))
                .reduce(first == 0 ? carried : BigDecimal.ZERO, BigDecimal::add);
    }

    /** In units, the most that the periods from the {@link #firstSharingMoney} up to this one may spend together. */
    public Optional<Long> mostSpent(int period) {
        return get(period).step().maxCost().map(own -> model().units(Measure.COST).mostWithin(Math.max(0,
                Math.min(Double.MAX_VALUE, moneyBefore(period).add(Units.decimal(own)).doubleValue()))));
    }

    /** The first so many periods alone. */
    public Timeline first(int count) {
        return new Timeline(periods.subList(0, count), carried, closed);
    }

    public Timeline withLimits(int period, Step limits) {
        List<Period> changed = new ArrayList<>(periods);
        changed.set(period, get(period).with(limits));
        return new Timeline(changed, carried, closed);
    }

    /** Where each period may violate what its plan does. */
    public Timeline excusing(List<Check> plans) {
        return new Timeline(IntStream.range(0, size()).mapToObj(period -> get(period)
                .with(get(period).model().excusing(plans.get(period)))).toList(), carried, closed);
    }

    /** For each period, the verdict on all that is built by its end. */
    public List<Check> assess(List<Plan> opened) {
        return IntStream.range(0, size()).mapToObj(period -> get(period).model().assess(opened.subList(0, period + 1)))
                .toList();
    }

    /** What the kept programme meant to do in these periods, as far as this grid has it and it is not built. */
    public List<Plan> intended() {
        return periods.stream().map(period -> Dates.intended(model().study(), period.step())
                .map(plan -> model().resolve(GivenPlan.NONE.withMeasurements(plan.measurements().orElse(List.of())
                        .stream().filter(ends -> !ends.branches().isEmpty()).toList()).withBays(plan.bays())
                        .withYards(plan.yards()), new ArrayList<>())).orElse(Plan.EMPTY)).toList();
    }

    /** Opens and measures all as early as it may. No programme meets a deadline that this one misses. */
    public List<Plan> allOpen() {
        List<Plan> opened = new ArrayList<>();
        BitSet measured = new BitSet();
        for (Period period : periods) {
            BitSet ends = Ints.toBitSet(IntStream.range(0, 2 * model().grid().branches().size())
                    .filter(end -> period.mayMeasure(end) && !measured.get(end)).toArray());
            measured.or(ends);
            opened.add(Plan.of(period.openable(), ends));
        }
        return opened;
    }
}
