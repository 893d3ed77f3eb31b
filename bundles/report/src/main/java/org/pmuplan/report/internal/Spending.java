package org.pmuplan.report.internal;

import static org.pmuplan.report.internal.Html.tag;

import java.util.List;
import java.util.Map;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.internal.handover.Purchase;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Stage;
import org.pmuplan.study.Sites;

/** Where the money goes, and what it buys step by step. */
final class Spending {
    private Spending() {
    }

    static Html of(PlacementResult result) {
        if (result.assessment().bills().isEmpty()) {
            return Html.NOTHING;
        }
        String order = result.stages().isEmpty()
                ? "The plan's sites, best value first: a good order, not a proven one."
                : "Dots are the steps of the roll-out. Within a step, best value first.";
        return tag("div.pair", Html.section("costs", "Where the money goes", breakdown(result)),
                Html.section("coverage", "Coverage against spending", tag("div#chart"), tag("p.hint", order)));
    }

    private static Html breakdown(PlacementResult result) {
        return new HtmlTable<>(Purchase.of(result)).text("Item", Purchase::name).number("Quantity", Purchase::quantity)
                .sum(Names.heading(result.study(), "Cost"), Purchase::cost)
                .text("Share", item -> share(item.cost(), result.cost())).html();
    }

    private static Html share(double part, double whole) {
        String width = "width:" + Words.number(whole > 0 ? Math.rint(7000 * part / whole) / 100 : 0) + "%";
        return tag("span.share", tag("i", Map.of("style", width)), Figures.percent(part, whole));
    }

    static Html rollOut(PlacementResult result) {
        List<Stage> stages = result.stages();
        if (stages.isEmpty()) {
            return Html.NOTHING;
        }
        return Html.section("roll-out", "The roll-out", new HtmlTable<>(stages)
                .text("Step", stage -> Names.step(result, stages.indexOf(stage)))
                .sum(!result.study().steps().isEmpty() ? "Openings"
                        : result.study().sites() == Sites.BUS ? "New sites" : "Substations",
                        stage -> stage.newSiteIds().size())
                .sum(Names.heading(result.study(), "Cost"), Stage::cost)
                .number("Buses observed", stage -> stage.assessment().observedBuses())
                .number("Share", stage -> stage.assessment().observedBuses(), stage -> Figures.percent(
                        stage.assessment().observedBuses(), stage.assessment().requiredBuses()))
                .number("Largest dark group", stage -> stage.assessment().depth())
                .text("What is proven", Stage::proof).html());
    }
}
