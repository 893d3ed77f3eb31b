package org.pmuplan.report.internal;

import static org.pmuplan.report.internal.Html.tag;

import java.util.List;
import java.util.stream.IntStream;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.plan.Charge;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Section;

/** The charges and the sections that features bring. */
final class FeatureSections {

    private FeatureSections() {
    }

    static Html charges(PlacementResult result) {
        List<Charge> charges = result.assessment().charges();
        return charges.isEmpty() ? Html.NOTHING : Html.section("charges", "Further charges", new HtmlTable<>(charges)
                .text("Charge", charge -> Names.capitalised(charge.item())).text("For", Charge::subject)
                .sum(Names.heading(result.study(), "Cost"), Charge::price).html());
    }

    static List<Html> of(PlacementResult result) {
        return Overview.hasNoPlan(result) ? List.of() : result.assessment().sections().stream()
                .map(section -> of("feature-" + section.name(), section)).toList();
    }

    static Html of(String id, Section section) {
        return Html.section(id, section.title(),
                section.sentences().stream().map(sentence -> tag("p", sentence)).toList(),
                section.tables().stream().map(table -> table(table, section.tables().size() > 1)).toList());
    }

    private static List<Html> table(Section.Table table, boolean withHeading) {
        HtmlTable<List<Object>> html = new HtmlTable<>(table.rows());
        IntStream.range(0, table.columns().size()).forEach(column -> {
            String heading = Names.ofKey(table.columns().get(column));
            if (table.rows().stream().allMatch(row -> row.get(column) instanceof Number)) {
                html.number(heading, row -> ((Number) row.get(column)).doubleValue());
            } else {
                html.text(heading, row -> text(row.get(column)));
            }
        });
        return table.rows().isEmpty() ? List.of()
                : List.of(withHeading ? tag("h3", Names.ofKey(table.name())) : Html.NOTHING, html.html());
    }

    private static String text(Object cell) {
        return cell instanceof Number number ? Figures.number(number.doubleValue())
                : cell instanceof Boolean yes ? yes ? "yes" : "no" : cell.toString();
    }
}
