package org.pmuplan.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pmuplan.internal.ints.IntList;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.model.Prices;
import org.pmuplan.plan.Bill;
import org.pmuplan.plan.Charge;
import org.pmuplan.plan.Plan;

/**
 * What a plan buys.
 *
 * @param plan all its steps together
 * @param cost of the bills and the charges, in units
 */
record Spending(Plan plan, List<Bill> bills, List<Charge> charges, long cost) {

    /** @param steps what each opens and measures; just one for a plan that is built at once */
    static Spending of(Model model, List<Plan> steps) {
        Prices prices = model.prices();
        Charges charges = new Charges(model.costTerms(), prices.units());
        List<int[]> counts = new ArrayList<>();
        Plan sofar = Plan.EMPTY;
        long cost = 0;
        for (Plan step : steps) {
            counts.add(measurements(model, step));
            sofar = steps.size() == 1 ? step : sofar.and(step);
            cost += charges.add(sofar);
        }
        List<Bill> bills = new ArrayList<>();
        IntList openings = new IntList();
        for (int substation = 0; substation < model.grid().substations().size(); substation++) {
            openings.clear();
            for (int[] ofStep : counts) {
                if (ofStep[substation] >= 0) {
                    openings.add(ofStep[substation]);
                }
            }
            if (!openings.isEmpty()) {
                bills.add(prices.bill(substation, openings.toArray()));
                cost += prices.ofOpenings(substation, openings.toArray());
            }
        }
        return new Spending(sofar, List.copyOf(bills), List.copyOf(charges.paid), cost);
    }

    /** For each substation, the new ones; -1 where it stays closed. */
    private static int[] measurements(Model model, Plan plan) {
        if (plan.sites().length() > model.sites().size() || plan.ends().length() > 2 * model.grid().branches().size()) {
            throw new IllegalArgumentException("the plan belongs to another problem");
        }
        int[] measurements = new int[model.grid().substations().size()];
        Arrays.fill(measurements, -1);
        for (int site : Ints.of(plan.sites())) {
            measurements[model.sites().get(site).substation()] = 0;
        }
        for (int end : Ints.of(plan.ends())) {
            int site = model.siteOfFreeEnd(end);
            if (site < 0 || !plan.opens(site)) {
                throw new IllegalArgumentException("end " + end + " is not a free end of an opened site");
            }
            measurements[model.sites().get(site).substation()]++;
        }
        return measurements;
    }
}
