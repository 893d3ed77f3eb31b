package org.pmuplan.testkit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pmuplan.grid.Bay;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.view.LoadedState;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.study.Bays;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Contingency;
import org.pmuplan.study.CostLine;
import org.pmuplan.study.Costs;
import org.pmuplan.study.DeviceKinds;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Objective;
import org.pmuplan.study.PmuModel;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;
import org.pmuplan.study.Survive;
import org.pmuplan.study.Taps;
import org.pmuplan.study.TieBreak;
import org.pmuplan.study.Valued;
import org.pmuplan.study.ZeroInjection;

/** Seeded random states of a grid, and a study, small enough for the {@link Referee}. Items are ids. */
public record Draw(long seed, List<LoadedState> states, Study study) {
    public Draw(long seed, Grid grid, Study study) {
        this(seed, LoadedState.only(grid), study);
    }

    /**
     * A random mix of all the options. One in three is switched, one in four has contingencies, and two in three have
     * prices and weights from the whole range. Most of those with faults to clear have busbars and breakers.
     */
    public static Draw of(long seed) {
        Random random = random(~seed);
        Draw draw = random.nextInt(3) == 0 ? switched(seed) : atSmallPrices(seed);
        if (random.nextInt(4) == 0) {
            draw = draw.withContingencies(random);
        }
        if (draw.study().survive() != Survive.NONE && random.nextInt(3) == 0) {
            draw = draw.with(draw.study().toBuilder().failures(Set.of(Survive.SITE_LOSS, Survive.LINE_LOSS)).build());
        }
        draw = random.nextInt(3) == 0 ? draw : DrawnMoney.of(draw, random);
        if (random.nextInt(7) == 0) {
            Set<Survive> failures = EnumSet.of(Survive.MEASUREMENT_LOSS);
            failures.addAll(random.nextInt(3) == 0 ? draw.study().failures() : Set.of());
            draw = draw.with(draw.study().toBuilder().failures(failures).build());
        }
        draw = draw.withKeptPlan(random(seed + Integer.MAX_VALUE));
        boolean hasFaults = draw.study().failures().contains(Survive.LINE_LOSS)
                || !draw.study().contingencies().isEmpty();
        return hasFaults && random.nextInt(4) > 0 ? DrawnSwitchgear.of(draw, random) : draw;
    }

    /** Selective monitoring gets a smaller grid, since each end is a choice. */
    public static Draw atSmallPrices(long seed) {
        Random random = random(seed);
        boolean selective = random.nextInt(4) == 0;
        Grid grid = selective ? grid(random, 3 + random.nextInt(3), 6) : grid(random, 4 + random.nextInt(6), 13);
        return new Draw(seed, grid, study(random, grid, selective));
    }

    private static Draw switched(long seed) {
        Random random = random(seed);
        boolean selective = random.nextInt(4) == 0;
        List<LoadedState> states = DrawnStates.of(selective ? grid(random, 3 + random.nextInt(2), 5)
                : grid(random, 4 + random.nextInt(5), 12), random);
        return new Draw(seed, states, study(random, DrawnStates.joint(states, Study.defaults()), selective).toBuilder()
                .bays(random.nextInt(3) == 0 ? Bays.ALL : Bays.IN_SERVICE).build());
    }

    /** One in five keeps some bays. Half of the cost lines of a substation come only with its first device. */
    Draw withKeptPlan(Random random) {
        Grid grid = grid();
        List<Bay> bays = IntStream.range(0, random.nextInt(5) == 0 ? 2 * grid.branches().size() : 0)
                .filter(end -> !grid.buses().get(grid.busAt(end)).isFictitious() && random.nextInt(3) == 0)
                .mapToObj(grid::bay).toList();
        Costs costs = study.costs();
        return with(study.toBuilder().keep(bays.isEmpty() ? List.of() : List.of(GivenPlan.NONE.withBays(bays)))
                .costs(costs.toBuilder().firstDeviceLines(costs.lines().stream()
                        .filter(line -> line.per() == CostLine.Per.SUBSTATION && random.nextBoolean())
                        .map(CostLine::name).collect(Collectors.toSet())).build()).build());
    }

    Draw withContingencies(Random random) {
        List<String> buses = grid().buses().stream().filter(bus -> !bus.isFictitious()).map(Bus::id).toList();
        List<String> branches = grid().branches().stream().map(Branch::equipment).toList();
        List<Contingency> outages = IntStream.rangeClosed(0, random.nextInt(3)).mapToObj(number -> {
            Selection busbars = some(random, 3, buses);
            return new Contingency("outage " + number, busbars.and(some(random, busbars.isEmpty() ? 1 : 2, branches)));
        }).toList();
        return with(study.toBuilder().contingencies(outages).surviveFor(some(random, 4, buses)).build());
    }

    /** All that is in service in some state. */
    public Grid grid() {
        return states.size() == 1 ? states.get(0).grid() : DrawnStates.joint(states, Study.defaults());
    }

    /** Neighbouring seeds would give {@link Random} the same first values. */
    public static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** Mostly connected, with parallel circuits, transformers, and fictitious and zero-injection buses. */
    public static Grid grid(Random random, int buses, int mostBranches) {
        StringBuilder lines = new StringBuilder();
        StringBuilder transformers = new StringBuilder();
        boolean threeWindings = buses + 2 <= mostBranches && random.nextInt(6) == 0;
        int room = mostBranches - (threeWindings ? 3 : 0);
        int branches = Math.min(room, buses - 1 + random.nextInt(buses / 2 + 2));
        int island = buses > 4 && random.nextInt(8) == 0 ? buses - 1 : 0;
        for (int branch = 0; branch < branches; branch++) {
            int to = branch + 2 <= buses ? branch + 2 : 2 + random.nextInt(buses - 1);
            int from = island > 0 && to >= island ? 2 * buses - 1 - to : to - 1 - random.nextInt(Math.min(to - 1, 4));
            (random.nextInt(6) == 0 ? transformers : lines).append(from).append('-').append(to).append(' ');
        }
        Sketch sketch = Sketch.lines(lines.toString()).transformers(transformers.toString());
        if (threeWindings) {
            int first = 1 + random.nextInt(buses - 2);
            sketch.threeWindings(buses + 1, first, first + 1, first + 2);
        }
        double zeroInjection = random.nextDouble();
        for (int bus = 1; bus <= buses; bus++) {
            if (random.nextDouble() < zeroInjection) {
                sketch.zeroInjection(bus);
            }
            if (bus > 1 && random.nextInt(10) == 0) {
                sketch.fictitious(bus);
            }
        }
        return sketch.grid();
    }

    public static Study study(Random random, Grid grid, boolean selective) {
        List<String> buses = grid.buses().stream().filter(bus -> !bus.isFictitious()).map(Bus::id).toList();
        List<String> branches = grid.branches().stream().map(Branch::id).toList();
        List<String> transformers = grid.branches().stream().filter(Branch::isTransformer).map(Branch::equipment)
                .toList();
        Study.Builder study = Study.builder().sites(pick(random, Sites.values())).taps(pick(random, Taps.values()))
                .zeroInjection(pick(random, ZeroInjection.values())).tieBreak(pick(random, TieBreak.values()))
                .objective(random.nextInt(3) == 0 ? Objective.COST : Objective.SITES)
                .monitoring(selective ? Monitoring.SELECTIVE : Monitoring.COMPLETE)
                .maxChannels(selective && random.nextBoolean() ? (Integer) (1 + random.nextInt(3)) : null)
                .prohibited(some(random, 3, buses)).mandatory(some(random, 6, buses))
                .measuredBuses(some(random, 8, buses)).criticalBuses(some(random, 6, buses))
                .redundancy(random.nextInt(3)).criticalLines(some(random, 8, branches))
                .superCriticalLines(some(random, 10, branches)).observedTaps(some(random, 4, transformers))
                .knownBuses(some(random, 8, buses)).injectionMeters(some(random, 6, buses))
                .flowMeters(some(random, 6, branches)).existingPmus(devices(random, grid, true))
                .existingRelays(devices(random, grid, false)).bestEffort(random.nextBoolean())
                .costs(costs(random, grid)).seed(random.nextInt(1000));
        if (random.nextInt(3) == 0) {
            study.survive(random.nextBoolean() ? Survive.SITE_LOSS : Survive.LINE_LOSS)
                    .surviveFor(some(random, 3, buses));
        }
        study.depth(random.nextInt(6) == 0 ? (Integer) random.nextInt(4) : null);
        if (random.nextInt(5) == 0) {
            int kind = random.nextInt(5);
            study.maxSites(kind < 3 ? (Integer) random.nextInt(4) : null)
                    .maxCost(kind > 1 ? (Double) (random.nextInt(200) / 2.0) : null)
                    .weights(values(random, some(random, 2, buses), 4));
        }
        return study.build();
    }

    private static Costs costs(Random random, Grid grid) {
        if (random.nextBoolean()) {
            return Costs.defaults();
        }
        List<PmuModel> models = IntStream.rangeClosed(0, random.nextInt(2))
                .mapToObj(model -> PmuModel.of(random.nextInt(60) / 10.0, 1 + random.nextInt(4))).toList();
        List<String> substations = grid.substations().stream().map(Object::toString).toList();
        return Costs.builder().outage(random.nextInt(25)).concentrator(random.nextInt(5))
                .relay(random.nextInt(30) / 10.0).pmus(models).devices(pick(random, DeviceKinds.values()))
                .substations(values(random, some(random, 2, substations), 40)).build();
    }

    private static List<BranchEnds> devices(Random random, Grid grid, boolean wholeBuses) {
        List<BranchEnds> devices = new ArrayList<>();
        for (int left = random.nextInt(5) == 0 ? 1 + random.nextInt(2) : 0; left > 0; left--) {
            int end = random.nextInt(2 * grid.branches().size());
            Bus bus = grid.buses().get(grid.busAt(end));
            if (!bus.isFictitious()) {
                devices.add(wholeBuses && random.nextBoolean() ? BranchEnds.at(bus.id())
                        : BranchEnds.of(grid.branches().get(Grid.branchOf(end)).id(), bus.id()));
            }
        }
        return devices;
    }

    private static List<Valued> values(Random random, Selection selection, int most) {
        return selection.items().stream().map(item -> new Valued(item, random.nextInt(2 * most) / 2.0)).toList();
    }

    /** One to three of the ids, once in so many draws. */
    static Selection some(Random random, int odds, List<String> ids) {
        int count = !ids.isEmpty() && random.nextInt(odds) == 0 ? 1 + random.nextInt(Math.min(3, ids.size())) : 0;
        return Selection.of(IntStream.range(0, count).mapToObj(i -> ids.get(random.nextInt(ids.size())))
                .toArray(String[]::new));
    }

    static <T> T pick(Random random, T[] values) {
        return values[random.nextInt(values.length)];
    }

    public Draw with(Study other) {
        return new Draw(seed, states, other);
    }

    @Override
    public String toString() {
        return "seed " + seed + ": " + states.stream().map(state -> state.grid().branches()).toList() + " "
                + study.simpleValues() + " " + study.contingencies();
    }
}
