package org.pmuplan.internal.requirement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.pmuplan.grid.Bus;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.lookup.Finder;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.rules.Observation;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Unmet;
import org.pmuplan.study.Selection;

/** Buses or branches that each need so many of some ends measured, by old or new devices. They are the subjects. */
public final class MeasurementCounts extends StateRequirement {

    /** @param need less than is asked for, where a best effort can do no more */
    private record Count(String id, String label, int[] ends, int asked, int need) {

        Count(String id, String label, int[] ends, int asked) {
            this(id, label, ends, asked, asked);
        }
    }

    private final String key;
    private final Map<Integer, Count> counts = new TreeMap<>();
    private final BitSet countedEnds = new BitSet();

    private MeasurementCounts(StateModel state, String key, BitSet equipment, IntFunction<Count> countOf) {
        super(state);
        this.key = key;
        subjects.or(equipment);
        subjects.stream().forEach(subject -> counts.put(subject, countOf.apply(subject)));
        counts.values().forEach(count -> Arrays.stream(count.ends()).forEach(countedEnds::set));
    }

    static StateRequirement measuredBuses(StateModel state, Finder finder, Selection buses) {
        return ofBuses(state, "measured-buses", finder, buses, state.grid()::endsAt, 1);
    }

    static StateRequirement criticalBuses(StateModel state, Finder finder, Selection buses) {
        return ofBuses(state, "critical-buses", finder, buses, state.variables()::observingEnds,
                Math.min(state.study().redundancy(), Integer.MAX_VALUE - 1) + 1);
    }

    /** A voltage that is known from elsewhere counts as one measurement. */
    private static StateRequirement ofBuses(StateModel state, String key, Finder finder, Selection buses,
                                       IntFunction<int[]> ends, int need) {
        return new MeasurementCounts(state, key, finder.requirements(key).buses(buses), index -> {
            Bus bus = state.grid().buses().get(index);
            return new Count(bus.id(), bus.label(), ends.apply(index), need - (state.isKnown(index) ? 1 : 0));
        });
    }

    static StateRequirement criticalLines(StateModel state, Finder finder, Selection lines) {
        return ofLines(state, "critical-lines", finder, lines, 1);
    }

    static StateRequirement superCriticalLines(StateModel state, Finder finder, Selection lines) {
        return ofLines(state, "super-critical-lines", finder, lines, 2);
    }

    private static StateRequirement ofLines(StateModel state, String key, Finder finder, Selection lines, int need) {
        return new MeasurementCounts(state, key, finder.requirements(key).lines(lines), branch -> {
            String id = state.grid().branches().get(branch).id();
            return new Count(id, id, new int[] {2 * branch, 2 * branch + 1}, need);
        });
    }

    @Override
    protected void findViolations(Observation seen, Consumer<Violation> found) {
        counts.forEach((subject, count) -> {
            int has = Ints.filter(count.ends(), seen::isMeasured).length;
            if (has < count.need()) {
                found.accept(new Violation(causes -> word(count, has, causes.idle(count.ends(), true)),
                        demands -> demands.measure(subject, count.ends(), count.need()), subject));
            }
        });
    }

    @Override
    public Optional<StateRequirement> partMetBy(Observation intact) {
        Map<Integer, Count> parts = new TreeMap<>();
        counts.forEach((subject, count) -> {
            int has = Ints.filter(count.ends(), intact::isMeasured).length;
            if (has > 0 && has < count.need()) {
                parts.put(subject, new Count(count.id(), count.label(), count.ends(), count.asked(), has));
            }
        });
        BitSet partlyMet = new BitSet();
        parts.keySet().forEach(partlyMet::set);
        return parts.isEmpty() ? Optional.empty() : Optional.of(new MeasurementCounts(state, key, partlyMet,
                subject -> Objects.requireNonNull(parts.get(subject))));
    }

    @Override
    public String describe(int subject) {
        return key + " " + Objects.requireNonNull(counts.get(subject)).id();
    }

    private Unmet word(Count count, int has, String others) {
        return new Fault(key, count.id(), count.label() + " needs " + Words.count(count.asked(), "measurement",
                "measurements") + " as one of the " + key + ", and has " + has
                + (others.isEmpty() ? ": no other branch end sees it" : ": more could come only from " + others));
    }

    @Override
    protected boolean listDemands(Demands demands) {
        counts.forEach((subject, count) -> demands.measure(subject, count.ends(), count.need()));
        return true;
    }

    @Override
    public boolean allowsMoving(int end) {
        return !countedEnds.get(end);
    }
}
