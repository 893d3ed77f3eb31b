package org.pmuplan.internal.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pmuplan.feature.CostTerm;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.keys.Dates;
import org.pmuplan.internal.model.Prices;
import org.pmuplan.internal.model.SiteList;
import org.pmuplan.internal.units.Units;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Plan;
import org.pmuplan.study.Study;

/**
 * What the steps of a programme that are over have used up.
 *
 * @param spent the money of each, in their order
 * @param sites those that they have opened; don't change the set
 * @param measurements by substation; none for one that they left alone
 */
public record Built(List<BigDecimal> spent, BitSet sites, Map<Integer, Integer> measurements) {

    static final Built NOTHING = new Built(List.of(), new BitSet(), Map.of());

    /** The study's plans to keep end with one for each step that is over. */
    static Built of(Study study, Grid grid, SiteList list, Prices prices, List<CostTerm> terms) {
        int first = study.keep().size() - Dates.stepsOver(study);
        BitSet measured = Ints.toBitSet(list.existing.ends());
        IntStream.range(first, study.keep().size()).flatMap(plan -> Arrays.stream(list.existing.keptBy(plan)))
                .forEach(measured::clear);
        IntStream.range(0, first).flatMap(plan -> Arrays.stream(list.existing.keptBy(plan))).forEach(measured::set);
        IntUnaryOperator substation = end -> grid.buses().get(grid.busAt(end)).substation();
        BitSet withDevice = Ints.toBitSet(measured.stream().map(substation).toArray());
        Charges charges = new Charges(terms, prices.units());
        BitSet sites = new BitSet();
        BitSet ends = new BitSet();
        List<BigDecimal> spent = new ArrayList<>();
        for (int plan = first; plan < study.keep().size(); plan++) {
            int[] added = Ints.filter(list.existing.keptBy(plan), end -> !measured.get(end));
            long cost = 0;
            for (Map.Entry<Integer, Integer> opened : counted(Arrays.stream(added).map(substation)).entrySet()) {
                cost += prices.ofOpening(opened.getKey(), opened.getValue())
                        + (withDevice.get(opened.getKey()) ? 0 : prices.ofFirstDevice(opened.getKey()));
                withDevice.set(opened.getKey());
            }
            for (int end : added) {
                measured.set(end);
                ends.set(end);
                sites.set(list.ofEnd(end));
            }
            cost += charges.add(Plan.of(sites, ends));
            spent.add(study.keep().get(plan).cost().map(Units::decimal).orElse(prices.units().amount(cost)));
        }
        return new Built(List.copyOf(spent), sites, counted(ends.stream().map(substation)));
    }

    private static Map<Integer, Integer> counted(IntStream substations) {
        return substations.boxed().collect(Collectors.toUnmodifiableMap(each -> each, each -> 1, Integer::sum));
    }

    public BigDecimal spentInAll() {
        return spent.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** What is left of a budget for the whole programme. */
    double leftOf(Measure measure, double budget) {
        BigDecimal used = measure == Measure.SITES ? BigDecimal.valueOf(sites.cardinality()) : spentInAll();
        return used.signum() == 0 ? budget : Math.max(0, Units.decimal(budget).subtract(used).doubleValue());
    }
}
