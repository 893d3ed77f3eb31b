package org.pmuplan.formats.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pmuplan.formats.internal.read.WorkbookPlan;
import org.pmuplan.formats.internal.write.SheetRows.Look;
import org.pmuplan.formats.internal.write.SheetRows.Money;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.internal.handover.Proofs;
import org.pmuplan.internal.handover.Purchase;
import org.pmuplan.internal.handover.WorkOrder;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Bill;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Stage;
import org.pmuplan.plan.Status;
import org.pmuplan.plan.Unmet;
import org.pmuplan.study.Item;
import org.pmuplan.study.PmuModel;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;

/** A plan to hand on: the summary, the bill, one row for each bay, and the work orders. */
public final class PlanWorkbook {

    private record Wiring(WorkOrder order, WorkOrder.Wire wire) {
    }

    private final PlacementResult result;
    private final Assessment plan;
    private final Study study;
    private final List<WorkOrder> orders;

    private PlanWorkbook(PlacementResult result) {
        this.result = result;
        plan = result.assessment();
        study = result.study();
        orders = WorkOrder.of(result);
    }

    public static void write(PlacementResult result, OutputStream out) throws IOException {
        PlanWorkbook book = new PlanWorkbook(result);
        List<SheetRows> sheets = new ArrayList<>(List.of(book.summary(), book.bill(), book.bays(), book.workOrders()));
        KeptSheet.of(result).ifPresent(sheets::add);
        if (result.status() != Status.INFEASIBLE || Lookups.isCheck(result)) {
            FeatureOutput.addSheets(sheets, result);
        }
        WorkbookWriter.write(sheets, out);
    }

    private SheetRows summary() {
        SheetRows sheet = new SheetRows("Summary", false).add(Look.TITLE, Names.title(result))
                .add(Look.PROSE, Headline.of(result));
        Proofs.restsOn(result).ifPresent(basis -> sheet.add(Look.PROSE, "The proof " + basis + "."));
        sheet.gap().add(Look.PROSE, "Network", result.grid().id())
                .add(Look.PLAIN, "Substations to open", plan.bills().size())
                .add(Look.PLAIN, "New measurements", plan.plan().ends().cardinality())
                .add(Look.PLAIN, "Buses", plan.requiredBuses()).add(Look.PLAIN, "Buses observed", plan.observedBuses())
                .gap();
        String cost = Names.heading(study, "Cost");
        sheet.add(Look.HEADINGS, "Item", "Quantity", cost);
        Purchase.of(result).forEach(each -> sheet.add(Look.PLAIN, each.name(), each.quantity(),
                new Money(each.cost())));
        sheet.add(Look.BOLD, "Total", "", new Money(plan.cost()));
        if (!result.stages().isEmpty()) {
            sheet.gap().add(Look.HEADINGS, "Step", "Sites", cost, "Buses observed", "Share (%)");
        }
        for (int step = 0; step < result.stages().size(); step++) {
            Stage stage = result.stages().get(step);
            int observed = stage.assessment().observedBuses();
            sheet.add(Look.PLAIN, Names.step(result, step), stage.newSiteIds().size(), new Money(stage.cost()),
                    observed, Words.percent(observed, stage.assessment().requiredBuses()));
        }
        prose(sheet, "Not met", result.unmet().stream().map(Unmet::cause).toList());
        prose(sheet, "Notes", result.notes());
        sheet.gap().add(Look.HEADINGS, "Study key", "Value", "", "", "", "", "");
        StudyJson.shortly(study).forEach((key, value) -> sheet.add(Look.PROSE, key, value));
        return sheet;
    }

    private static void prose(SheetRows sheet, String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            sheet.gap().add(Look.BOLD, heading);
            lines.forEach(line -> sheet.add(Look.PROSE, line));
        }
    }

    private <T> Map<String, Function<T, Object>> where(Function<T, WorkOrder> order) {
        Map<String, Function<T, Object>> columns = new LinkedHashMap<>();
        columns.put("Substation", row -> order.apply(row).substation().id());
        if (orders.stream().anyMatch(each -> each.substation().name().isPresent())) {
            columns.put("Name", row -> order.apply(row).substation().name().orElse(""));
        }
        return columns;
    }

    private SheetRows bill() {
        Map<String, Function<WorkOrder, Object>> columns = where(order -> order);
        if (study.sites() == Sites.BUS) {
            // In the order of the opened sites, and by ids that last.
            Iterator<Item> names = GivenPlan.of(result).sites().items().iterator();
            Map<Integer, List<String>> sites = new HashMap<>();
            Lookups.openedSites(result).forEach(site -> sites.computeIfAbsent(site.substation(),
                    any -> new ArrayList<>()).add(names.next().text()));
            columns.put("Sites", order -> String.join(" | ", sites.getOrDefault(order.bill().substation(), List.of())));
        }
        if (!result.stages().isEmpty()) {
            columns.put("Step", WorkOrder::steps);
        }
        columns.put("Measurements", order -> order.bill().measurements());
        for (PmuModel model : study.costs().pmus()) {
            columns.put(unused(columns, model.name()), order -> order.bill().pmuModels().getOrDefault(model, 0));
        }
        columns.put(unused(columns, "Relays"), order -> order.bill().relays());
        columns.put(unused(columns, "Concentrators"), order -> order.bill().concentrators());
        money(columns, "Outage cost", Bill::outageCost);
        money(columns, "Concentrator cost", Bill::concentratorCost);
        money(columns, "PMU cost", Bill::pmuCost);
        money(columns, "Relay cost", Bill::relayCost);
        study.costs().lines().forEach(line -> money(columns, Names.capitalised(line.name()) + " cost",
                bill -> bill.lineCosts().getOrDefault(line.name(), 0.0)));
        money(columns, "Total cost", Bill::cost);
        return new SheetRows(WorkbookPlan.BILL, true).table(columns, orders);
    }

    /** Some headings are the user's own names. */
    private static String unused(Map<String, ?> columns, String heading) {
        return columns.containsKey(heading) ? unused(columns, heading + "'") : heading;
    }

    private void money(Map<String, Function<WorkOrder, Object>> columns, String heading, ToDoubleFunction<Bill> part) {
        columns.put(unused(columns, Names.heading(study, heading)),
                order -> new Money(part.applyAsDouble(order.bill())));
    }

    private Stream<Wiring> wirings(WorkOrder order) {
        return order.wires().stream().map(wire -> new Wiring(order, wire));
    }

    private void addDevice(Map<String, Function<Wiring, Object>> columns) {
        columns.put("Device", row -> row.wire().device());
        columns.put("Model", row -> row.wire().model());
        columns.put("Channel", row -> row.wire().channel());
    }

    private void addBay(Map<String, Function<Wiring, Object>> columns, boolean withSide) {
        columns.put("kV", row -> row.wire().bus().nominalKv());
        columns.put("Voltage level", row -> row.wire().bus().voltageLevel());
        columns.put("Branch", row -> row.wire().branch().equipment());
        if (orders.stream().flatMap(this::wirings).anyMatch(row -> !row.wire().branch().aliases().isEmpty())) {
            columns.put("Called", row -> row.wire().branch().aliases().stream().findFirst().orElse(""));
        }
        if (withSide) {
            columns.put("Side", row -> Lookups.side(result.grid().bay(row.wire().end())).<Object>map(side -> side)
                    .orElse(""));
        }
        columns.put("Towards", row -> row.wire().towards());
        columns.put("Bus", row -> row.wire().bus().label());
        if (!result.stages().isEmpty()) {
            columns.put("Step", row -> row.wire().step());
        }
    }

    private SheetRows bays() {
        Map<String, Function<Wiring, Object>> columns = where(Wiring::order);
        addBay(columns, true);
        addDevice(columns);
        return new SheetRows(WorkbookPlan.BAYS, true).table(columns, orders.stream().flatMap(this::wirings).toList());
    }

    private SheetRows workOrders() {
        Map<String, Function<Wiring, Object>> columns = new LinkedHashMap<>();
        addDevice(columns);
        addBay(columns, false);
        SheetRows sheet = new SheetRows("Work orders", false);
        for (WorkOrder order : orders) {
            sheet.add(Look.TITLE, "Work order: " + Names.withId(order.substation()))
                    .add(Look.PLAIN, "Install " + order.supplies() + ".").table(columns, wirings(order).toList()).gap();
        }
        return sheet;
    }
}
