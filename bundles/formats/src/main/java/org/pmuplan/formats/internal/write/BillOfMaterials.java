package org.pmuplan.formats.internal.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pmuplan.formats.internal.syntax.Table;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Substation;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.plan.Bill;
import org.pmuplan.plan.Charge;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Site;
import org.pmuplan.plan.Stage;

/** Under a header, one row for each substation that a plan opens, and then one for each charge. */
public final class BillOfMaterials {

    private BillOfMaterials() {
    }

    public static List<List<Object>> rows(PlacementResult result) {
        Map<Integer, List<Site>> sitesBySubstation = Lookups.openedSites(result).stream()
                .collect(Collectors.groupingBy(Site::substation));
        List<List<Object>> rows = new ArrayList<>();
        rows.add(new ArrayList<>(List.of("substation", "name", "sites", "measurements", "pmus", "relays",
                "concentrators", "outage-cost", "concentrator-cost", "pmu-cost", "relay-cost", "cost", "pmu-models",
                "measured-ends")));
        if (!result.stages().isEmpty()) {
            rows.get(0).add("step");
        }
        // Where the ids of the buses last, measured-ends says it all.
        boolean namesBays = !result.grid().buses().stream().allMatch(Bus::hasLastingId);
        if (namesBays) {
            rows.get(0).add("bays");
        }
        result.study().costs().lines().forEach(line -> rows.get(0).add(line.name() + "-cost"));
        boolean isProgramme = Model.of(result.problem()).isProgramme();
        if (isProgramme) {
            rows.get(0).add("measured-in");
        }
        for (Bill bill : result.assessment().bills()) {
            Substation substation = result.grid().substations().get(bill.substation());
            List<Site> sites = sitesBySubstation.getOrDefault(bill.substation(), List.of());
            List<Object> row = new ArrayList<>(List.of(substation.id(), substation.name().orElse(""),
                    joined(sites.stream().map(Site::id)), bill.measurements(), bill.pmus(), bill.relays(),
                    bill.concentrators(), bill.outageCost(), bill.concentratorCost(), bill.pmuCost(), bill.relayCost(),
                    bill.cost(),
                    joined(bill.pmuModels().entrySet().stream().filter(model -> model.getValue() > 0)
                            .map(model -> model.getValue() + " x " + model.getKey().name())),
                    joined(sites.stream().flatMap(site -> Lookups.measuredEnds(result, site).boxed())
                            .map(end -> Lookups.endName(result.grid(), end)))));
            if (!result.stages().isEmpty()) {
                row.add(joined(result.stages().stream().filter(stage -> stage.opened().sites().stream()
                        .anyMatch(site -> result.problem().sites().get(site).substation() == bill.substation()))
                        .map(Stage::name)));
            }
            if (namesBays) {
                row.add(joined(sites.stream().flatMap(site -> Lookups.measuredEnds(result, site).boxed())
                        .map(result.grid()::bay)));
            }
            row.addAll(bill.lineCosts().values());
            if (isProgramme) {
                row.add(joined(sites.stream().flatMap(site -> Lookups.measuredEnds(result, site).boxed())
                        .flatMap(end -> Names.stepOf(result, end).stream())));
            }
            rows.add(row);
        }
        addCharges(rows, result.assessment().charges());
        return rows;
    }

    /** They name no substation, so that the bill still reads as a plan, and its costs still add up. */
    private static void addCharges(List<List<Object>> rows, List<Charge> charges) {
        if (charges.isEmpty()) {
            return;
        }
        List<Object> header = rows.get(0);
        int width = header.size();
        rows.forEach(row -> row.addAll(row == header ? List.of(Table.CHARGE,  "charged-for") : List.of("", "")));
        for (Charge charge : charges) {
            List<Object> row = new ArrayList<>(Collections.nCopies(width, ""));
            row.set(header.indexOf("cost"), charge.price());
            row.addAll(List.of(charge.item(), charge.subject()));
            rows.add(row);
        }
    }

    private static String joined(Stream<?> parts) {
        return parts.map(String::valueOf).collect(Collectors.joining(" | "));
    }
}
