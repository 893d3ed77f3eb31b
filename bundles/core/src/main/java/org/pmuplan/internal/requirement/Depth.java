package org.pmuplan.internal.requirement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.model.Scenario;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.protection.Wiring;
import org.pmuplan.internal.rules.Observation;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Unmet;

/**
 * No bus lies in a connected group of more dark buses than the study's depth of unobservability, a notion of Nuqui and
 * Phadke (2005). The subjects are the real buses. Each part of one that has fallen apart counts as a bus.
 */
public final class Depth extends StateRequirement {

    private final Grid grid;
    private final int depth;

    public Depth(StateModel state) {
        super(state);
        grid = state.grid();
        depth = state.study().depth().orElseThrow();
        subjects.or(state.realBuses());
        surviving.or(state.allSurvive() ? subjects : new BitSet());
    }

    @Override
    protected void findViolations(Observation seen, Consumer<Violation> found) {
        for (int[] group : seen.darkGroups()) {
            if (group.length > depth) {
                int[] buses = seen.scenario().wiring().busesOf(group);
                found.accept(new Violation(causes -> word(buses, causes), demands -> cut(group, seen, demands), buses));
            }
        }
    }

    @Override
    public String identity(int bus) {
        return Integer.toString(state.jointBus(bus));
    }

    @Override
    public String describe(int bus) {
        return "depth " + grid.buses().get(bus).id();
    }

    private Unmet word(int[] group, Causes causes) {
        List<Bus> buses = Arrays.stream(group).mapToObj(grid.buses()::get).toList();
        String others = causes.idle(Arrays.stream(group)
                .flatMap(bus -> Arrays.stream(state.variables().observingEnds(bus))).toArray(), false);
        return new Fault("depth", buses.get(0).id(), "the dark group of " + Words.list(buses.stream().map(Bus::label)
                .toList()) + " exceeds depth " + depth + causes.when()
                + (others.isEmpty() ? "" : ": it is seen only from " + others));
    }

    /** From each voltage, through each of its dark neighbours, one connected piece that is just too large. */
    private void cut(int[] group, Observation seen, Demands demands) {
        Wiring wiring = seen.scenario().wiring();
        Set<List<Integer>> done = new HashSet<>();
        for (int start : Ints.filter(group, voltage -> demands.isOpen(wiring.busOf(voltage)))) {
            for (int second : depth == 0 ? new int[] {start} : wiring.neighbours(start)) {
                int[] piece = depth == 0 ? new int[] {start} : through(start, second, seen);
                if (piece.length > 0 && done.add(Arrays.stream(piece).boxed().toList())) {
                    demands.reach(demands.fort(seen, piece), wiring.busesOf(piece));
                    if (demands.timeIsUp()) {
                        return;
                    }
                }
            }
        }
    }

    /** Breadth first from the second voltage; empty where that is not dark. */
    private int[] through(int first, int second, Observation seen) {
        if (!seen.isDark(second)) {
            return Ints.NONE;
        }
        Wiring wiring = seen.scenario().wiring();
        List<Integer> piece = new ArrayList<>(List.of(second, first));
        Set<Integer> taken = new HashSet<>(piece);
        int real = subjects.get(wiring.busOf(second)) ? 2 : 1;
        for (int turn = 0; real <= depth; turn++) {
            for (int neighbour : wiring.neighbours(piece.get(turn))) {
                if (real <= depth && seen.isDark(neighbour) && taken.add(neighbour)) {
                    piece.add(neighbour);
                    real += subjects.get(wiring.busOf(neighbour)) ? 1 : 0;
                }
            }
        }
        return piece.stream().mapToInt(voltage -> voltage).sorted().toArray();
    }

    @Override
    public boolean holdsWhenAllIsMeasured() {
        return failures().stream().noneMatch(Scenario::failsDevices);
    }

    @Override
    public boolean allowsMoving(int end) {
        return failures().isEmpty();
    }
}
