package org.pmuplan.formats.internal.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;

/** Prints JSON with one line for each site, bus or setting, so that two results can be compared with diff. */
public final class JsonPrinter {

    private static final int BROKEN_LEVELS = 2;
    private static final int MOST_PLAIN_DIGITS = 20;
    private static final Pattern PLAIN_YAML = Pattern.compile("(?!null$)[\\p{L}\\p{N}][\\p{L}\\p{N}_.*/-]*");

    private static final JsonFactory JSON = new JsonFactory();
    private static final Separators COLON = Separators.createDefaultInstance().withObjectEmptySeparator("")
            .withArrayEmptySeparator("").withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    private static final DefaultPrettyPrinter BROKEN = new DefaultPrettyPrinter(COLON)
            .withObjectIndenter(new DefaultIndenter("  ", "\n")).withArrayIndenter(new DefaultIndenter("  ", "\n"));
    private static final DefaultPrettyPrinter INLINE = new DefaultPrettyPrinter(COLON
            .withObjectEntrySpacing(Separators.Spacing.AFTER).withArrayValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(null).withArrayIndenter(null);

    private JsonPrinter() {
    }

    public static void print(JsonObject object, Writer out) throws IOException {
        print(object, out, BROKEN_LEVELS, false);
        out.append('\n');
    }

    /** On one line, with only the quotes that a study file needs. */
    public static String asYaml(Object value) {
        return oneLine(value, true);
    }

    private static String oneLine(Object value, boolean yaml) {
        StringWriter text = new StringWriter();
        try {
            print(value, text, 0, yaml);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void print(Object value, Writer out, int brokenLevels, boolean yaml) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            write(value, json.setPrettyPrinter((brokenLevels > 0 ? BROKEN : INLINE).createInstance()),
                    brokenLevels > 0 ? brokenLevels : Integer.MAX_VALUE, yaml);
        }
    }

    private static void write(Object value, JsonGenerator json, int levels, boolean yaml) throws IOException {
        if (levels == 0) {
            json.writeRawValue(oneLine(value, yaml));
        } else if (value instanceof JsonObject object) {
            json.writeStartObject();
            for (Map.Entry<String, Object> entry : object.values().entrySet()) {
                json.configure(JsonWriteFeature.QUOTE_FIELD_NAMES.mappedFeature(),
                        !(yaml && PLAIN_YAML.matcher(entry.getKey()).matches())).writeFieldName(entry.getKey());
                write(entry.getValue(), json, levels - 1, yaml);
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> list) {
            json.writeStartArray();
            for (Object member : list) {
                write(member, json, levels - 1, yaml);
            }
            json.writeEndArray();
        } else if (value instanceof String text && yaml && PLAIN_YAML.matcher(text).matches()) {
            json.writeRawValue(text);
        } else if (value instanceof Double number) {
            json.writeNumber(Double.isFinite(number) ? exact(BigDecimal.valueOf(number)) : null);
        } else {
            json.writeObject(value == JsonObject.NULL ? null : value);
        }
    }

    private static String exact(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return Math.abs(bare.scale()) < MOST_PLAIN_DIGITS ? bare.toPlainString() : bare.toString();
    }
}
