package org.pmuplan.internal.handover;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.pmuplan.internal.units.Units;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Bill;
import org.pmuplan.plan.Charge;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.study.CostLine;

/** One line of a plan's whole bill. */
public record Purchase(String name, double quantity, double cost) {

    /** All that the plan buys any of. */
    public static List<Purchase> of(PlacementResult result) {
        List<Bill> bills = result.assessment().bills();
        List<Purchase> all = new ArrayList<>();
        all.add(new Purchase("Substation outages", sum(bills, Bill::openings), sum(bills, Bill::outageCost)));
        all.add(new Purchase("Data concentrators", sum(bills, Bill::concentrators),
                sum(bills, Bill::concentratorCost)));
        result.study().costs().pmus().stream().distinct().forEach(model -> {
            double count = sum(bills, bill -> bill.pmuModels().getOrDefault(model, 0));
            all.add(new Purchase(model.name(), count,
                    Units.decimal(model.price()).multiply(Units.decimal(count)).doubleValue()));
        });
        all.add(new Purchase("Line relays", sum(bills, Bill::relays), sum(bills, Bill::relayCost)));
        for (CostLine line : result.study().costs().lines()) {
            all.add(new Purchase(Names.capitalised(line.name()),
                    sum(bills, result.study().costs().firstDeviceLines().contains(line.name()) ? Bill::concentrators
                            : line.per() == CostLine.Per.CHANNEL ? Bill::measurements : Bill::openings),
                    sum(bills, bill -> bill.lineCosts().getOrDefault(line.name(), 0.0))));
        }
        all.addAll(charged(result.assessment()));
        return all.stream().filter(purchase -> purchase.quantity() > 0).toList();
    }

    /** The charges, summed by their items. */
    public static List<Purchase> charged(Assessment plan) {
        return plan.charges().stream()
                .collect(Collectors.groupingBy(Charge::item, LinkedHashMap::new, Collectors.toList())).entrySet()
                .stream().map(item -> new Purchase(Names.capitalised(item.getKey()), item.getValue().size(),
                        Units.sum(item.getValue().stream().mapToDouble(Charge::price)))).toList();
    }

    private static double sum(List<Bill> bills, ToDoubleFunction<Bill> figure) {
        return Units.sum(bills.stream().mapToDouble(figure));
    }
}
