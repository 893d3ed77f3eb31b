package org.pmuplan.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.reshape.Finder;
import org.pmuplan.internal.reshape.Search;
import org.pmuplan.internal.util.IntList;
import org.pmuplan.internal.util.Ints;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Study;

/** The devices and meters that are already there. */
public final class Existing {

    /** All the entries for one bus make one PMU. {@code soleEnds} are those that no relay measures as well. */
    public record Pmu(int bus, int[] soleEnds) {
    }

    final BitSet ends = new BitSet();
    final BitSet knownBuses;
    final BitSet injectionMeters;
    final BitSet flowMeters;
    private final List<Pmu> pmus = new ArrayList<>();

    Existing(Grid grid, Study study, Finder finder) {
        BitSet pmuEnds = ends(finder.facts("existing pmus"), study.existingPmus());
        BitSet relayEnds = ends(finder.facts("existing relays"), study.existingRelays());
        ends.or(pmuEnds);
        ends.or(relayEnds);
        pmuEnds.andNot(relayEnds);
        Map<Integer, IntList> byBus = new TreeMap<>();
        for (int end : Ints.of(pmuEnds)) {
            byBus.computeIfAbsent(grid.busAt(end), bus -> new IntList()).add(end);
        }
        byBus.forEach((bus, soleEnds) -> pmus.add(new Pmu(bus, soleEnds.toArray())));
        knownBuses = finder.facts("existing known-buses").anyBuses(study.knownBuses());
        injectionMeters = finder.facts("injection meters").anyBuses(study.injectionMeters());
        flowMeters = finder.facts("flow meters").circuits(study.flowMeters());
    }

    private static BitSet ends(Search search, List<BranchEnds> devices) {
        BitSet all = new BitSet();
        for (BranchEnds device : devices) {
            all.or(search.ends(device));
        }
        return all;
    }

    /** The PMUs whose failure would lose a measurement. */
    public List<Pmu> pmus() {
        return pmus;
    }

    public int[] ends() {
        return Ints.of(ends);
    }

    public int[] knownBuses() {
        return Ints.of(knownBuses);
    }
}
