package org.pmuplan.formats.internal.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pmuplan.formats.internal.syntax.Column;
import org.pmuplan.formats.internal.syntax.Fields;
import org.pmuplan.formats.internal.syntax.Node;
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
        return Fields.find(node, "file").map(found -> Fields.of(node, "a list file", "file").require("file"))
                .map(name -> name.scalar("file"));
    }

    Selection selection(Node node, Column kind) {
        List<Item> items = new ArrayList<>();
        for (Node entry : entries(node)) {
            if (entry instanceof Node.Scalar text) {
                items.add(item(text));
                continue;
            }
            Fields fields = Fields.of(entry, "an item", "min-kv", "file", "optional");
            if (((Node.Mapping) entry).entries().size() != 1 || !fields.blankKeys().isEmpty()) {
                throw entry.place().error("an item in braces needs one key with a value: min-kv, file or optional");
            }
            fields.number("min-kv", kv -> items.add(Item.minKv(kv).at(entry.place().toString())));
            fields.get("file").ifPresent(name -> sources.table(name.scalar("file"), 1, kind).rows()
                    .forEach(row -> items.add(item(row.get(0)))));
            fields.get("optional").ifPresent(inner -> items.addAll(optional(inner, kind)));
        }
        return new Selection(items);
    }

    private List<Item> optional(Node node, Column kind) {
        for (Node entry : entries(node)) {
            if (Fields.find(entry, "optional").isPresent()) {
                throw entry.place().error("optional stands inside another optional");
            }
        }
        return selection(node, kind).items().stream().map(Item::optional).toList();
    }

    /** Buses, each with all its branch ends or with those listed. */
    List<BranchEnds> pmus(Node node) {
        List<BranchEnds> pmus = new ArrayList<>();
        for (Node entry : entries(node)) {
            Optional<Node.Scalar> file = fileName(entry);
            if (file.isPresent()) {
                pmus.addAll(pmusIn(file.get()));
            } else if (entry instanceof Node.Scalar || Fields.find(entry, "min-kv").isPresent()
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
        Map<String, List<List<Node.Scalar>>> rowsByBus = new LinkedHashMap<>();
        for (List<Node.Scalar> row : sources.table(file, 1, Column.BUS, Column.CHANNEL).rows()) {
            rowsByBus.computeIfAbsent(row.get(0).text(), bus -> new ArrayList<>()).add(row);
        }
        List<BranchEnds> pmus = new ArrayList<>();
        for (List<List<Node.Scalar>> rows : rowsByBus.values()) {
            List<Node.Scalar> branches = rows.stream().map(row -> row.get(1)).filter(cell -> !cell.isBlank()).toList();
            if (!branches.isEmpty() && branches.size() < rows.size()) {
                throw rows.get(1).get(0).place().error("the bus '" + rows.get(0).get(0).text()
                        + "' is listed both with a branch and without one");
            }
            pmus.add(new BranchEnds(Selection.of(item(rows.get(0).get(0))),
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
                for (List<Node.Scalar> row : sources.table(file.get(), 2, Column.BRANCH, Column.BUS).rows()) {
                    ends.add(new BranchEnds(Selection.of(item(row.get(1))), Selection.of(item(row.get(0)))));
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
