package org.pmuplan.exact.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Program;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.programme.Timeline;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Plan;

/**
 * A programme in a program: a plan for the end of each period, each holding the one before.
 */
public final class ProgrammeFormulation implements PlanRows {

    /** Which programmes it holds. None has the {@link #stepLimits()} among its rows. */
    public enum Kind {
        /** All that meet the deadlines. */
        ANY,
        /** Fewer of these, with little waiting. Without the limits of the steps, none is better as a whole. */
        EARLY,
        /** All, since any requirement may be given up. */
        ELASTIC
    }

    private final Timeline timeline;
    private final BooleanSupplier timeIsUp;
    private final List<SiteDates> sites;
    private final ProgrammeBills bills;
    private final List<PlanColumns> plans = new ArrayList<>();
    private final List<PartRows> parts = new ArrayList<>();
    private final List<RequirementRows> requirements = new ArrayList<>();
    private final Map<Integer, RequirementRows> coverages = new HashMap<>();
    private final Map<List<Object>, Linear> losses = new HashMap<>();
    private final Linear waived = new Linear();

    public ProgrammeFormulation(Timeline timeline, Program program, Kind kind, BooleanSupplier timeIsUp) {
        this.timeline = timeline;
        this.timeIsUp = timeIsUp;
        sites = IntStream.range(0, timeline.model().sites().size())
                .mapToObj(site -> new SiteDates(timeline, site, program, kind == Kind.EARLY)).toList();
        bills = new ProgrammeBills(timeline.model(), program, sites, timeline.size());
        for (int period = 0; period < timeline.size(); period++) {
            addPeriod(period, program, kind == Kind.ELASTIC);
        }
        parts.get(last()).stateLimits(true);
    }

    private void addPeriod(int period, Program program, boolean elastic) {
        Model model = timeline.get(period).model();
        int[] ofEnd = PlanColumns.none(2 * model.grid().branches().size());
        sites.forEach(site -> site.lots.forEach(lot -> Arrays.stream(lot.ends())
                .forEach(end -> ofEnd[end] = lot.measured()[period])));
        plans.add(new PlanColumns(model, program, sites.stream().mapToInt(site -> site.opened[period]).toArray(),
                ofEnd));
        RequirementRows due = new RequirementRows(plans.get(period));
        due.requireAll();
        if (elastic) {
            due.allowWaiving(waived);
        }
        due.state(timeIsUp);
        requirements.add(due);
        parts.add(new PartRows(plans.get(period), measure -> loss(measure, period)));
        parts.get(period).stateCostTerms();
        if (period > 0) {
            parts.get(period).follow(parts.get(period - 1));
        }
    }

    private int last() {
        return timeline.size() - 1;
    }

    @Override
    public PlanColumns choices() {
        return plans.get(last());
    }

    @Override
    public Linear loss(Measure measure) {
        return loss(measure, last());
    }

    /** Of all that is built by the end of a period. */
    public Linear loss(Measure measure, int period) {
        return losses.computeIfAbsent(List.of(measure, period), any -> switch (measure) {
            case COVERAGE -> coverageLoss(period);
            case SITES -> plans.get(period).siteCount();
            case COST -> parts.get(period).plusCharges(bills.upTo(period));
            case SORI -> Sori.loss(plans.get(period));
        });
    }

    private Linear coverageLoss(int period) {
        Linear loss = new Linear();
        RequirementRows rows = new RequirementRows(plans.get(period));
        rows.countCoverage(loss);
        rows.state(timeIsUp);
        requirements.add(rows);
        coverages.put(period, rows);
        return loss;
    }

    /** The losses by which the study ranks the whole plan. */
    public List<Linear> levels() {
        return Measure.of(timeline.model().study()).stream().map(this::loss).toList();
    }

    /** The number of requirements that an elastic programme waives. */
    public Linear waived() {
        return waived;
    }

    /** What a period spends, together with those that share their money with it. */
    public Linear spent(int period) {
        int first = timeline.firstSharingMoney(period);
        return first == 0 ? loss(Measure.COST, period)
                : loss(Measure.COST, period).minus(loss(Measure.COST, first - 1));
    }

    /** The number of sites that a period opens. */
    public Linear crews(int period) {
        Linear count = new Linear();
        sites.forEach(site -> site.openedIn(period).addTo(count::add, 1));
        return count;
    }

    /** The rows for the money and the crews of all the steps. */
    public List<Row> stepLimits() {
        List<Row> rows = new ArrayList<>();
        IntStream.range(0, timeline.size()).forEach(period -> {
            timeline.mostSpent(period).ifPresent(most -> rows.add(spent(period).atMost(most)));
            timeline.get(period).step().maxSites().ifPresent(most -> rows.add(crews(period).atMost(most)));
        });
        return rows;
    }

    /**
     * Rows that hold for each programme which would be the best as a whole even without the limits of the steps: to
     * open a steady site twice is dearer than to do all at the first opening.
     */
    public List<Row> noNeedlessOpening() {
        Model model = timeline.model();
        return IntStream.range(0, sites.size()).filter(site -> sites.get(site).isSteady
                && sites.get(site).lots.size() > 1 && Measure.COST.isAimOf(model.study())
                && model.prices().ofOpening(model.sites().get(site).substation(), 0) > 0)
                .mapToObj(site -> sites.get(site).openedOnce()).toList();
    }

    /** Rows that make the whole plan open just these sites and, if so asked, measure just these ends. */
    public List<Row> endingIn(Plan whole, boolean endsToo) {
        Map<Integer, Boolean> values = new TreeMap<>();
        for (int site = 0; site < sites.size(); site++) {
            values.put(choices().site(site), whole.opens(site));
            for (int end : endsToo ? timeline.model().sites().get(site).freeEnds() : Ints.NONE) {
                values.put(choices().end(end), whole.measures(end));
            }
        }
        values.remove(PlanColumns.NONE);
        return values.entrySet().stream().map(column -> Row.fixing(column.getKey(), column.getValue())).toList();
    }

    /** What each period opens and measures. */
    public List<Plan> opened(boolean[] values) {
        List<Plan> opened = new ArrayList<>();
        Plan before = Plan.EMPTY;
        for (PlanColumns columns : plans) {
            Plan sofar = columns.plan(values);
            BitSet ends = sofar.ends();
            ends.andNot(before.ends());
            BitSet visited = sofar.sites();
            visited.andNot(before.sites());
            ends.stream().map(timeline.model()::siteOfFreeEnd).forEach(visited::set);
            opened.add(Plan.of(visited, ends));
            before = sofar;
        }
        return opened;
    }

    /** Values to start from. Those for the prices are left to be completed. */
    public boolean[] hint(List<Plan> opened) {
        boolean[] values = new boolean[choices().program.columnCount()];
        Plan sofar = Plan.EMPTY;
        for (int period = 0; period < opened.size(); period++) {
            sofar = sofar.and(opened.get(period));
            plans.get(period).hint(sofar, values);
            for (int site : Ints.of(opened.get(period).sites())) {
                sites.get(site).hintOpening(period, values);
            }
        }
        return values;
    }

    /** An earlier solution that claims all which it covers in a period, once that coverage is counted. */
    public boolean[] claimingCoverage(boolean[] earlier, int period) {
        boolean[] values = Arrays.copyOf(earlier, choices().program.columnCount());
        Objects.requireNonNull(coverages.get(period)).waiveWhatFails(values);
        return values;
    }

    @Override
    public boolean isComplete() {
        return requirements.stream().allMatch(RequirementRows::isComplete)
                && parts.stream().allMatch(PartRows::saysAllAhead);
    }

    @Override
    public boolean accepts(boolean[] values, BooleanSupplier timeIsUp) {
        boolean valid = true;
        for (RequirementRows rows : requirements) {
            valid &= rows.accepts(values, timeIsUp);
        }
        for (PartRows rows : parts) {
            valid &= rows.accepts(values);
        }
        return valid;
    }
}
