package org.pmuplan.exact.internal.formulation;

import java.util.Arrays;
import java.util.function.Supplier;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.internal.ints.IntList;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.problem.Model;

/**
 * A plan's cost. A substation's price rises in steps with its new measurements, so where their number is a choice, each
 * step gets a column, which needs the one before and makes room for more measurements.
 */
final class PriceSteps {

    private final PlanColumns choices;
    private final Model model;
    private final Linear cost = new Linear();

    private PriceSteps(PlanColumns choices) {
        this.choices = choices;
        model = choices.model;
    }

    static Linear of(PlanColumns choices) {
        PriceSteps steps = new PriceSteps(choices);
        int[][] sitesOf = choices.allowedSites();
        for (int substation = 0; substation < sitesOf.length; substation++) {
            int[] sites = sitesOf[substation];
            if (sites.length == 1 && !choices.selective) {
                steps.cost.add(choices.site(sites[0]), steps.model.price(substation, steps.least(sites[0])));
            } else if (sites.length == 1 && steps.least(sites[0]) > 0) {
                steps.addDiscounts(substation, sites[0]);
            } else if (sites.length > 0) {
                steps.add(substation, sites);
            }
        }
        return steps.cost;
    }

    private Supplier<String> name(int substation) {
        return () -> "price " + model.grid().substations().get(substation).id();
    }

    /** The fewest new measurements that the site has when it is open. */
    private int least(int site) {
        int free = model.sites().get(site).freeEnds().length;
        return choices.selective ? Math.min(1, free) : free;
    }

    /** Each end pays the steepest step, and the lower steps give some back: at usual prices, that takes few columns. */
    private void addDiscounts(int substation, int site) {
        int[] ends = model.sites().get(site).freeEnds();
        int most = Math.min(ends.length, choices.mostPriced(substation));
        long steepest = 0;
        for (int count = 2; count <= most; count++) {
            steepest = Math.max(steepest, model.price(substation, count) - model.price(substation, count - 1));
        }
        int last = choices.site(site);
        cost.add(last, model.price(substation, 1) - steepest);
        Row.Sum earned = new Row.Sum().add(last, -1);
        for (int end : ends) {
            cost.add(choices.end(end), steepest);
            earned.add(choices.end(end), 1);
        }
        int lastCount = 1;
        for (int count = 2; count <= most; count++) {
            long discount = steepest - model.price(substation, count) + model.price(substation, count - 1);
            if (discount > 0) {
                int column = choices.program.addColumn(0, name(substation));
                cost.add(column, -discount);
                earned.add(column, lastCount - count);
                choices.program.add(Row.implication(column, last), name(substation));
                last = column;
                lastCount = count;
            }
        }
        if (lastCount > 1) {
            choices.program.add(earned.atLeast(0), name(substation));
        }
    }

    private void add(int substation, int[] sites) {
        Row.Sum spare = new Row.Sum();
        IntList parts = new IntList();
        for (int site : sites) {
            int[] ends = model.sites().get(site).freeEnds();
            for (int end : ends) {
                spare.add(choices.end(end), -1);
            }
            for (int part = 0; part < (choices.selective ? Math.max(1, ends.length) : 1); part++) {
                parts.add(least(site));
            }
        }
        int[] counts = Ints.filter(PriceLadder.sums(Arrays.stream(parts.toArray())),
                count -> count <= choices.mostPriced(substation));
        PriceLadder ladder = new PriceLadder(choices.program, counts, count -> model.price(substation, count),
                sites.length == 1 ? choices.site(sites[0]) : PlanColumns.NONE, name(substation));
        ladder.addPricesTo(cost);
        choices.program.add(ladder.addRoomTo(spare).atLeast(0), name(substation));
        for (int site : sites) {
            int needed = ladder.holding(least(site));
            if (needed != choices.site(site)) {
                choices.program.add(Row.implication(choices.site(site), needed), name(substation));
            }
        }
    }
}
