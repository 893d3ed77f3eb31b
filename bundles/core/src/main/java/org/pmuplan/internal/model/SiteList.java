package org.pmuplan.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.ints.IntList;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.lookup.Finder;
import org.pmuplan.internal.lookup.Search;
import org.pmuplan.internal.view.Eras;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Site;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;

/** The units that a plan may open, on the joint grid, and the devices that are there already. */
public final class SiteList {

    final Grid grid;
    public final Existing existing;
    public final List<Site> sites;
    public final int[] siteOfBus;
    private final boolean byBus;
    private final boolean opensWhole;
    private final Map<Integer, int[]> keptEnds = new HashMap<>();
    private final BitSet equipped = new BitSet();

    /** @param baysByEra the ends that each of the eras has; none where there is a single one */
    public SiteList(Study study, Finder finder, Eras eras, List<BitSet> baysByEra) {
        grid = finder.grid();
        IntFunction<IntPredicate> baysIn = step -> baysByEra.isEmpty() ? end -> true
                : baysByEra.get(eras.at(step))::get;
        existing = new Existing(study, finder, baysIn);
        opensWhole = study.monitoring() == Monitoring.COMPLETE && eras.count() == 1;
        byBus = study.sites() == Sites.BUS;
        siteOfBus = new int[grid.buses().size()];
        int real = 0;
        for (int index = 0; index < siteOfBus.length; index++) {
            Bus bus = grid.buses().get(index);
            siteOfBus[index] = byBus && !bus.isFictitious() ? real++ : bus.substation();
        }
        // Only a programme closes these, but a mistyped name is an error in every command.
        find(finder.facts("prohibited"), study.prohibited().where(item -> item.before().isPresent()));
        BitSet prohibited = find(finder.facts("prohibited"), study.prohibited().where(item -> item.before().isEmpty()));
        BitSet mandatory = find(finder.requirements("mandatory"), study.mandatory());
        List<Site> all = new ArrayList<>();
        IntList freeEnds = new IntList();
        for (int[] buses : Ints.members(siteOfBus, byBus ? real : grid.substations().size())) {
            freeEnds.clear();
            for (int bus : buses) {
                for (int end : grid.endsAt(bus)) {
                    if (!existing.ends.get(end)) {
                        freeEnds.add(end);
                    }
                }
            }
            Bus first = grid.buses().get(buses[0]);
            String id = byBus ? first.id() : grid.substations().get(first.substation()).id();
            all.add(new Unit(id, byBus ? first : null, first.substation(), buses, freeEnds.toSortedSet(),
                    prohibited.get(all.size()), mandatory.get(all.size())));
        }
        sites = List.copyOf(all);
        existing.keptEnds.stream().boxed().collect(Collectors.groupingBy(this::ofEnd)).forEach((site, ends) ->
                keptEnds.put(site, ends.stream().mapToInt(end -> end).toArray()));
        existing.ends.stream().map(this::ofEnd).distinct().filter(site -> keptEnds.containsKey(site)
                || study.monitoring() == Monitoring.SELECTIVE
                || Arrays.stream(sites.get(site).freeEnds()).noneMatch(baysIn.apply(-1))).forEach(equipped::set);
    }

    /** Whether to open a site is to measure all its free ends. */
    public boolean opensWhole() {
        return opensWhole;
    }

    /** Whether it has what opening it would give: a kept plan's devices, or as many as the monitoring asks for. */
    public boolean isEquipped(int site) {
        return equipped.get(site);
    }

    int[] keptEnds(int site) {
        return keptEnds.getOrDefault(site, Ints.NONE);
    }

    /** -1 at a fictitious bus. */
    public int ofEnd(int end) {
        return siteOfBus[grid.busAt(end)];
    }

    /** -1 if the end is measured already, or at a fictitious bus. */
    public int ofFreeEnd(int end) {
        return existing.ends.get(end) ? -1 : ofEnd(end);
    }

    public Plan open(BitSet opened) {
        BitSet ends = new BitSet(2 * grid.branches().size());
        for (int site : Ints.of(opened)) {
            for (int end : sites.get(site).freeEnds()) {
                ends.set(end);
            }
        }
        return Plan.of(opened, ends);
    }

    /** Opens the sites of these buses, and of those of the ends that aren't measured already. */
    public Plan measuring(BitSet buses, BitSet ends) {
        BitSet opened = new BitSet();
        ends.andNot(existing.ends);
        buses.stream().forEach(bus -> opened.set(siteOfBus[bus]));
        ends.stream().forEach(end -> opened.set(ofFreeEnd(end)));
        return Plan.of(opened, ends);
    }

    /** The sites that a list names. */
    public BitSet find(Search search, Selection selection) {
        BitSet found = new BitSet();
        for (int bus : Ints.of(byBus ? search.buses(selection) : search.busesOfSubstations(selection))) {
            found.set(siteOfBus[bus]);
        }
        return found;
    }

    private record Unit(String id, @Nullable Bus bus, int substation, int[] buses, int[] freeEnds, boolean isProhibited,
                        boolean isMandatory) implements Site {

        @Override
        public int[] buses() {
            return buses.clone();
        }

        @Override
        public int[] freeEnds() {
            return freeEnds.clone();
        }

        @Override
        public String toString() {
            return bus == null ? id : bus.label();
        }
    }
}
