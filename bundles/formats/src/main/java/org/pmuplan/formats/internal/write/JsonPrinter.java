package org.pmuplan.formats.internal.write;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;

/** Prints JSON with one line for each site, bus or setting, so that two results can be compared with diff. */
public final class JsonPrinter {

    private static final int BROKEN_LEVELS = 2;
    private static final int MOST_PLAIN_DIGITS = 20;
    private static final Pattern PLAIN_YAML = Pattern.compile("(?!null$)[\\p{L}\\p{N}][\\p{L}\\p{N}_.*/-]*");

    private final Appendable out;
    private final boolean yaml;

    private JsonPrinter(Appendable out, boolean yaml) {
        this.out = out;
        this.yaml = yaml;
    }

    public static void print(JsonObject object, Appendable out) throws IOException {
        new JsonPrinter(out, false).value(object, 0);
        out.append('\n');
    }

    /** On one line, with only the quotes that a study file needs. */
    public static String asYaml(Object value) {
        StringBuilder text = new StringBuilder();
        try {
            new JsonPrinter(text, true).value(value, BROKEN_LEVELS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void value(Object value, int level) throws IOException {
        if (value instanceof JsonObject object) {
            group('{', object.values().entrySet(), '}', level);
        } else if (value instanceof Collection<?> list) {
            group('[', list, ']', level);
        } else if (value instanceof Map.Entry<?, ?> entry) {
            value(entry.getKey(), level);
            out.append(": ");
            value(entry.getValue(), level);
        } else if (value instanceof String text) {
            out.append(yaml && PLAIN_YAML.matcher(text).matches() ? text
                    : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"');
        } else if (value instanceof Double number) {
            out.append(Double.isFinite(number) ? exact(BigDecimal.valueOf(number)) : "null");
        } else {
            out.append(value instanceof BigDecimal number ? number.toPlainString() : value.toString());
        }
    }

    private static String exact(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return bare.scale() <= 0 && bare.scale() > -MOST_PLAIN_DIGITS ? bare.toPlainString() : bare.toString();
    }

    private void group(char open, Collection<?> members, char close, int level) throws IOException {
        boolean broken = level < BROKEN_LEVELS && !members.isEmpty();
        String indent = broken ? "\n" + "  ".repeat(level + 1) : "";
        String before = indent;
        out.append(open);
        for (Object member : members) {
            out.append(before);
            value(member, level + 1);
            before = broken ? "," + indent : ", ";
        }
        out.append(broken ? "\n" + "  ".repeat(level) : "").append(close);
    }
}
