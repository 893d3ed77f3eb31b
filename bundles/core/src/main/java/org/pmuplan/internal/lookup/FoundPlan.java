package org.pmuplan.internal.lookup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pmuplan.InputException;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Item;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;

/**
 * A given plan's equipment in a grid that may be a later one. What is gone from it gets a note.
 *
 * @param buses those of the sites that the plan names
 * @param ends those that the plan measures, by a new device or not
 * @param listedEnds those of them that it lists one by one, rather than by their site
 */
public record FoundPlan(BitSet buses, BitSet ends, BitSet listedEnds) {
    /** Of a typed list, so large a share may be unknown. More than that is likelier a mistake. */
    private static final double MOST_GONE = 0.1;
    private static final double GONE_FROM_ANOTHER_GRID = 0.8;

    /** @param wasThere the ends that a whole site or bus of the plan stands for */
    public static FoundPlan of(GivenPlan given, String key, Finder finder, Study study, IntPredicate wasThere) {
        Grid grid = finder.grid();
        Search search = finder.facts(key);
        FoundBays bays = new FoundBays(given, grid);
        List<Item> sites = given.sites().items().stream().filter(site -> !bays.haveLeft(site.text())).toList();
        List<Item> unknown = sites.stream().filter(site -> !search.knowsBus(site)).toList();
        int named = given.sites().items().size();
        boolean tolerant = unknown.size() <= MOST_GONE * named;
        Set<Item> gone = unknown.stream().filter(site -> tolerant || site.isOptional())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        BitSet buses = sites(new Selection(sites.stream().filter(site -> !gone.contains(site)).toList()), search, grid,
                study.sites());
        if (gone.size() > Math.max(1, GONE_FROM_ANOTHER_GRID * named)) {
            throw new InputException(key + ": it is for another grid, since this one lacks " + gone.size() + " of its "
                    + named + " sites (" + Words.list(List.copyOf(gone)) + ")");
        }
        note(finder, key, List.copyOf(gone), "site is", "sites are", " not in this grid");
        BitSet ends = new BitSet();
        if (given.measurements().isEmpty()) {
            buses.stream().forEach(bus -> Arrays.stream(grid.endsAt(bus)).filter(wasThere).forEach(ends::set));
        }
        Map<Object, int[]> recorded = new LinkedHashMap<>();
        for (BranchEnds measurement : given.measurements().orElse(List.of())) {
            if (isOneOptional(measurement.buses()) && isOneOptional(measurement.branches())) {
                recorded.put(measurement.branches().items().get(0) + " at " + measurement.buses().items().get(0),
                        recordedEnd(measurement, search, finder.inScope));
            } else {
                ends.or(search.ends(measurement, wasThere));
            }
        }
        recorded.putAll(bays.ends);
        BitSet listed = new BitSet();
        List<Object> lost = new ArrayList<>();
        recorded.forEach((name, found) -> {
            Arrays.stream(found).forEach(listed::set);
            if (found.length == 0) {
                lost.add(name);
            }
        });
        note(finder, key, lost, "bay is", "bays are", " gone, out of service or outside the scope");
        bays.notes().forEach(note -> finder.matches.note(key + ": " + note));
        ends.or(listed);
        return new FoundPlan(buses, ends, listed);
    }

    /** With substations as sites, a bus stands for its whole substation. */
    private static BitSet sites(Selection sites, Search search, Grid grid, Sites unit) {
        if (unit == Sites.BUS) {
            return search.buses(sites);
        }
        BitSet substations = Ints.toBitSet(search.busesOfSubstations(sites).stream()
                .map(bus -> grid.buses().get(bus).substation()).toArray());
        return Ints.toBitSet(IntStream.range(0, grid.buses().size()).filter(bus -> !grid.buses().get(bus).isFictitious()
                && substations.get(grid.buses().get(bus).substation())).toArray());
    }

    private static boolean isOneOptional(Selection selection) {
        return selection.items().size() == 1 && selection.items().get(0).isOptional();
    }

    /** A result may give just the bus. A computed id is the voltage level's, which lasts, and a number. */
    private static int[] recordedEnd(BranchEnds recorded, Search search, Catalog catalog) {
        Item bus = recorded.buses().items().get(0);
        BitSet named = catalog.buses(bus, false).indices();
        Set<String> levels = named.stream().mapToObj(each -> catalog.grid().buses().get(each).voltageLevel())
                .collect(Collectors.toCollection(HashSet::new));
        if (levels.isEmpty()) {
            levels.add(ComputedIds.LOOKS_COMPUTED.matcher(bus.text()).replaceFirst("$1"));
        }
        BitSet ends = search.endsInLevels(catalog.branches(recorded.branches().items().get(0), branch -> true)
                .indices(), levels::contains);
        return Ints.filter(Ints.of(ends), end -> ends.cardinality() == 1 || named.get(catalog.grid().busAt(end)));
    }

    private static void note(Finder finder, String key, List<?> things, String one, String many, String fate) {
        if (!things.isEmpty()) {
            finder.matches.note(key + ": " + Words.count(things.size(), one, many) + fate + ", and left out ("
                    + Words.list(things) + ")");
        }
    }
}
