package org.pmuplan.exact.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.util.IntList;
import org.pmuplan.internal.util.Marks;

/** Picks connected sets of dark buses with just one real bus more than the depth allows. */
final class DeepGroups {

    private final Grid grid;
    private final int depth;
    private final Marks taken;

    DeepGroups(Grid grid, int depth) {
        this.grid = grid;
        this.depth = depth;
        taken = new Marks(grid.buses().size());
    }

    /** For each of the starts, one set through each of its dark neighbours. */
    List<int[]> from(int[] starts, IntPredicate dark) {
        List<int[]> groups = new ArrayList<>();
        Set<List<Integer>> seen = new HashSet<>();
        for (int start : starts) {
            for (int end : grid.endsAt(start)) {
                int[] group = depth == 0 ? new int[] {start} : through(start, grid.farBus(end), dark);
                if (group.length > 0 && seen.add(Arrays.stream(group).boxed().toList())) {
                    groups.add(group);
                }
            }
        }
        return groups;
    }

    /** Breadth first from the second bus; empty where the dark group is too small. */
    private int[] through(int first, int second, IntPredicate dark) {
        IntList group = new IntList();
        taken.clear();
        int real = take(first, group) + (dark.test(second) ? take(second, group) : 0);
        for (int turn = 0; group.size() > 1 && turn < group.size() && real <= depth; turn++) {
            int[] ends = grid.endsAt(group.get(turn < 2 ? 1 - turn : turn));
            for (int i = 0; i < ends.length && real <= depth; i++) {
                real += dark.test(grid.farBus(ends[i])) ? take(grid.farBus(ends[i]), group) : 0;
            }
        }
        return real > depth ? group.toSortedSet() : new int[0];
    }

    /** Returns how many real buses that adds. */
    private int take(int bus, IntList group) {
        if (!taken.add(bus)) {
            return 0;
        }
        group.add(bus);
        return grid.buses().get(bus).isFictitious() ? 0 : 1;
    }
}
