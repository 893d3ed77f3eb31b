package org.pmuplan.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.pmuplan.grid.Bus;
import org.pmuplan.internal.ints.IntList;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.keys.Dates;
import org.pmuplan.internal.lookup.Finder;
import org.pmuplan.internal.lookup.FoundPlan;
import org.pmuplan.internal.lookup.Search;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Study;

/** The devices that are already there, at the ends of the joint grid: the study's existing ones, and the kept. */
public final class Existing {

    /** All the entries for one bus make one PMU. {@code soleEnds} are those that no relay measures as well. */
    public record Pmu(Bus bus, int[] soleEnds) {
    }

    final BitSet ends = new BitSet();
    /** Without those that the study lists as existing, too. */
    final BitSet keptEnds = new BitSet();
    private final List<Pmu> pmus = new ArrayList<>();
    private final List<FoundPlan> plans = new ArrayList<>();

    /** @param baysIn for the index of a step, or -1 for today, the ends that the grid has then */
    Existing(Study study, Finder finder, IntFunction<IntPredicate> baysIn) {
        BitSet pmuEnds = ends(finder.facts("existing pmus"), study.existingPmus(), baysIn.apply(-1));
        List<String> steps = Dates.stepNames(study);
        study.keep().forEach(plan -> plans.add(FoundPlan.of(plan, "keep", finder, study,
                baysIn.apply(plan.step().map(steps::indexOf).orElse(-1)))));
        BitSet relayEnds = ends(finder.facts("existing relays"), study.existingRelays(), baysIn.apply(-1));
        ends.or(pmuEnds);
        ends.or(relayEnds);
        plans.forEach(plan -> keptEnds.or(plan.ends()));
        keptEnds.andNot(ends);
        ends.or(keptEnds);
        pmuEnds.andNot(relayEnds);
        Map<Integer, IntList> byBus = new TreeMap<>();
        for (int end : Ints.of(pmuEnds)) {
            byBus.computeIfAbsent(finder.grid().busAt(end), bus -> new IntList()).add(end);
        }
        byBus.forEach((bus, soleEnds) -> pmus.add(new Pmu(finder.grid().buses().get(bus), soleEnds.toArray())));
    }

    private static BitSet ends(Search search, List<BranchEnds> devices, IntPredicate today) {
        BitSet all = new BitSet();
        for (BranchEnds device : devices) {
            all.or(search.ends(device, today));
        }
        return all;
    }

    /** The study's own PMUs whose failure would lose a measurement. A kept device fails with its site. */
    public List<Pmu> pmus() {
        return pmus;
    }

    public boolean measures(int end) {
        return ends.get(end);
    }

    public int[] ends() {
        return Ints.of(ends);
    }

    /**
     * What the plan at this place in the study's {@code keep} has installed. A bay that it lists counts even if it has
     * since been recorded as existing.
     */
    public int[] keptBy(int plan) {
        FoundPlan found = plans.get(plan);
        return Ints.filter(Ints.of(found.ends()), end -> keptEnds.get(end) || found.listedEnds().get(end));
    }
}
