package org.pmuplan.formats.internal.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pmuplan.formats.internal.syntax.Column;
import org.pmuplan.formats.internal.syntax.Fields;
import org.pmuplan.formats.internal.syntax.Node;
import org.pmuplan.formats.internal.syntax.Table;
import org.pmuplan.internal.keys.Dates;
import org.pmuplan.internal.text.Words;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Item;
import org.pmuplan.study.Selection;

/** Reads lists of equipment and of branch ends. */
final class Equipment {

    private final Sources sources;

    Equipment(Sources sources) {
        this.sources = sources;
    }

    /** One value or a list of them, with inner lists opened up and empty entries left out. */
    static List<Node> entries(Node node) {
        List<Node> entries = new ArrayList<>();
        // Not recursive: aliases can chain lists deeper than the text nests them.
        Deque<Node> waiting = new ArrayDeque<>(List.of(node));
        while (!waiting.isEmpty()) {
            Node next = waiting.pop();
            if (next instanceof Node.Sequence list) {
                for (int i = list.elements().size() - 1; i >= 0; i--) {
                    waiting.push(list.elements().get(i));
                }
            } else if (!next.isBlank()) {
                entries.add(next);
            }
        }
        return entries;
    }

    static Item item(Node.Scalar text) {
        return Item.of(text.text()).at(text.place().toString());
    }

    /** The file name in <code>{file: list.csv}</code>, where the node is just that. */
    static Optional<Node.Scalar> fileName(Node node) {
        return Fields.find(node, "file").map(found -> fileIn(Fields.of(node, "a list file", "file", "sheet")));
    }

    private static Node.Scalar fileIn(Fields fields) {
        Node.Scalar name = fields.require("file").scalar("file");
        return fields.get("sheet").map(sheet -> new Node.Scalar(name.text().strip() + "#"
                + sheet.scalar("sheet").text(), name.place())).orElse(name);
    }

    /** The items of a table's row, whose last cell is the voltage. */
    List<Item> inRow(List<Node.Scalar> row, int column, Column kind) {
        return ItemParser.inRow(row.get(column), row.get(row.size() - 1), kind, sources::warn);
    }

    /** A table with a last column of voltages, which may be missing. */
    Table withVoltages(Node.Scalar file, int required, Column... columns) {
        Column[] all = Arrays.copyOf(columns, columns.length + 1);
        all[columns.length] = Column.VOLTAGE;
        Table table = sources.table(file, required, all);
        List<Integer> bare = table.rows().stream().filter(row -> row.get(columns.length).isBlank())
                .map(row -> row.get(0).place().line()).toList();
        if (!bare.isEmpty() && bare.size() < table.rows().size()) {
            sources.warn(table.rows().get(0).get(0).place().file() + ": a row without a voltage stands for all that its"
                    + " name does (" + (bare.size() == 1 ? "line " : "lines ") + Words.list(bare) + ")");
        }
        return table;
    }

    private List<Item> listedIn(Node.Scalar file, Column kind) {
        return kind == Column.REGION || kind == Column.ELEMENT
                ? sources.table(file, 1, kind).rows().stream().map(row -> item(row.get(0))).toList()
                : withVoltages(file, 1, kind).rows().stream().flatMap(row -> inRow(row, 0, kind).stream()).toList();
    }

    Selection selection(Node node, Column kind) {
        return selection(node, kind, "");
    }

    /** @param key the study key, which tells what dates its items may have */
    Selection selection(Node node, Column kind, String key) {
        List<Item> items = new ArrayList<>();
        for (Node entry : entries(node)) {
            if (entry instanceof Node.Scalar text) {
                items.add(item(text));
                continue;
            }
            Fields fields = Fields.of(entry, "an item", Stream.concat(ItemParser.KEYS.stream(),
                    Stream.of("file", "sheet", "optional", Dates.BY, Dates.BEFORE)).toArray(String[]::new));
            long kinds = Stream.of(ItemParser.hasConditions(entry), fields.get("file").isPresent(),
                    fields.get("optional").isPresent()).filter(present -> present).count();
            if (kinds != 1 || !fields.blankKeys().isEmpty()
                    || fields.get("sheet").isPresent() && fields.get("file").isEmpty()) {
                throw entry.place().error("an item in braces needs one key with a value, file or optional; or else"
                        + " conditions, each with a value: " + String.join(", ", ItemParser.KEYS));
            }
            fields.get("file").map(any -> listedIn(fileIn(fields), kind))
                    .or(() -> fields.get("optional").map(inner -> optional(inner, kind, key)))
                    .orElseGet(() -> ItemParser.parse(fields, entry.place()))
                    .forEach(item -> items.add(ItemParser.dated(item, fields, key)));
        }
        return new Selection(items);
    }

    /** Lists of substations, each under a name. */
    Map<String, Selection> namedLists(Node node, String key) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw node.place().error(key + " needs names, each with a list, such as 'north: [A, B]'");
        }
        Map<String, Node.Entry> seen = new HashMap<>();
        Map<String, Selection> lists = new LinkedHashMap<>();
        for (Node.Entry entry : mapping.entries()) {
            Fields.refuseRepeat(seen.put(entry.key().text(), entry), entry);
            Selection list = selection(entry.value(), Column.SITE);
            if (list.isEmpty()) {
                throw entry.key().place().error(key + ": '" + entry.key().text() + "' lists nothing");
            }
            lists.put(entry.key().text(), list);
        }
        return lists;
    }

    private List<Item> optional(Node node, Column kind, String key) {
        for (Node entry : entries(node)) {
            if (Fields.find(entry, "optional").isPresent()) {
                throw entry.place().error("optional stands inside another optional");
            }
        }
        return selection(node, kind, key).items().stream().map(Item::optional).toList();
    }

    /** Buses, each with all its branch ends or with those listed. */
    List<BranchEnds> pmus(Node node) {
        List<BranchEnds> pmus = new ArrayList<>();
        for (Node entry : entries(node)) {
            Optional<Node.Scalar> file = fileName(entry);
            if (file.isPresent()) {
                pmus.addAll(pmusIn(file.get()));
            } else if (entry instanceof Node.Scalar || ItemParser.hasConditions(entry)
                    && Fields.find(entry, "bus").isEmpty()
                    || Fields.find(entry, "optional").isPresent()) {
                pmus.add(new BranchEnds(selection(entry, Column.BUS), Selection.NONE));
            } else {
                Fields fields = Fields.of(entry, "an existing PMU", "bus", "branches");
                pmus.add(new BranchEnds(some(fields, "bus", Column.BUS), Fields.find(entry, "branches").isPresent()
                        ? some(fields, "branches", Column.BRANCH) : Selection.NONE));
            }
        }
        return pmus;
    }

    /** The rows of one bus are the channels of one PMU. */
    private List<BranchEnds> pmusIn(Node.Scalar file) {
        Map<List<Item>, List<List<Node.Scalar>>> rowsByBus = new LinkedHashMap<>();
        for (List<Node.Scalar> row : withVoltages(file, 1, Column.BUS, Column.CHANNEL).rows()) {
            rowsByBus.computeIfAbsent(inRow(row, 0, Column.BUS), bus -> new ArrayList<>()).add(row);
        }
        List<BranchEnds> pmus = new ArrayList<>();
        for (List<List<Node.Scalar>> rows : rowsByBus.values()) {
            List<Node.Scalar> branches = rows.stream().map(row -> row.get(1)).filter(cell -> !cell.isBlank()).toList();
            if (!branches.isEmpty() && branches.size() < rows.size()) {
                throw rows.get(1).get(0).place().error("the bus '" + rows.get(0).get(0).text()
                        + "' is listed both with a branch and without one");
            }
            pmus.add(new BranchEnds(new Selection(inRow(rows.get(0), 0, Column.BUS)),
                    new Selection(branches.stream().map(Equipment::item).toList())));
        }
        return pmus;
    }

    /** Ends that each name their branch and their bus. */
    List<BranchEnds> ends(Node node, String what) {
        List<BranchEnds> ends = new ArrayList<>();
        for (Node entry : entries(node)) {
            Optional<Node.Scalar> file = fileName(entry);
            if (file.isPresent()) {
                for (List<Node.Scalar> row : withVoltages(file.get(), 2, Column.BRANCH, Column.BUS).rows()) {
                    ends.add(new BranchEnds(new Selection(inRow(row, 1, Column.BUS)), Selection.of(item(row.get(0)))));
                }
            } else {
                Fields fields = Fields.of(entry, what, "branch", "bus");
                ends.add(new BranchEnds(some(fields, "bus", Column.BUS), some(fields, "branch", Column.BRANCH)));
            }
        }
        return ends;
    }

    /** Where an empty list would be taken for "all". */
    Selection some(Fields fields, String key, Column kind) {
        Selection selection = selection(fields.require(key), kind);
        if (selection.isEmpty()) {
            throw fields.placeOf(key).error("'" + key + "' lists nothing");
        }
        return selection;
    }
}
