package org.pmuplan.report.internal;

import static org.pmuplan.report.internal.Html.tag;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.pmuplan.internal.explain.RequirementReview;

/** Each requirement of the study, with what it matched and how the plan meets it. */
final class Requirements {

    /** A longer list stays folded in print, where it would run to many pages. */
    private static final int MOST_PRINTED = 60;

    private Requirements() {
    }

    static Html of(List<RequirementReview.Row> rows) {
        return rows.isEmpty() ? Html.NOTHING : Html.section("requirements", "What the study requires",
                new HtmlTable<>(rows).text("Requirement", RequirementReview.Row::requirement)
                        .text("Asked for", RequirementReview.Row::asks).text("Matched", RequirementReview.Row::matched)
                        .text("How it is met", Requirements::how).html());
    }

    private static Object how(RequirementReview.Row row) {
        if (row.matchesNothing()) {
            return "Nothing to meet";
        }
        Html verdict = !row.faults().isEmpty() ? tag("b.unmet", Figures.number(row.faults().size()) + " not met")
                : tag("b.met", row.subjects().isEmpty() ? "Met" : "All met");
        List<String> lines = new ArrayList<>(row.faults());
        row.subjects().stream().filter(RequirementReview.Subject::met)
                .collect(Collectors.groupingBy(RequirementReview.Subject::how, LinkedHashMap::new,
                        Collectors.mapping(RequirementReview.Subject::name, Collectors.joining(", "))))
                .forEach((how, names) -> lines.add(names + ": " + how));
        if (lines.size() <= 1 && row.subjects().size() <= MOST_PRINTED) {
            return List.of(verdict, " ", lines);
        }
        return tag(Math.max(lines.size(), row.subjects().size()) > MOST_PRINTED ? "details.long" : "details",
                tag("summary", verdict), Html.list(lines));
    }
}
