package org.pmuplan.internal.requirement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.lookup.Finder;
import org.pmuplan.internal.model.Equations;
import org.pmuplan.internal.model.Scenario;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.protection.Wiring;
import org.pmuplan.internal.rules.Fort;
import org.pmuplan.internal.rules.Observation;
import org.pmuplan.internal.rules.Sightings;
import org.pmuplan.internal.rules.SmallForts;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Unmet;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.study.Taps;
import org.pmuplan.study.ZeroInjection;

/** Buses that must be observed; or, for the coverage, that are worth observing. The subjects are the buses. */
public final class ObservedBuses extends StateRequirement {

    private static final int LARGEST_LISTED = 4;
    private static final int LARGEST_LISTED_AFTER_OUTAGE = 2;

    /** Whether each bus counts by itself. Else any fort will do that keeps one of them dark. */
    private final boolean eachCounts;

    private ObservedBuses(StateModel state, BitSet buses, BitSet throughFailures, boolean eachCounts) {
        super(state);
        subjects.or(buses);
        subjects.or(throughFailures);
        surviving.or(throughFailures);
        this.eachCounts = eachCounts;
    }

    /** All real buses, unless a depth or a budget replaces that; and those of {@code survive-for}. */
    public static StateRequirement of(StateModel state) {
        Study study = state.study();
        BitSet all = study.observesAll() ? state.realBuses() : new BitSet();
        return new ObservedBuses(state, all, state.allSurvive() ? all : state.scenarios().chosenBuses(), false);
    }

    /** Some of those of {@code survive-for}. */
    static StateRequirement surviving(StateModel state, Finder finder, Selection buses) {
        BitSet found = finder.requirements(StudyKeys.SURVIVE_FOR.name()).buses(buses);
        return new ObservedBuses(state, found, found, false);
    }

    /** On the intact grid. */
    public static StateRequirement of(StateModel state, BitSet buses) {
        return new ObservedBuses(state, buses, new BitSet(), false);
    }

    /** A plan may violate it, and loses the weight of each bus that does. */
    public static StateRequirement coverage(StateModel state, IntPredicate hasWeight) {
        BitSet buses = Ints.toBitSet(Ints.filter(Ints.of(state.realBuses()), hasWeight));
        return new ObservedBuses(state, buses, state.allSurvive() ? buses : new BitSet(), true);
    }

    @Override
    protected void findViolations(Observation seen, Consumer<Violation> found) {
        Wiring wiring = seen.scenario().wiring();
        int[] dark = seen.newlyDark();
        for (int bus : Ints.filter(wiring.busesOf(dark), subjects::get)) {
            // Of a bus that has fallen apart, one dark part is enough to mend at a time.
            int voltage = seen.isDark(bus) ? bus : Ints.filter(dark, each -> wiring.busOf(each) == bus)[0];
            found.accept(new Violation(causes -> word(seen.scenario(), voltage, causes), demands -> {
                Fort fort = eachCounts ? demands.fort(seen, voltage) : demands.fort(seen, new int[] {voltage},
                        left -> Ints.filter(wiring.busesOf(left), demands::isOpen).length > 0);
                demands.reach(fort, wiring.busesOf(fort.dark()));
                demands.settle(wiring.busesOf(fort.dark()));
            }, bus));
        }
    }

    @Override
    public String identity(int bus) {
        return Integer.toString(state.jointBus(bus));
    }

    @Override
    public String describe(int bus) {
        return (eachCounts ? "coverage " : "observed ") + state.grid().buses().get(bus).id();
    }

    public static Unmet wordDark(StateModel state, int index, Causes causes) {
        Bus bus = state.grid().buses().get(index);
        String others = causes.idle(state.variables().observingEnds(index), false);
        if (causes.when().isEmpty()) {
            return new Fault("observed", bus.id(), bus.label() + " is seen only from " + others
                    + (state.equations().holding(index).length > 0 ? ", and the equations do not determine it" : ""));
        }
        return wordLost(bus, bus.label(), others, causes);
    }

    private Unmet word(Scenario scenario, int voltage, Causes causes) {
        int index = scenario.wiring().busOf(voltage);
        if (!scenario.wiring().isBroken(index)) {
            return wordDark(state, index, causes);
        }
        Grid grid = state.grid();
        Bus bus = grid.buses().get(index);
        return wordLost(bus, "the part of " + bus.label() + " with " + Words.list(Arrays.stream(scenario.wiring()
                .endsAt(voltage)).mapToObj(end -> grid.branches().get(Grid.branchOf(end))).toList()),
                causes.idle(scenario.observers(voltage), false), causes);
    }

    private static Unmet wordLost(Bus bus, String what, String others, Causes causes) {
        return new Fault(causes.failureKey(), bus.id(), what + " goes dark" + causes.when()
                + (others.isEmpty() ? ": nothing else can see it" : ": it is otherwise seen only from " + others));
    }

    /** The small forts, on the intact grid and beside each outage. */
    @Override
    protected boolean listDemands(Demands demands) {
        SmallForts forts = new SmallForts(state);
        Sightings existing = new Sightings(state, Plan.EMPTY);
        IntPredicate unseen = variable -> !existing.isDirect(variable);
        for (int bus : IntStream.range(0, state.grid().buses().size()).filter(unseen).toArray()) {
            int size = state.equations().holding(bus).length == 0 || demands.timeIsUp() ? 1 : LARGEST_LISTED;
            forts.list(bus, size, other -> other > bus && unseen.test(other), state.equations(),
                    fort -> demands.reach(fort, fort.dark()));
        }
        for (Scenario failure : failures()) {
            Equations equations = failure.equations();
            Wiring wiring = failure.wiring();
            IntPredicate stillUnseen = variable -> unseen.test(wiring.busOf(variable)) && !wiring.isDead(variable);
            for (int voltage : Ints.filter(wiring.changedVoltages(), stillUnseen)) {
                forts.list(voltage, LARGEST_LISTED_AFTER_OUTAGE, stillUnseen, equations,
                        fort -> demands.in(failure).reach(fort, wiring.busesOf(fort.dark())));
            }
        }
        if (failures().isEmpty()) {
            return state.equations().count() == 0
                    || state.rule() == ZeroInjection.LOCAL && state.study().taps() != Taps.ESTIMATED;
        }
        return state.equations().count() == 0 && state.existingEnds().length == 0 && failures().stream()
                .allMatch(failure -> failure.isSiteLoss() ? demands.coversSiteLosses()
                        : Arrays.stream(failure.wiring().brokenBuses()).noneMatch(state::isKnown));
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
