package org.pmuplan.formats.internal.read;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pmuplan.InputException;
import org.pmuplan.formats.internal.syntax.Column;
import org.pmuplan.formats.internal.syntax.Fields;
import org.pmuplan.formats.internal.syntax.Node;
import org.pmuplan.formats.internal.syntax.Place;
import org.pmuplan.grid.Apparatus;
import org.pmuplan.grid.EnergySource;
import org.pmuplan.internal.keys.Dates;
import org.pmuplan.internal.text.Values;
import org.pmuplan.study.Conditions;
import org.pmuplan.study.Item;

/** Reads the items that have conditions: in braces, or from a table's column of voltages. */
final class ItemParser {

    static final List<String> KEYS = List.of("min-kv", "min-mw", "source", "has", "min-lines", "kv", "name");

    private static final Pattern BETWEEN_VOLTAGES = Pattern.compile("(?<=[\\dVv])\\h*[/+&]\\h*(?=\\d)");

    private ItemParser() {
    }

    static boolean hasConditions(Node node) {
        return KEYS.stream().anyMatch(key -> Fields.find(node, key).isPresent());
    }

    /** One for each name, or one with none. */
    static List<Item> parse(Fields fields, Place place) {
        Conditions[] all = {Conditions.NONE};
        fields.text("kv", text -> all[0] = all[0].withKv(withUnit("kv", text, "kV")));
        fields.text("min-kv", text -> all[0] = all[0].withMinKv(withUnit("min-kv", text, "kV")));
        fields.text("min-mw", text -> all[0] = all[0].withMinMw(withUnit("min-mw", text, "MW")));
        fields.text("min-lines", text -> all[0] = all[0].withMinLines(Values.integer("min-lines", text)));
        fields.get("source").ifPresent(node -> all[0] = node.place().locate(() ->
                all[0].withSources(choices("source", node, EnergySource.class))));
        fields.get("has").ifPresent(node -> all[0] = node.place().locate(() ->
                all[0].withApparatus(choices("has", node, Apparatus.Kind.class))));
        List<Item> items = fields.get("name").map(names -> Equipment.entries(names).stream()
                .map(name -> Equipment.item(name.scalar("name")).where(all[0])).toList())
                .orElse(List.of(Item.matching(all[0]).at(place.toString())));
        if (items.isEmpty()) {
            throw place.error("'name' lists nothing");
        }
        return items;
    }

    /** With the date that stands beside it, if its key allows that. */
    static Item dated(Item item, Fields fields, String key) {
        Item dated = item;
        for (String word : List.of(Dates.BY, Dates.BEFORE)) {
            Node date = fields.get(word).orElse(null);
            if (date != null) {
                Dates.objection(key, word).or(() -> Optional.of("'" + item + "' has two dates")
                        .filter(any -> !Dates.of(item).isEmpty())).ifPresent(why -> {
                            throw fields.placeOf(word).error(why);
                        });
                String step = date.scalar(word).text();
                dated = word.equals(Dates.BY) ? dated.by(step) : dated.before(step);
            }
        }
        return dated;
    }

    private static <E extends Enum<E>> Set<E> choices(String key, Node node, Class<E> type) {
        return Equipment.entries(node).stream().map(word -> Values.choice(key, word.scalar(key).text(), type))
                .collect(Collectors.toSet());
    }

    private static double withUnit(String key, String text, String unit) {
        return Values.number(key, text.replaceFirst("(?i)(?<=\\d)\\h*" + unit + "\\h*$", ""));
    }

    /**
     * The item of a row, at each of the voltages that the row gives, as in 400/225.
     *
     * @param kind a branch has only its highest voltage
     */
    static List<Item> inRow(Node.Scalar name, Node.Scalar voltage, Column kind, Consumer<String> warnings) {
        Item item = Equipment.item(name);
        if (voltage.isBlank()) {
            return List.of(item);
        }
        List<Conditions> levels;
        try {
            levels = voltage.place().locate(() -> Arrays.stream(BETWEEN_VOLTAGES.split(voltage.text()))
                    .map(text -> withUnit("the voltage, in kV,", text, "kV")).distinct()
                    .sorted(Comparator.reverseOrder()).map(Conditions.NONE::withKv).toList());
        } catch (InputException e) {
            // Only among buses would a voltage that is passed over make the item stand for too much.
            if (kind == Column.BUS) {
                throw e;
            }
            warnings.accept(voltage.place().file() + ": voltages that are no numbers are passed over");
            return List.of(item);
        }
        return levels.stream().limit(kind == Column.BRANCH ? 1 : levels.size()).map(item::where).toList();
    }
}
