package org.pmuplan.report.internal;

import static org.pmuplan.report.internal.Html.tag;

import org.pmuplan.internal.handover.Names;
import org.pmuplan.plan.Curve;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.study.Objective;

/** What each extra sum buys, as a chart and a table. */
final class Returns {
    private Returns() {
    }

    static Html of(PlacementResult result) {
        return result.curve().map(curve -> Html.section("returns", "What each extra sum buys",
                tag("div.pair", tag("div", tag("div#returns-chart"), tag("p.hint", "Each dot is the best plan found for"
                        + " its budget, and need not hold the one before. A hollow dot is not proven best: the dashed"
                        + " line is the most that any plan can cover.")), table(result, curve)))).orElse(Html.NOTHING);
    }

    static String budgetHeading(PlacementResult result, Curve curve) {
        return curve.unit() == Objective.COST ? Names.heading(result.study(), "Budget") : "Budget, in sites";
    }

    private static Html table(PlacementResult result, Curve curve) {
        return new HtmlTable<>(curve.points()).number(budgetHeading(result, curve), Curve.Point::budget)
                .number("Sites", point -> point.assessment().plan().siteCount())
                .number("Coverage", point -> point.assessment().coverage())
                .number("Bound", Curve.Point::coverageBound)
                .text("Proven", point -> point.proven() ? "yes" : "no").html();
    }
}
