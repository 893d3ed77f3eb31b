package org.pmuplan.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Substation;
import org.pmuplan.internal.view.LoadedState;
import org.pmuplan.study.Bays;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;

/** Random switching states of a grid, and their joint grid as the manual describes it. All is matched by id. */
final class DrawnStates {
    private final List<Bus> buses = new ArrayList<>();
    private final List<String> substationOfBus = new ArrayList<>();
    private final List<Branch> branches = new ArrayList<>();

    private DrawnStates() {
    }

    /** One to three. Each has some branches open, some busbars split, and its sides and branches in another order. */
    static List<LoadedState> of(Grid whole, Random random) {
        // Fewer than half, so that the states stay one grid.
        return of(whole, random, Math.min(2, whole.branches().size() / 5));
    }

    static List<LoadedState> of(Grid whole, Random random, int mostOpen) {
        List<LoadedState> states = new ArrayList<>();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            DrawnStates closed = switched(whole, random);
            Set<String> open = new HashSet<>();
            for (int more = random.nextInt(1 + mostOpen); more > 0; more--) {
                open.add(whole.branches().get(random.nextInt(whole.branches().size())).equipment());
            }
            Grid grid = closed.grid(branch -> !open.contains(branch.equipment()));
            states.add(new LoadedState("state " + states.size(),
                    grid.substations().isEmpty() ? closed.grid(branch -> true) : grid, closed.grid(branch -> true)));
        }
        return states;
    }

    private static DrawnStates switched(Grid whole, Random random) {
        DrawnStates state = new DrawnStates();
        for (Bus bus : whole.buses()) {
            state.add(bus.isFictitious() || random.nextInt(8) > 0 ? bus
                    : bus.toBuilder().injection(!bus.hasInjection()).build(), whole);
        }
        int split = random.nextInt(whole.buses().size());
        Bus first = whole.buses().get(split);
        int second = first.isFictitious() || random.nextInt(3) == 0 ? split : state.add(first.toBuilder()
                .id(first.id() + "b").aliases(List.of()).injection(random.nextBoolean()).build(), whole);
        IntUnaryOperator move = bus -> bus == split && random.nextBoolean() ? second : bus;
        for (Branch branch : whole.branches()) {
            boolean swap = branch.kind() != Branch.Kind.TRANSFORMER_LEG && random.nextInt(4) == 0;
            state.branches.add(branch.toBuilder().from(move.applyAsInt(swap ? branch.to() : branch.from()))
                    .to(move.applyAsInt(swap ? branch.from() : branch.to())).build());
        }
        Collections.shuffle(state.branches, random);
        return state;
    }

    private int add(Bus bus, Grid of) {
        buses.add(bus);
        substationOfBus.add(bus.isFictitious() ? "" : of.substations().get(bus.substation()).id());
        return buses.size() - 1;
    }

    /** Without the buses that have no branch. */
    private Grid grid(Predicate<Branch> inService) {
        List<Branch> kept = branches.stream().filter(inService).toList();
        return grid(kept, bus -> kept.stream().anyMatch(branch -> branch.from() == bus || branch.to() == bus));
    }

    private Grid grid(List<Branch> kept, IntPredicate wanted) {
        Grid.Builder grid = Grid.builder("sketch");
        Map<String, Integer> substations = new HashMap<>();
        int[] index = new int[buses.size()];
        IntStream.range(0, index.length).filter(wanted).forEach(bus -> index[bus] = grid.add(buses.get(bus).toBuilder()
                .substation(substationOfBus.get(bus).isEmpty() ? Bus.NO_SUBSTATION
                        : substations.computeIfAbsent(substationOfBus.get(bus), id -> grid.add(Substation.of(id))))
                .build()));
        kept.forEach(branch -> grid.add(branch.toBuilder().from(index[branch.from()]).to(index[branch.to()]).build()));
        return grid.build();
    }

    /** -1 where the joint grid lacks the bay. */
    static int bayOf(Grid state, int end, Grid joint) {
        return IntStream.range(0, 2 * joint.branches().size())
                .filter(bay -> joint.branches().get(bay / 2).id().equals(state.branches().get(end / 2).id())
                        && joint.buses().get(joint.busAt(bay)).voltageLevel()
                        .equals(state.buses().get(state.busAt(end)).voltageLevel())).findFirst().orElse(-1);
    }

    static Grid joint(List<LoadedState> states, Study study) {
        Grid first = states.get(0).grid();
        DrawnStates joint = new DrawnStates();
        first.buses().forEach(bus -> joint.add(bus, first));
        joint.branches.addAll(first.branches());
        states.stream().skip(1).forEach(state -> joint.join(state.grid(), substation -> true));
        if (study.bays() == Bays.ALL && study.monitoring() == Monitoring.COMPLETE) {
            states.stream().flatMap(state -> Stream.ofNullable(state.closed())).forEach(closed -> joint.join(closed,
                    substation -> study.sites() == Sites.SUBSTATION && joint.substationOfBus.contains(substation)));
        }
        return joint.grid(joint.branches, bus -> true);
    }

    /** A bus is one that is known by its id, or else that of its first known bay, or else a new one. */
    private void join(Grid state, Predicate<String> mayHoldDevices) {
        Grid known = grid(branches, bus -> true);
        int[] index = new int[state.buses().size()];
        for (int each = 0; each < index.length; each++) {
            Bus bus = state.buses().get(each);
            int byId = IntStream.range(0, buses.size()).filter(other -> buses.get(other).id().equals(bus.id())
                    || buses.get(other).aliases().contains(bus.id())).findFirst().orElse(-1);
            index[each] = byId >= 0 ? byId : Arrays.stream(state.endsAt(each)).map(end -> bayOf(state, end, known))
                    .filter(bay -> bay >= 0).map(known::busAt).findFirst().orElse(-1);
            if (index[each] < 0) {
                index[each] = add(bus.isFictitious() || mayHoldDevices.test(state.substations().get(bus.substation())
                        .id()) ? bus : bus.toBuilder().substation(Bus.NO_SUBSTATION).build(), state);
            } else if (byId < 0) {
                Bus host = buses.get(index[each]);
                buses.set(index[each], host.toBuilder()
                        .aliases(Stream.concat(host.aliases().stream(), Stream.of(bus.id())).toList()).build());
            }
        }
        for (Branch branch : state.branches()) {
            if (branches.stream().noneMatch(other -> other.id().equals(branch.id()))
                    && !(state.buses().get(branch.from()).isFictitious()
                    && state.buses().get(branch.to()).isFictitious())) {
                branches.add(branch.toBuilder().from(index[branch.from()]).to(index[branch.to()]).build());
            }
        }
    }
}
