package org.pmuplan.internal.reshape;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.pmuplan.InputException;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.reshape.Catalog.Match;
import org.pmuplan.internal.reshape.Catalog.Way;
import org.pmuplan.internal.util.Words;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Item;
import org.pmuplan.study.Selection;

/** Resolves the items of one study key. An item that matches nothing is an error, with its place and a hint. */
public final class Search {

    private static final String LEFT_OUT = "lies outside the scope, or has no branch in service";

    private final String key;
    private final Catalog catalog;
    private final Catalog whole;
    private final Grid grid;
    private final List<String> notes;
    private final boolean lenient;
    private final List<Item> passedOver = new ArrayList<>();
    private int noteIndex = -1;

    Search(String key, Catalog catalog, Catalog whole, List<String> notes, boolean lenient) {
        this.key = key;
        this.catalog = catalog;
        this.whole = whole;
        this.notes = notes;
        this.lenient = lenient;
        grid = catalog.grid();
    }

    static InputException error(String key, Item item, String fault) {
        return new InputException((item.origin().isEmpty() ? "" : item.origin() + ": ") + key + ": '" + item + "' "
                + fault);
    }

    InputException error(Item item, String fault) {
        return error(key, item, fault);
    }

    /** Real buses only. */
    public BitSet buses(Selection selection) {
        return union(selection, item -> buses(item, false, false));
    }

    /** Fictitious buses too, where an item names them outright. */
    public BitSet anyBuses(Selection selection) {
        return union(selection, item -> buses(item, false, true));
    }

    /** Real buses, where a substation wins over a bus of the same label. */
    public BitSet busesOfSubstations(Selection selection) {
        return union(selection, item -> buses(item, true, false));
    }

    /** Keywords take lines only; an id, name, pair or glob may name a transformer too. */
    public BitSet lines(Selection selection) {
        return union(selection, item -> branches(item, true).indices());
    }

    /** As {@link #lines}, for devices that stand on one circuit. */
    public BitSet circuits(Selection selection) {
        return union(selection, item -> single(item, branches(item, true)));
    }

    public BitSet transformers(Selection selection) {
        return union(selection, item -> {
            BitSet named = branches(item, false).indices();
            BitSet found = filter(named, branch -> grid.branches().get(branch).isTransformer());
            if (found.isEmpty() && !named.isEmpty()) {
                throw error(item, "is a line, not a transformer");
            }
            return found;
        });
    }

    public BitSet ends(BranchEnds wanted) {
        if (wanted.buses().isEmpty() && !wanted.branches().isEmpty()) {
            throw error(wanted.branches().items().get(0), "needs a bus, to tell which end is meant");
        }
        BitSet buses = buses(wanted.buses());
        BitSet atBuses = new BitSet();
        for (int bus = buses.nextSetBit(0); bus >= 0; bus = buses.nextSetBit(bus + 1)) {
            for (int end : grid.endsAt(bus)) {
                atBuses.set(end);
            }
        }
        if (wanted.branches().isEmpty() || buses.isEmpty()) {
            return atBuses;
        }
        return union(wanted.branches(), item -> {
            BitSet branches = single(item, branches(item, true));
            BitSet ends = filter(atBuses, end -> branches.get(Grid.branchOf(end)));
            if (ends.isEmpty() && !branches.isEmpty()) {
                missing(item, false, () -> "has no end at " + Words.list(wanted.buses().items()));
            }
            return ends;
        });
    }

    private BitSet buses(Item item, boolean substationsFirst, boolean fictitiousToo) {
        Match match = catalog.buses(item, substationsFirst);
        BitSet found = fictitiousToo && match.way() == Way.NAME ? match.indices() : real(grid, match);
        if (found.isEmpty()) {
            boolean leftOut = !real(whole.grid(), whole.buses(item, substationsFirst)).isEmpty();
            missing(item, leftOut, () -> match.indices().isEmpty()
                    ? "matches no bus or substation" + hint(item, match, catalog.busLabels(substationsFirst))
                    : "is fictitious: it holds no device and need not be observed");
        }
        return found;
    }

    private Match branches(Item item, boolean lines) {
        Match match = catalog.branches(item, usual(grid, lines));
        if (match.indices().isEmpty()) {
            boolean leftOut = !whole.branches(item, usual(whole.grid(), lines)).indices().isEmpty();
            missing(item, leftOut, () -> "matches no " + (lines ? "branch" : "transformer") + " in service"
                    + hint(item, match, catalog.branchLabels()));
        }
        return match;
    }

    private BitSet single(Item item, Match match) {
        if (match.way() == Way.PAIR && match.indices().cardinality() > 1) {
            throw error(item, "may be any of " + Words.list(match.indices().stream().mapToObj(grid.branches()::get)
                    .toList()) + "; name the circuit by its id");
        }
        return match.indices();
    }

    private void missing(Item item, boolean leftOut, Supplier<String> fault) {
        if (!item.isOptional() && !(leftOut && lenient)) {
            throw error(item, leftOut ? LEFT_OUT : fault.get());
        }
        if (noteIndex < 0) {
            noteIndex = notes.size();
            notes.add("");
        }
        passedOver.add(item);
        notes.set(noteIndex, key + ": " + Words.count(passedOver.size(), "item is", "items are")
                + " outside the scope or not in service, and not used (" + Words.list(passedOver) + ")");
    }

    private static String hint(Item item, Match match, Labels labels) {
        if (match.way() == Way.KEYWORD) {
            return "";
        }
        List<String> candidates = new ArrayList<>(labels.all());
        candidates.addAll(Catalog.KEYWORDS);
        return Words.hint(item.text(), candidates);
    }

    private static IntPredicate usual(Grid of, boolean lines) {
        return branch -> of.branches().get(branch).isTransformer() != lines;
    }

    private static BitSet real(Grid of, Match match) {
        return filter(match.indices(), bus -> !of.buses().get(bus).isFictitious());
    }

    private static BitSet filter(BitSet indices, IntPredicate test) {
        BitSet kept = new BitSet();
        indices.stream().filter(test).forEach(kept::set);
        return kept;
    }

    private static BitSet union(Selection selection, Function<Item, BitSet> find) {
        BitSet all = new BitSet();
        for (Item item : selection.items()) {
            all.or(find.apply(item));
        }
        return all;
    }
}
