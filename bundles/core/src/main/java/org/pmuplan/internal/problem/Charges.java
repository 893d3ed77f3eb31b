package org.pmuplan.internal.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pmuplan.feature.CostTerm;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.units.Units;
import org.pmuplan.plan.Charge;
import org.pmuplan.plan.Plan;

/** The features' charges for a plan as it grows. Each is paid once, when the plan first incurs it. */
final class Charges {

    final List<Charge> paid = new ArrayList<>();
    private final Map<CostTerm, BitSet> incurred = new LinkedHashMap<>();
    private final Units money;

    Charges(List<CostTerm> terms, Units money) {
        this.money = money;
        terms.forEach(term -> incurred.put(term, new BitSet()));
    }

    /** Returns the units that the plan's new charges come to. */
    long add(Plan sofar) {
        long cost = 0;
        for (Map.Entry<CostTerm, BitSet> term : incurred.entrySet()) {
            List<Charge> possible = term.getKey().charges();
            int[] all = Ints.of(term.getKey().incurredBy(sofar));
            for (int index : Ints.filter(all, each -> !term.getValue().get(each))) {
                Charge charge = possible.get(index);
                long units = money.count(charge.price());
                cost += units;
                term.getValue().set(index);
                paid.add(Charge.of(charge.item(), charge.subject(), money.amount(units).doubleValue()));
            }
        }
        return cost;
    }
}
