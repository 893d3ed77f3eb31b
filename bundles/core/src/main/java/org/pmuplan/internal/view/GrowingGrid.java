package org.pmuplan.internal.view;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Substation;
import org.pmuplan.internal.lookup.BayIndex;

/** The joint grid while states are added to it. */
final class GrowingGrid {

    private static final int NEW_END = -2;

    private record Busbar(String voltageLevel, String id, boolean isFictitious) {
    }

    final Draft draft;
    private final BayIndex bays;
    final Map<String, Integer> substations = new HashMap<>();
    private final Map<Busbar, Integer> busOfBusbar = new HashMap<>();
    private final Set<String> busIds = new HashSet<>();
    /** The voltage levels under which one bay goes in different states, as "A = B". */
    final Set<String> renamed = new TreeSet<>();

    GrowingGrid(Grid first) {
        draft = new Draft(first);
        bays = new BayIndex(first);
        first.substations().forEach(substation -> substations.put(substation.id(), substations.size()));
        for (int bus = 0; bus < first.buses().size(); bus++) {
            busIds.add(first.buses().get(bus).id());
            learn(busbars(first, bus), bus);
        }
    }

    private static List<Busbar> busbars(Grid state, int index) {
        Bus bus = state.buses().get(index);
        List<String> ids = !bus.busbars().isEmpty() ? bus.busbars()
                : bus.hasLastingId() || bus.isFictitious() ? List.of(bus.id()) : List.of();
        return ids.stream().map(id -> new Busbar(bus.voltageLevel(), id, bus.isFictitious())).toList();
    }

    /** Returns whether any of its busbars is new. */
    private boolean learn(List<Busbar> busbars, int index) {
        int before = busOfBusbar.size();
        busbars.forEach(busbar -> busOfBusbar.putIfAbsent(busbar, index));
        return busOfBusbar.size() > before;
    }

    /** @param mayGrow whether a new bus in this substation can hold a device */
    JointGrid.Mapping add(Grid state, Predicate<String> mayGrow) {
        int[] ends = findEnds(state);
        for (int branch = 0; branch < state.branches().size(); branch++) {
            undoSwap(state, branch, ends);
        }
        int[] buses = new int[state.buses().size()];
        Arrays.setAll(buses, bus -> place(state, bus, ends, mayGrow));
        for (int branch = 0; branch < state.branches().size(); branch++) {
            if (ends[2 * branch] == NEW_END || ends[2 * branch + 1] == NEW_END) {
                addBranch(state, branch, buses, ends);
            }
        }
        return new JointGrid.Mapping(buses, ends);
    }

    private int[] findEnds(Grid state) {
        int[] ends = new int[2 * state.branches().size()];
        Arrays.fill(ends, JointGrid.NO_END);
        int[] real = IntStream.range(0, ends.length).filter(end -> !state.buses().get(state.busAt(end)).isFictitious())
                .toArray();
        BitSet byYard = new BitSet();
        int[][] found = bays.findAll(Arrays.stream(real)
                .mapToObj(end -> new BayIndex.Wanted(state.bay(end), state.yard(end))).toList(), byYard::set);
        for (int index = 0; index < real.length; index++) {
            int end = real[index];
            ends[end] = found[index].length == 0 ? NEW_END : found[index][0];
            if (byYard.get(index)) {
                renamed.add(draft.buses.get(busAt(ends[end])).voltageLevel() + " = " + state.bay(end).voltageLevel());
                // So that a still later state may change the substation's id, and keep this level's.
                bays.add(state, end, ends[end]);
            }
        }
        return ends;
    }

    /** Inside one voltage level, only the buses can show that the sides were swapped. */
    private void undoSwap(Grid state, int branch, int[] ends) {
        int one = 2 * branch;
        if (ends[one] >= 0 && ends[one + 1] >= 0 && state.bay(one).side() > 0
                && (isAt(state, one, ends[one + 1]) || isAt(state, one + 1, ends[one]))) {
            int other = ends[one];
            ends[one] = ends[one + 1];
            ends[one + 1] = other;
        }
    }

    private boolean isAt(Grid state, int end, int jointEnd) {
        Bus bus = state.buses().get(state.busAt(end));
        return bus.hasLastingId() && bus.id().equals(draft.buses.get(busAt(jointEnd)).id());
    }

    private int busAt(int jointEnd) {
        Branch branch = draft.branches.get(Grid.branchOf(jointEnd));
        return jointEnd % 2 == 0 ? branch.from() : branch.to();
    }

    /** The bus that has one of its busbars; else that of one of its bays; else a new one. */
    private int place(Grid state, int index, int[] ends, Predicate<String> mayGrow) {
        Bus bus = state.buses().get(index);
        List<Busbar> busbars = busbars(state, index);
        int known = busbars.stream().filter(busOfBusbar::containsKey).map(busOfBusbar::get)
                .filter(host -> BayIndex.mayBeOneVoltage(draft.buses.get(host).nominalKv(), bus.nominalKv()))
                .findFirst()
                .orElseGet(() -> Arrays.stream(state.endsAt(index)).filter(end -> ends[end] >= 0)
                        .map(end -> busAt(ends[end])).findFirst().orElse(-1));
        if (known < 0) {
            Substation substation = bus.isFictitious() ? null : state.substations().get(bus.substation());
            known = add(bus.toBuilder().substation(substation == null || !mayGrow.test(substation.id())
                    ? Bus.NO_SUBSTATION : substations.computeIfAbsent(substation.id(), id -> draft.add(substation)))
                    .build());
            learn(busbars, known);
        } else if (learn(busbars, known)) {
            Bus host = draft.buses.get(known);
            draft.buses.set(known, host.toBuilder().aliases(Stream.of(host.aliases(), bus.aliases(),
                    bus.name().stream().toList(), bus.hasLastingId() ? List.of(bus.id()) : List.<String>of())
                    .flatMap(List::stream).distinct().toList()).build());
        }
        return known;
    }

    /** A computed id may be taken already, by another bus. */
    private int add(Bus bus) {
        String id = bus.id();
        for (int copy = 2; !busIds.add(id) && !bus.hasLastingId(); copy++) {
            id = bus.id() + "#" + copy;
        }
        draft.buses.add(bus.toBuilder().id(id).computedId(bus.hasLastingId() ? bus.computedId().orElse(null) : id)
                .build());
        return draft.buses.size() - 1;
    }

    /** Where a line now leads somewhere else, its other bay is known, and the new one gets a branch to nowhere. */
    private void addBranch(Grid state, int index, int[] buses, int[] ends) {
        Branch branch = state.branches().get(index);
        int[] at = {buses[branch.from()], buses[branch.to()]};
        for (int side = 0; side < 2; side++) {
            int end = 2 * index + side;
            if (ends[end] >= 0) {
                at[side] = add(Bus.builder(branch.id() + "_moved").build());
            } else if (ends[end] == NEW_END) {
                ends[end] = 2 * draft.branches.size() + side;
                bays.add(state, end, ends[end]);
            }
        }
        draft.branches.add(branch.toBuilder().from(at[0])
                .to(at[0] == at[1] ? buses[branch.to()] = add(draft.buses.get(at[1])) : at[1]).build());
    }
}
