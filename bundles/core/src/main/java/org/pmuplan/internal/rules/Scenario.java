package org.pmuplan.internal.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.model.Equations;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.util.Ints;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Site;

/**
 * What a plan is judged in: one state's grid, the equations in force, and the bays that work. Here a bay goes by the
 * index of its end in that grid. Two scenarios are equal only if they are the same.
 */
public final class Scenario {
    private enum Loss { SITE, MEASUREMENT, OTHER }

    private final StateModel state;
    private final String key;
    private final Loss loss;
    private final Predicate<Plan> concerns;
    private final int[] lostBays;
    private final int[] lostBranches;
    private final int[] deadBuses;
    private final Supplier<String> event;

    private Scenario(StateModel state, String key, Loss loss, Predicate<Plan> concerns, int[] lostBays,
                     int[] lostBranches, int[] deadBuses, Supplier<String> event) {
        this.state = state;
        this.key = key;
        this.loss = loss;
        this.concerns = concerns;
        this.lostBays = lostBays;
        this.lostBranches = lostBranches;
        this.deadBuses = deadBuses;
        this.event = event;
    }

    /**
     * @param branches a device on such a branch still gives the voltage of its own bus
     * @param event completes "when ..."
     */
    public static Scenario losing(StateModel state, int[] bays, int[] branches, Supplier<String> event) {
        return new Scenario(state, StudyKeys.SURVIVE.name(), Loss.OTHER, plan -> true, bays, branches, Ints.NONE,
                event);
    }

    public static Scenario losingMeasurement(StateModel state, int end) {
        Grid grid = state.grid();
        return new Scenario(state, StudyKeys.SURVIVE.name(), Loss.MEASUREMENT, plan -> state.isMeasured(end, plan),
                new int[] {end}, Ints.NONE, Ints.NONE, () -> "the measurement of "
                + grid.branches().get(Grid.branchOf(end)) + " at " + grid.buses().get(grid.busAt(end)).label()
                + " fails");
    }

    /** All the new measurements of one site fail. */
    static Scenario losingSite(StateModel state, int site) {
        Site lost = state.sites().get(site);
        return new Scenario(state, StudyKeys.SURVIVE.name(), Loss.SITE, plan -> plan.opens(site),
                state.ends(lost.freeEnds()), Ints.NONE, Ints.NONE, () -> lost + " fails");
    }

    /** A bus that is out takes its branches with it, and has no voltage to observe. */
    static Scenario contingency(StateModel state, String name, BitSet branches, BitSet buses) {
        int[] bays = buses.stream().flatMap(bus -> Arrays.stream(state.grid().endsAt(bus))).toArray();
        return new Scenario(state, StudyKeys.CONTINGENCIES.name(), Loss.OTHER, plan -> true, bays,
                IntStream.concat(branches.stream(), Arrays.stream(bays).map(Grid::branchOf)).distinct().toArray(),
                Ints.of(buses), () -> "the contingency '" + name + "' occurs");
    }

    /** The study key that asks for it. */
    public String key() {
        return key;
    }

    public boolean isIntact() {
        return this == state.scenarios().intact();
    }

    public boolean isSiteLoss() {
        return loss == Loss.SITE;
    }

    public boolean isMeasurementLoss() {
        return loss == Loss.MEASUREMENT;
    }

    /** What isn't installed cannot fail. */
    public boolean concerns(Plan plan) {
        return concerns.test(plan);
    }

    public Grid grid() {
        return state.grid();
    }

    public Equations equations() {
        return state.equations().without(lostBranches);
    }

    /** Don't change the array. */
    public int[] lostBays() {
        return lostBays;
    }

    /** Don't change the array. */
    public int[] lostBranches() {
        return lostBranches;
    }

    public boolean isDead(int variable) {
        return Ints.contains(deadBuses, variable);
    }

    /** The working bays that would give a variable directly, whether or not a device may stand there. */
    public int[] observers(int variable) {
        int[] bays = state.variables().observingEnds(variable);
        return lostBays.length + lostBranches.length == 0 ? bays
                : Ints.filter(bays, bay -> !Ints.contains(lostBays, bay)
                && (grid().farBus(bay) != variable || !Ints.contains(lostBranches, Grid.branchOf(bay))));
    }

    @Override
    public String toString() {
        return event.get();
    }
}
