package org.pmuplan.testkit;

import static org.pmuplan.testkit.PlainRules.has;
import static org.pmuplan.testkit.PlainRules.names;
import static org.pmuplan.testkit.PlainRules.where;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.protection.Switchgear;
import org.pmuplan.study.Contingency;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.study.Survive;
import org.pmuplan.testkit.PlainProtection.Aftermath;

/** The {@link Referee}'s part for one state. Its own sets count the state's buses and ends. */
final class StateReferee {
    static final String INTACT = "";

    /** Of the state's buses in one scenario: those with no dark part, and those in a dark group that is too large. */
    record Sight(long known, long tooDeep) {
    }

    /** The rules on what a fault has left. */
    private record Outage(Aftermath left, PlainRules.Scene scene) {
    }

    private final Grid grid;
    private final Study study;
    private final PlainRules rules;
    private final Outage nothing;
    private final Map<String, Outage> outages = new TreeMap<>();
    private final Map<Long, Long> knownWhenIntact = new HashMap<>();
    private final int[] bayOfEnd;
    private final long real;

    StateReferee(Grid grid, Grid joint, Study study) {
        this.grid = grid;
        this.study = study;
        rules = new PlainRules(grid, study);
        real = where(grid.buses().size(), bus -> !grid.buses().get(bus).isFictitious());
        bayOfEnd = IntStream.range(0, 2 * grid.branches().size()).map(end -> DrawnStates.bayOf(grid, end, joint))
                .toArray();
        PlainProtection protection = new PlainProtection(grid);
        nothing = outage(protection.after(0, Selection.NONE, true));
        for (int branch = 0; branch < grid.branches().size(); branch++) {
            if (study.failures().contains(Survive.LINE_LOSS) && rules.conducts(branch)) {
                addOutages("line " + branch, protection, 1L << branch, Selection.NONE);
            }
        }
        for (Contingency each : study.contingencies()) {
            addOutages(each.name(), protection, where(grid.branches().size(),
                    branch -> names(each.elements(), grid.branches().get(branch).equipment())), each.elements());
        }
    }

    private void addOutages(String name, PlainProtection protection, long branches, Selection elements) {
        outages.put(name, outage(protection.after(branches, elements, true)));
        if (grid.attachment(Switchgear.class).isPresent()) {
            outages.put(name + ", as tripped", outage(protection.after(branches, elements, false)));
        }
    }

    private Outage outage(Aftermath left) {
        return new Outage(left, new PlainRules(left.grid(), study).scene(left.lostBranches()));
    }

    private long ends(IntPredicate test) {
        return where(bayOfEnd.length, test);
    }

    /** The ends of those of these bays that are in service. */
    long ends(long bays) {
        return ends(end -> bayOfEnd[end] >= 0 && has(bays, bayOfEnd[end]));
    }

    /**
     * What is known on the intact grid and after each failure; a bus that is out counts as known.
     *
     * @param survivors the bays that still work after each failure of a device
     */
    Map<String, Sight> scenarios(long bays, Map<String, Long> survivors) {
        long ends = ends(bays);
        Map<String, Sight> sights = new TreeMap<>(Map.of(INTACT, sight(nothing.left(), intact(ends))));
        survivors.forEach((failure, left) -> sights.put(failure, sight(nothing.left(), intact(ends(left)))));
        outages.forEach((name, outage) -> sights.put(name,
                sight(outage.left(), outage.scene().known(ends & ~outage.left().deadEnds()))));
        return sights;
    }

    private Sight sight(Aftermath left, long known) {
        Grid after = left.grid();
        long dark = 0;
        for (int end = 0; end < 2 * after.branches().size(); end++) {
            dark |= has(left.deadEnds(), end) ? 0 : 1L << after.busAt(end) & ~known;
        }
        long counted = where(after.buses().size(), bus -> has(real, left.origins().get(bus)));
        long unknown = 0;
        long tooDeep = 0;
        for (int bus = 0; bus < after.buses().size(); bus++) {
            long origin = has(dark, bus) ? 1L << left.origins().get(bus) : 0;
            unknown |= origin;
            if (origin != 0 && study.depth().isPresent()
                    && Long.bitCount(darkGroup(left, bus, dark) & counted) > study.depth().get()) {
                tooDeep |= origin & real;
            }
        }
        return new Sight(~unknown, tooDeep);
    }

    /** Of the joint grid, those that are in service. */
    long bays() {
        return Arrays.stream(bayOfEnd).filter(bay -> bay >= 0).mapToLong(bay -> 1L << bay).reduce(0, (a, b) -> a | b);
    }

    private long intact(long ends) {
        return knownWhenIntact.computeIfAbsent(ends, key -> nothing.scene().known(ends));
    }

    long observed(Map<String, Sight> scenarios) {
        return Objects.requireNonNull(scenarios.get(INTACT)).known() & (1L << grid.buses().size()) - 1;
    }

    /** The buses that count for the coverage. */
    List<Bus> covered(Map<String, Sight> scenarios) {
        long counted = study.surviveFor().isEmpty()
                ? scenarios.values().stream().mapToLong(Sight::known).reduce(real, (a, b) -> a & b)
                : real & observed(scenarios);
        return IntStream.range(0, grid.buses().size()).filter(bus -> has(counted, bus)).mapToObj(grid.buses()::get)
                .toList();
    }

    /** @param due the study with the items that are due; the rest of it is due only if {@code atTheEnd} */
    Set<String> unmet(long bays, Map<String, Sight> scenarios, Study due, boolean atTheEnd) {
        Set<String> unmet = new HashSet<>();
        long ends = ends(bays);
        long chosen = rules.buses(due.surviveFor());
        long everything = !atTheEnd || study.hasBudget() || study.depth().isPresent() ? 0 : real;
        scenarios.forEach((failure, sight) -> {
            boolean forAll = failure.equals(INTACT) || study.surviveFor().isEmpty();
            for (int bus = 0; bus < grid.buses().size(); bus++) {
                if (has((forAll ? everything | chosen : chosen) & ~sight.known(), bus)) {
                    unmet.add("dark " + bus + "@" + failure);
                }
                if (atTheEnd && forAll && has(sight.tooDeep(), bus)) {
                    unmet.add("deep " + bus + "@" + failure);
                }
            }
        });
        for (int index = 0; index < grid.buses().size(); index++) {
            Bus bus = grid.buses().get(index);
            int at = index;
            int known = names(study.knownBuses(), bus) ? 1 : 0;
            int own = known + Long.bitCount(ends & ends(end -> grid.busAt(end) == at));
            int far = Long.bitCount(ends & ends(end -> grid.farBus(end) == at && rules.conducts(end / 2)));
            note(unmet, "measured " + bus, names(due.measuredBuses(), bus) && own == 0);
            // Each that is lacking counts by itself, so that a best effort excuses only those that cannot be had.
            for (int count = own + far; count <= Math.min(study.redundancy(), Long.SIZE); count++) {
                note(unmet, "critical " + bus + " " + count, names(due.criticalBuses(), bus));
            }
        }
        for (int branch = 0; branch < grid.branches().size(); branch++) {
            long pair = ends >> 2 * branch & 3;
            note(unmet, "line " + branch, names(due.criticalLines(), grid.branches().get(branch)) && pair == 0);
            note(unmet, "both " + branch, names(due.superCriticalLines(), grid.branches().get(branch)) && pair < 3);
            note(unmet, "one " + branch, names(due.superCriticalLines(), grid.branches().get(branch)) && pair == 0);
        }
        if (!due.observedTaps().isEmpty()) {
            rules.taps(0).forEach((id, variables) -> note(unmet, "tap " + id,
                    names(due.observedTaps(), id) && Long.bitCount(variables & ~intact(ends)) > 1));
        }
        return unmet;
    }

    static void note(Set<String> unmet, String requirement, boolean failed) {
        if (failed) {
            unmet.add(requirement);
        }
    }

    private static long darkGroup(Aftermath left, int bus, long dark) {
        Grid after = left.grid();
        long group = 1L << bus;
        for (int round = 0; round < after.buses().size(); round++) {
            for (int end = 0; end < 2 * after.branches().size(); end++) {
                boolean links = !has(left.deadEnds(), end) && !has(left.deadEnds(), end ^ 1);
                group |= links && has(group, after.busAt(end)) ? 1L << after.farBus(end) & dark : 0;
            }
        }
        return group;
    }

    int sori(long bays) {
        long ends = ends(bays);
        int sori = 0;
        for (int bus = 0; bus < grid.buses().size(); bus++) {
            long seen = names(study.knownBuses(), grid.buses().get(bus)) ? 1L << bus : 0;
            for (int end : grid.endsAt(bus)) {
                seen |= has(ends, end) ? 1L << bus | (rules.conducts(end / 2) ? 1L << grid.farBus(end) : 0) : 0;
            }
            sori += Long.bitCount(seen);
        }
        return sori;
    }
}
