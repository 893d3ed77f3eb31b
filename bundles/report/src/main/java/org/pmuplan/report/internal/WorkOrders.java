package org.pmuplan.report.internal;

import static org.pmuplan.report.internal.Html.tag;

import java.util.List;
import java.util.Map;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.internal.handover.WorkOrder;
import org.pmuplan.plan.PlacementResult;

/** A sheet for each substation's crew. One shows at a time, and each prints on a page of its own. */
final class WorkOrders {

    private WorkOrders() {
    }

    static Html of(PlacementResult result) {
        List<WorkOrder> orders = WorkOrder.of(result);
        return orders.isEmpty() ? Html.NOTHING : Html.section("orders", "Work orders", tag("div.controls screen",
                tag("select#order", Map.of("aria-label", "Substation"), orders.stream().map(order -> tag("option",
                        Map.of("value", Integer.toString(order.bill().substation())),
                        Names.withId(order.substation()))).toList()),
                tag("button#print-order", "Print this one"),
                tag("button#print-orders", "Print all " + Figures.number(orders.size()))),
                orders.stream().map(order -> sheet(result, order)).toList());
    }

    private static Html sheet(PlacementResult result, WorkOrder order) {
        HtmlTable<WorkOrder.Wire> table = new HtmlTable<>(order.wires()).text("Device", WorkOrder.Wire::device)
                .text("Model", WorkOrder.Wire::model).text("Channel", WorkOrder.Wire::channel)
                .text("kV", wire -> Figures.number(wire.bus().nominalKv()))
                .text("Bay", wire -> List.of(result.grid().bay(wire.end()).toString(), wire.branch().aliases().stream()
                        .limit(1).filter(name -> !name.equals(wire.branch().id())).map(name -> tag("div", name))
                        .toList()))
                .text("Towards", WorkOrder.Wire::towards).text("Bus", wire -> wire.bus().label());
        if (!result.stages().isEmpty()) {
            table.text("Step", WorkOrder.Wire::step);
        }
        return tag("article.order", tag("p.hint", Names.title(result)),
                tag("h3", "Work order: " + Names.withId(order.substation())),
                tag("p", "Install " + order.supplies() + "."), order.wires().isEmpty() ? Html.NOTHING : table.html());
    }
}
