package org.pmuplan.internal.model;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.ints.IntList;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.protection.Wiring;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Site;

/**
 * What a plan is judged in: how one state's grid is connected, the equations in force, and the ends that work. Two
 * scenarios are equal only if they are the same.
 */
public final class Scenario {
    private enum Loss { SITE, MEASUREMENT, OTHER }

    private final StateModel state;
    private final String key;
    private final Loss loss;
    private final Predicate<Plan> concerns;
    private final int[] lostEnds;
    private final Wiring wiring;
    private final Supplier<String> event;

    private Scenario(StateModel state, String key, Loss loss, Predicate<Plan> concerns, int[] lostEnds, Wiring wiring,
                     Supplier<String> event) {
        this.state = state;
        this.key = key;
        this.loss = loss;
        this.concerns = concerns;
        this.lostEnds = lostEnds;
        this.wiring = wiring;
        this.event = event;
    }

    /**
     * @param branches a device on such a branch still gives the voltage of its own bus
     * @param event completes "when ..."
     */
    public static Scenario losing(StateModel state, int[] ends, int[] branches, Supplier<String> event) {
        return new Scenario(state, StudyKeys.SURVIVE.name(), Loss.OTHER, plan -> true, ends,
                Wiring.without(state.grid(), branches), event);
    }

    public static Scenario losingMeasurement(StateModel state, int end) {
        Grid grid = state.grid();
        return new Scenario(state, StudyKeys.SURVIVE.name(), Loss.MEASUREMENT, plan -> state.isMeasured(end, plan),
                new int[] {end}, Wiring.without(grid), () -> "the measurement of "
                + grid.branches().get(Grid.branchOf(end)) + " at " + grid.buses().get(grid.busAt(end)).label()
                + " fails");
    }

    /** All the new and the kept measurements of one site fail. */
    static Scenario losingSite(StateModel state, int site) {
        Site lost = state.sites().get(site);
        int[] kept = state.siteList().keptEnds(site);
        int[] ends = kept.length == 0 ? lost.freeEnds()
                : IntStream.concat(Arrays.stream(lost.freeEnds()), Arrays.stream(kept)).toArray();
        return new Scenario(state, StudyKeys.SURVIVE.name(), Loss.SITE, plan -> kept.length > 0 || plan.opens(site),
                state.ends(ends), Wiring.without(state.grid()), () -> lost + " fails");
    }

    /** @param key the study key that asks for it */
    static Scenario after(StateModel state, String key, Outages.Outage outage) {
        return new Scenario(state, key, Loss.OTHER, plan -> true, outage.wiring().deadEnds(), outage.wiring(),
                outage.event());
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

    /** Whether a device fails where there is still a voltage to read. */
    public boolean failsDevices() {
        return lostEnds.length > wiring.deadEnds().length;
    }

    /** What isn't installed cannot fail. */
    public boolean concerns(Plan plan) {
        return concerns.test(plan);
    }

    public Grid grid() {
        return state.grid();
    }

    public Wiring wiring() {
        return wiring;
    }

    public Equations equations() {
        return state.equations().after(wiring);
    }

    /** Don't change the array. */
    public int[] lostEnds() {
        return lostEnds;
    }

    /** Don't change the array. */
    public int[] lostBranches() {
        return wiring.lostBranches();
    }

    public boolean isDead(int variable) {
        return wiring.isDead(variable);
    }

    /** Whether a known bus stays known. Nothing tells on which of its busbars the voltage is read. */
    public boolean isKnown(int bus) {
        return state.isKnown(bus) && !wiring.isBroken(bus);
    }

    /** The working ends that would give a variable directly, whether or not a device may stand there. */
    public int[] observers(int variable) {
        if (wiring.isIntact() || !state.variables().isVoltage(variable)) {
            return working(state.variables().observingEnds(variable));
        }
        IntList ends = new IntList();
        for (int end : wiring.endsAt(variable)) {
            ends.add(end);
            if (state.conducts(Grid.branchOf(end)) && !wiring.isOut(Grid.branchOf(end))) {
                ends.add(Grid.opposite(end));
            }
        }
        return working(ends.toArray());
    }

    private int[] working(int[] ends) {
        return lostEnds.length == 0 ? ends : Ints.filter(ends, end -> !Ints.contains(lostEnds, end));
    }

    @Override
    public String toString() {
        return event.get();
    }
}
