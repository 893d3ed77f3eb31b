package org.pmuplan.verification.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Orders unknowns so that a factorisation stays sparse: always next, the one that is tied to the fewest others. */
final class MinimumDegree {
    private MinimumDegree() {
    }

    /** The position of each unknown. */
    static int[] positions(int unknowns, List<WeightedRow> rows, Runnable checkpoint) {
        List<Set<Integer>> ties = new ArrayList<>();
        for (int unknown = 0; unknown < unknowns; unknown++) {
            ties.add(new HashSet<>());
        }
        rows.forEach(row -> tie(Arrays.stream(row.row().unknowns()).boxed().toList(), ties));
        TreeSet<Integer> waiting = new TreeSet<>(
                Comparator.<Integer>comparingInt(unknown -> ties.get(unknown).size()).thenComparingInt(i -> i));
        for (int unknown = 0; unknown < unknowns; unknown++) {
            waiting.add(unknown);
        }
        int[] positions = new int[unknowns];
        for (int position = 0; position < unknowns; position++) {
            checkpoint.run();
            Integer next = waiting.first();
            waiting.remove(next);
            positions[next] = position;
            Set<Integer> neighbours = ties.get(next);
            // They must leave the queue while their sort keys change.
            for (Integer neighbour : neighbours) {
                waiting.remove(neighbour);
                ties.get(neighbour).remove(next);
            }
            tie(neighbours, ties);
            waiting.addAll(neighbours);
        }
        return positions;
    }

    private static void tie(Collection<Integer> group, List<Set<Integer>> ties) {
        for (Integer member : group) {
            ties.get(member).addAll(group);
            ties.get(member).remove(member);
        }
    }
}
