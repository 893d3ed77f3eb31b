package org.pmuplan.formats.internal.syntax;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A column that a table may have, with the headings that name it, the most telling first. */
public final class Column {

    public static final Column SITE = text("site", "substation", "station", "id", "bus", "name", "item");
    public static final Column BUS = text("bus", "node", "busbar", "id", "voltagelevel", "name", "substation", "site",
            "item");
    public static final Column BRANCH = text("branch", "line", "transformer", "bay", "id", "name", "item");
    /** Stands beside a bus, so a plain id or name is not taken for it. */
    public static final Column CHANNEL = text("branch", "line", "transformer", "bay");
    public static final Column REGION = text("country", "area", "id", "name", "item");
    public static final Column SUBSTATION = text("substation", "station", "sub", "site");
    public static final Column CONTINGENCY = text("contingency", "outage", "name", "id");
    public static final Column ELEMENT = text("element", "equipment", "item", "id");
    /** These three stand beside a contingency, in place of its elements. */
    public static final Column LOST_LINE = text("branch", "line");
    public static final Column LOST_TRANSFORMER = text("transformer");
    public static final Column LOST_BUSBAR = text("busbar", "busbarsection", "bus");
    public static final Column WEIGHT = number("weight", "value");
    public static final Column PRICE = number("outage", "outagecost", "price", "cost", "value");
    public static final Column LATITUDE = number("latitude", "lat", "y");
    public static final Column LONGITUDE = number("longitude", "lon", "lng", "long", "x");
    /** Only a header can name it. */
    public static final Column VOLTAGE = number("kv", "voltage", "nominalvoltage", "nominalkv", "nominalv", "basekv",
            "voltagekv", "nominalvoltagekv", "ratedvoltage", "voltagelevelkv", "kvlevel", "un", "unom", "vnom", "u",
            "tension", "tensión", "tensione", "spannung", "spanning");

    private static final Pattern UNIT = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");
    /** But for the signs of a glob. */
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}*?]");
    private static final List<String> ENDINGS = List.of("", "s", "es", "id", "ids", "i", "number", "no", "num", "code",
            "name");

    private final List<String> headings;
    private final boolean numeric;

    private Column(boolean numeric, List<String> headings) {
        this.numeric = numeric;
        this.headings = headings;
    }

    /** Each heading is in lower case, with only its letters and digits. */
    public static Column text(String... headings) {
        return new Column(false, List.of(headings));
    }

    private static Column number(String... headings) {
        return new Column(true, List.of(headings));
    }

    /** The prices of a cost line, under its own name or a general one. */
    public static Column priceOf(String name) {
        String word = PUNCTUATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
        return number(word, word + "cost", word + "price", "price", "cost", "value");
    }

    public String heading() {
        return headings.get(0);
    }

    /** Whether a heading that doesn't name this column may be taken for it: not one that names the outage. */
    boolean mayBe(String cell) {
        return !numeric || this == WEIGHT || PRICE.rank(cell) < 0;
    }

    /** How well a cell names this column: lower is better, and -1 is not at all. */
    int rank(String cell) {
        // Only numbers have units: "Station (north)" is a name.
        String bare = numeric ? UNIT.matcher(cell).replaceAll("") : cell;
        String word = PUNCTUATION.matcher(bare).replaceAll("").toLowerCase(Locale.ROOT);
        for (int i = 0; i < headings.size(); i++) {
            String heading = headings.get(i);
            // With an ending, so short a heading would be found in ids and names.
            if (heading.length() <= 2 && numeric && !word.equals(heading)) {
                continue;
            }
            int ending = word.startsWith(heading) ? ENDINGS.indexOf(word.substring(heading.length())) : -1;
            // BUS-I and SUB-I are likelier ids than headings, but MATPOWER calls its bus numbers bus_i.
            if (ending >= 0 && (!ENDINGS.get(ending).equals("i") || cell.equalsIgnoreCase("bus_i"))) {
                return i * ENDINGS.size() + ending;
            }
        }
        return -1;
    }
}
