package org.pmuplan.report.internal;

import static org.pmuplan.report.internal.Html.tag;

import java.util.List;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Unmet;

/** The requirements that are not met, and the buses that stay dark. */
final class Shortfalls {
    private Shortfalls() {
    }

    static Html of(PlacementResult result) {
        List<List<Integer>> groups = result.assessment().darkGroups();
        if (result.unmet().isEmpty() && groups.isEmpty()) {
            return Html.NOTHING;
        }
        BusNames names = new BusNames(result.grid());
        Html unmet = result.unmet().isEmpty() ? Html.NOTHING : new Table<>(result.unmet())
                .text("Requirement", Unmet::requirement).text("Why it is not met", Unmet::cause).html();
        Html dark = groups.isEmpty() ? Html.NOTHING : tag("details",
                tag("summary", "Unobserved: " + Figures.count(groups.size(), "group", "groups")
                        + " of connected buses, the largest of " + Figures.number(result.assessment().depth())),
                new Table<>(groups).number("Size", List::size).text("Buses", group -> names.list(
                        group.stream().map(bus -> result.grid().buses().get(bus).id()))).html());
        return Html.section("shortfalls", "What is missing", unmet, dark);
    }
}
