package org.pmuplan.report.internal;

import static org.pmuplan.report.internal.Html.tag;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.pmuplan.internal.explain.RequirementReview;
import org.pmuplan.internal.handover.ComplianceTable;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.plan.PlacementResult;

/** Puts the sections, the style and the scripts into one document. */
public final class Page {
    private static final List<String> SCRIPTS =
            List.of("layout.js", "levels.js", "labels.js", "painter.js", "details.js", "orders.js", "diagram.js",
                    "chart.js", "sorting.js", "main.js");

    private Page() {
    }

    public static String of(PlacementResult result) throws IOException {
        StringBuilder script = new StringBuilder("/*\n" + resource("d3/LICENSE") + "*/\n" + resource("d3/d3.min.js"));
        for (String name : SCRIPTS) {
            script.append(resource(name));
        }
        // Only this one script may run, and nothing may be fetched.
        String policy = "default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-"
                + sha256(script.toString()) + "'";
        Html head = tag("head", tag("meta", Map.of("charset", "utf-8")),
                tag("meta", Map.of("http-equiv", "Content-Security-Policy", "content", policy)),
                tag("meta", Map.of("name", "viewport", "content", "width=device-width, initial-scale=1")),
                tag("title", Names.title(result)), tag("style", Html.trusted(resource("page.css"))));
        List<RequirementReview.Row> requirements = Overview.hasNoPlan(result) ? List.of()
                : RequirementReview.of(result);
        Html main = tag("main", Overview.figures(result), States.of(result), Shortfalls.of(result),
                Returns.of(result), DiagramFrame.of(result), Spending.of(result), Spending.rollOut(result),
                ComplianceTable.of(result).map(table -> FeatureSections.of(table.name(), table)).orElse(Html.NOTHING),
                Requirements.of(requirements), NumericalProof.of(result), Materials.of(result),
                FeatureSections.charges(result), FeatureSections.of(result), WorkOrders.of(result),
                Assumptions.of(result));
        Html body = tag("body", Overview.header(result), main,
                tag("div#data", Map.of("hidden", ""), PageData.json(result, requirements)),
                tag("script", Html.trusted(script.toString())));
        return "<!DOCTYPE html>\n" + tag("html", Map.of("lang", "en"), head, body) + "\n";
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Page.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("the report bundle was built without " + name);
            }
            // A browser drops carriage returns before it takes the hash.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        }
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
