package org.pmuplan.report.internal;

import static org.pmuplan.report.internal.Html.tag;

import java.util.Comparator;
import java.util.List;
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
        Html verdict = !row.faults().isEmpty() ? tag("b.unmet", Figures.number(row.faults().size()) + " not met")
                : tag("b.met", row.subjects().isEmpty() ? "Met" : "All met");
        List<String> lines = row.subjects().isEmpty() ? row.faults() : row.subjects().stream()
                .sorted(Comparator.comparing(RequirementReview.Subject::met))
                .map(subject -> subject.met() ? subject.name() + ": " + subject.how() : subject.how()).toList();
        if (lines.size() <= 1) {
            return List.of(verdict, " ", lines);
        }
        return tag(lines.size() > MOST_PRINTED ? "details.long" : "details",
                tag("summary", verdict, " ", lines.get(0), "; and " + Figures.number(lines.size() - 1) + " more"),
                Html.list(lines.subList(1, lines.size())));
    }
}
