package org.pmuplan.report.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A piece of markup. Every string that goes in is escaped, so no name can become markup. */
final class Html {
    static final Html NOTHING = new Html("");
    private static final Set<String> VOID_ELEMENTS = Set.of("meta", "input");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /** For our own scripts and styles, and nothing else. */
    static Html trusted(String markup) {
        return new Html(markup);
    }

    /** An element, written {@code name}, {@code name.class} or {@code name#id}, around text, markup or lists. */
    static Html tag(String element, Object... content) {
        return tag(element, Map.of(), content);
    }

    static Html tag(String element, Map<String, String> attributes, Object... content) {
        String[] parts = element.split("[.#]", 2);
        Map<String, String> all = new TreeMap<>(attributes);
        if (parts.length > 1) {
            all.put(element.contains("#") ? "id" : "class", parts[1]);
        }
        StringBuilder out = new StringBuilder("<").append(parts[0]);
        all.forEach((name, value) -> out.append(' ').append(name).append("=\"")
                .append(escaped(value).replace("\"", "&quot;")).append('"'));
        out.append('>');
        if (!VOID_ELEMENTS.contains(parts[0])) {
            append(Arrays.asList(content), out);
            out.append("</").append(parts[0]).append('>');
        }
        return new Html(out.toString());
    }

    private static void append(Object content, StringBuilder out) {
        if (content instanceof Collection<?> pieces) {
            pieces.forEach(piece -> append(piece, out));
        } else {
            out.append(content instanceof Html html ? html.markup : escaped(content.toString()));
        }
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    static Html section(String id, String heading, Object... content) {
        return tag("section#" + id, tag("h2", heading), Arrays.asList(content));
    }

    static Html list(Collection<String> items) {
        return items.isEmpty() ? NOTHING : tag("ul", items.stream().map(item -> tag("li", item)).toList());
    }

    /** A table of terms and their values. */
    static Html facts(Map<String, String> facts) {
        return tag("dl.facts", facts.entrySet().stream()
                .map(fact -> tag("div", tag("dt", fact.getKey()), tag("dd", fact.getValue()))).toList());
    }

    @Override
    public String toString() {
        return markup;
    }
}
