package org.pmuplan.internal.lookup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pmuplan.InputException;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.keys.Dates;
import org.pmuplan.internal.lookup.Catalog.Match;
import org.pmuplan.internal.lookup.Catalog.Way;
import org.pmuplan.internal.lookup.Matches.Sought;
import org.pmuplan.internal.text.Words;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Conditions;
import org.pmuplan.study.Item;
import org.pmuplan.study.Selection;

/** Resolves the items of one study key, and tells the {@link Matches} of each. */
public final class Search {
    /** Indices into the grid. */
    public record Found(BitSet branches, BitSet buses) {
    }

    private final String key;
    private final Catalog catalog;
    private final List<Catalog> whole;
    private final Matches matches;
    private final Grid grid;
    private final boolean lenient;

    Search(String key, Finder finder, boolean lenient) {
        this.key = key;
        catalog = finder.inScope;
        whole = finder.whole;
        matches = finder.matches;
        this.lenient = lenient;
        grid = catalog.grid();
    }

    public InputException error(Item item, String fault) {
        return new Sought(key, item, "").error(fault);
    }

    /** Whether the item names a real bus, a substation or a voltage level, in the scope or not. */
    boolean knowsBus(Item item) {
        return !catalog.buses(anyVoltage(item), false).indices().isEmpty() || leftOutBus(anyVoltage(item), false);
    }

    /** A substation that is named with one of its voltages is still opened as a whole. */
    private static Item anyVoltage(Item item) {
        return isRule(item) ? item : item.where(Conditions.NONE);
    }

    /** False for an item that only names equipment, with its voltage or without. */
    public static boolean isRule(Item item) {
        return item.name().filter(name -> !Labels.isGlob(name) && !Catalog.KEYWORDS.contains(Words.normalise(name)))
                .isEmpty() || item.conditions().values().size() > (item.conditions().kv().isPresent() ? 1 : 0);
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
        return union(selection, item -> buses(anyVoltage(item), true, false));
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

    /** What an item names: branches, or else buses. */
    public Found branchesOrBuses(Item item, boolean busesFirst) {
        Match match = catalog.branches(item, usual(grid, true));
        boolean namesBranch = match.way() == Way.NAME && !match.indices().isEmpty() || match.way() == Way.KEYWORD;
        Match bus = namesBranch && !busesFirst ? new Match(new BitSet(), Way.NAME)
                : catalog.buses(matches.computedIds.lasting(key, item), false);
        boolean isBus = !bus.indices().isEmpty() && (busesFirst || bus.way() == Way.NAME || match.indices().isEmpty());
        tell(item, "", isBus || !match.indices().isEmpty(), () -> leftOutBranch(item, true) || leftOutBus(item, false),
                () -> "matches no branch in service, and no bus" + hint(item, match, catalog.branchLabels(),
                        catalog.busLabels(false)));
        return isBus ? new Found(new BitSet(), bus.indices()) : new Found(match.indices(), new BitSet());
    }

    /** The branches, or the bus, with equipment of just this id in the network. It is no fault if there are none. */
    public Found withId(String id) {
        return new Found(filter(catalog.branchLabels().find(id),
                each -> grid.branches().get(each).equipment().equals(id)),
                filter(catalog.busLabels(false).find(id), each -> grid.buses().get(each).busbars().contains(id)));
    }

    /** @param wasThere the ends that a bus stands for where no branch is named */
    public BitSet ends(BranchEnds wanted, IntPredicate wasThere) {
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
            return filter(atBuses, wasThere);
        }
        return union(wanted.branches(), item -> {
            BitSet branches = single(item, branches(item, true));
            BitSet ends = filter(atBuses, end -> branches.get(Grid.branchOf(end)));
            if (ends.isEmpty() && whole.size() > 1) {
                ends = endsInLevels(branches, buses.stream().mapToObj(bus -> grid.buses().get(bus).voltageLevel())
                        .collect(Collectors.toSet())::contains);
            }
            if (!branches.isEmpty()) {
                tell(item, wanted.buses(), !ends.isEmpty(), () -> false,
                        () -> "has no end at " + Words.list(wanted.buses().items()));
            }
            return ends;
        });
    }

    /** For a bay that lies at another busbar of its voltage level in this grid. */
    BitSet endsInLevels(BitSet branches, Predicate<String> isLevel) {
        return Ints.toBitSet(branches.stream().flatMap(branch -> IntStream.of(2 * branch, 2 * branch + 1))
                .filter(end -> !grid.buses().get(grid.busAt(end)).isFictitious()
                        && isLevel.test(grid.buses().get(grid.busAt(end)).voltageLevel())).toArray());
    }

    private BitSet buses(Item item, boolean substationsFirst, boolean fictitiousToo) {
        Item meant = matches.computedIds.lasting(key, item);
        Match match = catalog.buses(meant, substationsFirst);
        BitSet found = fictitiousToo && match.way() == Way.NAME ? match.indices() : real(grid, match);
        tell(item, "", !found.isEmpty(), () -> leftOutBus(meant, substationsFirst), () -> match.indices().isEmpty()
                ? "matches no bus or substation" + hint(item, match, catalog.busLabels(substationsFirst))
                : "is fictitious: it holds no device and need not be observed");
        return found;
    }

    private boolean leftOutBus(Item item, boolean substationsFirst) {
        return whole.stream().anyMatch(all -> !real(all.grid(), all.buses(item, substationsFirst)).isEmpty());
    }

    private Match branches(Item item, boolean lines) {
        Match match = catalog.branches(item, usual(grid, lines));
        tell(item, Branch.class, !match.indices().isEmpty(), () -> leftOutBranch(item, lines), () -> "matches no "
                + (lines ? "branch" : "transformer") + " in service" + hint(item, match, catalog.branchLabels()));
        return match;
    }

    private boolean leftOutBranch(Item item, boolean lines) {
        return whole.stream().anyMatch(all -> !all.branches(item, usual(all.grid(), lines)).indices().isEmpty());
    }

    private BitSet single(Item item, Match match) {
        if (match.way() == Way.PAIR && match.indices().cardinality() > 1) {
            throw error(item, "may be any of " + Words.list(match.indices().stream().mapToObj(grid.branches()::get)
                    .toList()) + "; name the circuit by its id");
        }
        return match.indices();
    }

    private void tell(Item item, Object context, boolean found, BooleanSupplier leftOut, Supplier<String> fault) {
        for (String word : Dates.of(item).keySet()) {
            Dates.objection(key, word).ifPresent(why -> {
                throw error(item, "has a date, but " + why);
            });
        }
        if (found) {
            matches.hit(new Sought(key, item, context));
            catalog.traits.notes(item.conditions()).forEach(note -> matches.noteOnce(key + ": " + note));
        } else {
            matches.miss(new Sought(key, item, context),
                    new Matches.Miss(!item.isOptional() && leftOut.getAsBoolean(), lenient, fault));
        }
    }

    private String hint(Item item, Match match, Labels... labels) {
        if (!item.conditions().isEmpty()) {
            Item named = item.where(Conditions.NONE);
            BitSet buses = catalog.buses(named, false).indices();
            catalog.branches(named, branch -> false).indices().stream()
                    .forEach(branch -> buses.or(Ints.toBitSet(new int[] {grid.busAt(2 * branch),
                        grid.farBus(2 * branch)})));
            return buses.isEmpty() ? hint(named, match, labels)
                    : catalog.traits.offer(buses, item.conditions(), item.name().orElse("the grid"));
        }
        if (match.way() == Way.KEYWORD) {
            return "";
        }
        if (item.text().matches("(?i).*\\.(csv|tsv|txt|xls[xm]?)(#.*)?")) {
            return "; for the items in a file, write {file: " + item.text() + "}";
        }
        List<String> candidates = new ArrayList<>();
        Arrays.stream(labels).map(Labels::all).forEach(candidates::addAll);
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
