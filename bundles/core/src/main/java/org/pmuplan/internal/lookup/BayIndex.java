package org.pmuplan.internal.lookup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.pmuplan.grid.Bay;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Yard;
import org.pmuplan.internal.ints.IntList;
import org.pmuplan.internal.ints.Ints;

/**
 * Finds bays among a grid's ends. A bay is the same where its branch and its voltage are, and either its voltage level
 * or its substation keeps its id, even where an export has listed the sides or windings in another order.
 */
public final class BayIndex {

    /** Readers give this to a bus whose voltage the file doesn't tell. */
    private static final double UNKNOWN_KV = 1;

    /** @param yard null where it is not known */
    public record Wanted(Bay bay, @Nullable Yard yard) {
    }

    private record Entry(Bay bay, Yard yard, boolean isWinding, int end) {
    }

    private final Map<String, List<Entry>> byEquipment = new HashMap<>();

    /** Of the ends at real buses. */
    public BayIndex(Grid grid) {
        for (int end = 0; end < 2 * grid.branches().size(); end++) {
            if (!grid.buses().get(grid.busAt(end)).isFictitious()) {
                add(grid, end, end);
            }
        }
    }

    public static boolean mayBeOneVoltage(double kv, double other) {
        return Math.min(kv, other) <= UNKNOWN_KV || Voltages.areAlike(kv, other);
    }

    /** Another grid's end, under this index. */
    public void add(Grid grid, int end, int index) {
        Bay bay = grid.bay(end);
        byEquipment.computeIfAbsent(bay.branch().strip(), id -> new ArrayList<>(2))
                .add(new Entry(bay, grid.yard(end), grid.branches().get(Grid.branchOf(end)).winding() > 0, index));
    }

    /**
     * The ends of each. They are sought together, since one yard may hold both ends of a branch.
     *
     * @param renamed is told of those, by their places in the list, that are found by their yards
     */
    public int[][] findAll(List<Wanted> all, IntConsumer renamed) {
        int[][] found = new int[all.size()][];
        BitSet taken = new BitSet();
        Map<List<Object>, List<Integer>> missing = new LinkedHashMap<>();
        for (int index = 0; index < found.length; index++) {
            Wanted wanted = all.get(index);
            found[index] = inLevel(wanted);
            for (int end : found[index]) {
                taken.set(end);
            }
            if (found[index].length == 0 && wanted.yard() != null) {
                missing.computeIfAbsent(List.of(wanted.bay().branch(), wanted.yard()), any -> new ArrayList<>())
                        .add(index);
            }
        }
        for (List<Integer> alike : missing.values()) {
            for (int index : alike) {
                int[] free = Ints.filter(inYard(all.get(index)), end -> !taken.get(end));
                // Where more are left than are sought, nothing tells which is meant.
                if (free.length > 0 && free.length <= alike.size()) {
                    found[index] = new int[] {free[0]};
                    taken.set(free[0]);
                    renamed.accept(index);
                }
            }
        }
        return found;
    }

    private List<Entry> entries(Wanted wanted) {
        List<Entry> all = byEquipment.getOrDefault(wanted.bay().branch().strip(), List.of());
        double kv = wanted.yard() == null ? 0 : wanted.yard().kv();
        List<Entry> alike = new ArrayList<>(all.size());
        for (Entry entry : all) {
            if (mayBeOneVoltage(entry.yard().kv(), kv) || !entry.bay().voltageLevel().strip()
                    .equals(wanted.bay().voltageLevel().strip())) {
                alike.add(entry);
            }
        }
        return alike;
    }

    private int[] inYard(Wanted wanted) {
        Yard yard = Objects.requireNonNull(wanted.yard());
        return entries(wanted).stream().filter(entry -> entry.bay().branch().equals(wanted.bay().branch())
                && entry.yard().substation().strip().equals(yard.substation().strip())
                && mayBeOneVoltage(entry.yard().kv(), yard.kv())
                && (!entry.isWinding() || entry.bay().side() == wanted.bay().side())).mapToInt(Entry::end).distinct()
                .toArray();
    }

    /** Failing the very ids, whatever blanks stand around them, since a planner may have typed them. */
    private int[] inLevel(Wanted wanted) {
        List<Entry> entries = entries(wanted);
        int[] exact = find(wanted.bay(), entries);
        if (exact.length > 0) {
            return exact;
        }
        List<Bay> alike = entries.stream().map(Entry::bay).filter(bay -> stripped(bay).equals(stripped(wanted.bay())))
                .distinct().toList();
        return alike.size() == 1 ? find(alike.get(0), entries) : exact;
    }

    private static Bay stripped(Bay bay) {
        return new Bay(bay.branch().strip(), bay.voltageLevel().strip(), bay.side());
    }

    private static int[] find(Bay bay, List<Entry> entries) {
        IntList same = new IntList();
        IntList otherSides = new IntList();
        boolean isWinding = false;
        boolean sideIsElsewhere = false;
        for (Entry entry : entries) {
            if (!entry.bay().branch().equals(bay.branch())) {
                continue;
            }
            isWinding = entry.isWinding();
            if (entry.bay().equals(bay)) {
                same.add(entry.end());
            } else if (entry.bay().voltageLevel().equals(bay.voltageLevel())) {
                otherSides.add(entry.end());
            } else {
                sideIsElsewhere |= entry.bay().side() == bay.side();
            }
        }
        // Two windings may lie in one voltage level, of which only the other is in service here.
        return (same.isEmpty() && isWinding && otherSides.size() == 1 && sideIsElsewhere ? otherSides : same).toArray();
    }
}
