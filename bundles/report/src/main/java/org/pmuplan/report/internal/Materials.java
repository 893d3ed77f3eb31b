package org.pmuplan.report.internal;

import static org.pmuplan.report.internal.Html.tag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.pmuplan.grid.Substation;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.internal.text.Words;
import org.pmuplan.internal.units.Units;
import org.pmuplan.plan.Bill;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.SiteRole;
import org.pmuplan.plan.Stage;
import org.pmuplan.study.Sites;

/** The bill of materials: one row for each substation. */
final class Materials {
    private final PlacementResult result;
    private final Map<Integer, List<Integer>> openedSites;

    private Materials(PlacementResult result) {
        this.result = result;
        openedSites = result.assessment().plan().sites().stream().boxed()
                .collect(Collectors.groupingBy(site -> result.problem().sites().get(site).substation()));
    }

    static Html of(PlacementResult result) {
        return result.assessment().bills().isEmpty() ? Html.NOTHING : Html.section("materials", "Bill of materials",
                tag("p.hint screen", "Click a heading to sort, or a substation to see it in the diagram."),
                new Materials(result).table());
    }

    private Html table() {
        List<Bill> bills = result.assessment().bills();
        HtmlTable<Bill> table = new HtmlTable<>(bills).text("Substation", bill -> tag("button.link",
                Map.of("data-substation", Integer.toString(bill.substation())), name(bill)));
        if (bills.stream().anyMatch(bill -> !name(bill).equals(substation(bill).id()))) {
            table.text("Id", bill -> tag("small", substation(bill).id()));
        }
        table.number("kV", bill -> voltages(bill).get(0),
                bill -> voltages(bill).stream().map(Words::number).collect(Collectors.joining("/")));
        if (result.study().sites() == Sites.BUS) {
            BusNames names = new BusNames(result.grid());
            table.text("Buses",
                    bill -> names.list(sites(bill).stream().map(site -> result.problem().sites().get(site).id())));
        }
        if (!result.stages().isEmpty()) {
            Map<Integer, List<Stage>> steps = steps();
            table.number("Opened in step",
                    bill -> 1 + result.stages().indexOf(Objects.requireNonNull(steps.get(bill.substation())).get(0)),
                    bill -> steps.getOrDefault(bill.substation(), List.of()).stream().map(Stage::name)
                            .collect(Collectors.joining(", ")));
        }
        if (!result.siteRoles().isEmpty()) {
            table.text("In optimal plans", bill -> sites(bill).stream().map(site -> role(result.siteRoles().get(site)))
                    .collect(Collectors.joining(", ")));
        }
        table.sum("Measurements", Bill::measurements);
        result.study().costs().pmus().stream().distinct()
                .filter(model -> bills.stream().anyMatch(bill -> bill.pmuModels().getOrDefault(model, 0) > 0))
                .forEach(model -> table.sum(model.name(), bill -> bill.pmuModels().getOrDefault(model, 0)));
        table.sum("Relays", Bill::relays).sum("Concentrators", Bill::concentrators)
                .sum("Outage cost", Bill::outageCost).sum("Equipment cost",
                        bill -> Units.sum(DoubleStream.of(bill.concentratorCost(), bill.pmuCost(), bill.relayCost())));
        result.study().costs().lines().forEach(line -> table.sum(Names.capitalised(line.name()),
                bill -> bill.lineCosts().getOrDefault(line.name(), 0.0)));
        return table.sum(Names.heading(result.study(), "Total cost"), Bill::cost).html();
    }

    /** Of the opened sites, the highest first. */
    private List<Double> voltages(Bill bill) {
        return sites(bill).stream().flatMapToInt(site -> Arrays.stream(result.problem().sites().get(site).buses()))
                .mapToObj(bus -> result.grid().buses().get(bus).nominalKv()).distinct()
                .sorted(Comparator.reverseOrder()).toList();
    }

    private Substation substation(Bill bill) {
        return result.grid().substations().get(bill.substation());
    }

    private String name(Bill bill) {
        return substation(bill).name().orElse(substation(bill).id());
    }

    private List<Integer> sites(Bill bill) {
        return openedSites.getOrDefault(bill.substation(), List.of());
    }

    private Map<Integer, List<Stage>> steps() {
        Map<Integer, List<Stage>> steps = new HashMap<>();
        result.stages().forEach(stage -> stage.opened().sites().stream()
                .map(site -> result.problem().sites().get(site).substation()).distinct()
                .forEach(substation -> steps.computeIfAbsent(substation, any -> new ArrayList<>()).add(stage)));
        return steps;
    }

    private static String role(SiteRole role) {
        return switch (role) {
            case EVERY -> "all";
            case SOME -> "some";
            case NONE -> "none";
            case UNDECIDED -> "undecided";
        };
    }
}
