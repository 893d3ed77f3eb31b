package org.pmuplan.heuristics.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.model.Model;
import org.pmuplan.internal.util.IntList;

/** Which buses the conducting branches join, and the walks over them. */
final class Neighbours {

    private final Model model;
    private final int[][] ofBus;

    Neighbours(Model model) {
        this.model = model;
        Grid grid = model.grid();
        ofBus = new int[grid.buses().size()][];
        Arrays.setAll(ofBus, bus -> Arrays.stream(grid.endsAt(bus)).filter(end -> model.conducts(Grid.branchOf(end)))
                .map(grid::farBus).distinct().toArray());
    }

    /** Don't change the array. */
    int[] ofBus(int bus) {
        return ofBus[bus];
    }

    /** The other allowed sites that are one conducting branch away. */
    int[] ofSite(int site) {
        return Arrays.stream(model.sites().get(site).buses()).flatMap(bus -> Arrays.stream(ofBus[bus]))
                .map(this::allowedSiteOf).filter(other -> other >= 0 && other != site).distinct().toArray();
    }

    /** -1 where no device may stand. */
    int allowedSiteOf(int bus) {
        int site = model.siteOf(bus);
        return site >= 0 && !model.sites().get(site).isProhibited() ? site : -1;
    }

    /** The buses in reverse Cuthill-McKee order: breadth first, low degrees first, and then backwards. */
    int[] reverseCuthillMcKee() {
        boolean[] listed = new boolean[ofBus.length];
        IntList order = new IntList();
        int next = 0;
        for (int root : byDegree(IntStream.range(0, ofBus.length))) {
            append(new int[] {root}, order, listed);
            while (next < order.size()) {
                append(byDegree(Arrays.stream(ofBus[order.get(next++)])), order, listed);
            }
        }
        return IntStream.range(0, order.size()).map(i -> order.get(order.size() - 1 - i)).toArray();
    }

    private static void append(int[] buses, IntList order, boolean[] listed) {
        for (int bus : buses) {
            if (!listed[bus]) {
                listed[bus] = true;
                order.add(bus);
            }
        }
    }

    private int[] byDegree(IntStream buses) {
        return buses.boxed().sorted(Comparator.comparingInt(bus -> ofBus[bus].length)).mapToInt(bus -> bus).toArray();
    }
}
