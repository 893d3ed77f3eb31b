package org.pmuplan.report.internal;

import static org.pmuplan.report.internal.Html.tag;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.plan.PlacementResult;

/** The diagram's controls, and the places that its script fills. */
final class DiagramFrame {
    private DiagramFrame() {
    }

    static Html of(PlacementResult result) {
        String hint = "Find a substation, bus or line";
        Html search = tag("input#search",
                Map.of("type", "search", "placeholder", hint, "aria-label", hint, "autocomplete", "off"));
        Html canvas = tag("canvas", Map.of("tabindex", "0", "role", "img", "aria-label",
                "The grid, with the opened substations and how each bus is observed"));
        Html zoom = tag("div.zoom", button("zoom-in", "Zoom in", "+"), button("zoom-out", "Zoom out", "−"),
                button("zoom-fit", "Show the whole grid", "Fit"));
        return Html.section("diagram", "Where the devices go",
                tag("noscript", "The diagram and the chart need JavaScript."),
                tag("div#levels", Map.of("role", "group", "aria-label", "Voltage levels to show")),
                tag("div.stage", tag("div.map", canvas, zoom, tag("p#caption")),
                        tag("aside", steps(result), layers(result), search, tag("div#matches"),
                                tag("div#details", Map.of("aria-live", "polite")), tag("ul#legend"))));
    }

    private static Html button(String id, String meaning, String face) {
        return tag("button#" + id, Map.of("aria-label", meaning, "title", meaning), face);
    }

    private static Html layers(PlacementResult result) {
        return result.verification().filter(proof -> !proof.errorPercent().isEmpty()).isEmpty() ? Html.NOTHING
                : tag("select#layer", Map.of("aria-label", "What the colours show"),
                        tag("option", "Colour: how observed"), tag("option", "Colour: expected error"));
    }

    private static Html steps(PlacementResult result) {
        int steps = result.stages().size();
        List<Html> options = IntStream.rangeClosed(1, steps).mapToObj(step -> tag("option",
                step == steps ? Map.of("selected", "") : Map.of(),
                step <= result.study().stepNames().size() + result.study().steps().size()
                ? "By the end of " + Names.step(result, step - 1) : "After step " + step + " of " + steps)).toList();
        return steps == 0 ? Html.NOTHING : tag("select#step", Map.of("aria-label", "Step of the roll-out"), options);
    }
}
