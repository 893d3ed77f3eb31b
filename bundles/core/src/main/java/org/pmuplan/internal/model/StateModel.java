package org.pmuplan.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.reshape.Finder;
import org.pmuplan.internal.reshape.JointGrid;
import org.pmuplan.internal.rules.Scenarios;
import org.pmuplan.internal.util.IntList;
import org.pmuplan.internal.util.Ints;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Site;
import org.pmuplan.plan.State;
import org.pmuplan.study.Study;
import org.pmuplan.study.Taps;
import org.pmuplan.study.ZeroInjection;

/**
 * A study applied to one switching state. Buses and ends are the state's own. Plans and sites are the whole
 * {@link Model}'s, so they name an end by its <em>bay</em>, which is its index in the joint grid.
 */
public final class StateModel implements State {
    final Meters meters;
    private final int index;
    private final String name;
    private final Grid grid;
    private final Study study;
    private final SiteList sites;
    private final JointGrid.Mapping joint;
    private final int[] endOfBay;
    private final int[] availableBays;
    private final BitSet existingEnds = new BitSet();
    private final BitSet realBuses = new BitSet();
    private final Variables variables;
    private final Equations equations;
    private final Scenarios scenarios;

    StateModel(int index, String name, Study study, Finder finder, SiteList sites, JointGrid.Mapping joint) {
        this.index = index;
        this.name = name;
        this.study = study;
        this.sites = sites;
        this.joint = joint;
        grid = finder.grid();
        endOfBay = new int[2 * sites.grid.branches().size()];
        Arrays.fill(endOfBay, -1);
        for (int end = 0; end < joint.bays().length; end++) {
            if (bay(end) != JointGrid.NO_BAY) {
                endOfBay[bay(end)] = end;
            }
        }
        Arrays.stream(ends(sites.existing.ends())).forEach(existingEnds::set);
        availableBays = new int[joint.bays().length];
        Arrays.fill(availableBays, JointGrid.NO_BAY);
        for (Site site : sites.sites) {
            for (int bay : site.isProhibited() ? Ints.NONE : site.freeEnds()) {
                if (endOfBay[bay] >= 0) {
                    availableBays[endOfBay[bay]] = bay;
                }
            }
        }
        for (int bus = 0; bus < grid.buses().size(); bus++) {
            if (!grid.buses().get(bus).isFictitious()) {
                realBuses.set(bus);
            }
        }
        meters = Meters.of(study, finder);
        variables = new Variables(grid, study.taps() == Taps.KNOWN);
        equations = new Equations(grid, study, variables, meters);
        scenarios = Scenarios.of(this, sites.existing.pmus(), finder);
    }

    /** Its place among the states. */
    public int index() {
        return index;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    public Study study() {
        return study;
    }

    public List<Site> sites() {
        return sites.sites;
    }

    /** May be {@link JointGrid#NO_BAY} at a fictitious bus. */
    public int bay(int end) {
        return joint.bays()[end];
    }

    /** The ends of those of the bays that are in service here. */
    public int[] ends(int... bays) {
        IntList ends = new IntList();
        for (int bay : bays) {
            if (endOfBay[bay] >= 0) {
                ends.add(endOfBay[bay]);
            }
        }
        return ends.toArray();
    }

    /** Adds the bays of those of these ends that a plan may newly measure. */
    public void addAvailable(int[] ends, IntList bays) {
        for (int end : ends) {
            if (isAvailable(end)) {
                bays.add(availableBays[end]);
            }
        }
    }

    /** The bus of the joint grid that stands for this one. */
    public int jointBus(int bus) {
        return joint.buses()[bus];
    }

    /** -1 at a fictitious bus. */
    public int siteOfEnd(int end) {
        return bay(end) == JointGrid.NO_BAY ? -1 : sites.siteOfBus[sites.grid.busAt(bay(end))];
    }

    /** The site that could newly measure this end; -1 if it is measured already, or at a fictitious bus. */
    public int siteOfFreeEnd(int end) {
        return isExisting(end) ? -1 : siteOfEnd(end);
    }

    public boolean isExisting(int end) {
        return existingEnds.get(end);
    }

    /** By an existing device, or by the plan. */
    public boolean isMeasured(int end, Plan plan) {
        return isExisting(end) || bay(end) != JointGrid.NO_BAY && plan.measures(bay(end));
    }

    /** Whether a plan may newly measure this end. */
    public boolean isAvailable(int end) {
        return availableBays[end] != JointGrid.NO_BAY;
    }

    public int[] existingEnds() {
        return Ints.of(existingEnds);
    }

    public boolean isKnown(int bus) {
        return meters.knownBuses().get(bus);
    }

    public boolean hasInjectionMeter(int bus) {
        return meters.injections().get(bus);
    }

    public boolean hasFlowMeter(int branch) {
        return meters.flows().get(branch);
    }

    public int[] knownBuses() {
        return Ints.of(meters.knownBuses());
    }

    public boolean conducts(int branch) {
        return variables.conducts(branch);
    }

    public Variables variables() {
        return variables;
    }

    public Equations equations() {
        return equations;
    }

    /** How the equations are used; never {@code NONE}, which only leaves out the zero-injection equations. */
    public ZeroInjection rule() {
        return study.zeroInjection() == ZeroInjection.NONE ? ZeroInjection.PROPAGATE : study.zeroInjection();
    }

    public BitSet realBuses() {
        return (BitSet) realBuses.clone();
    }

    public Scenarios scenarios() {
        return scenarios;
    }

    /** Whether {@code survive} holds for all: then a depth must hold, and coverage is counted, through each failure. */
    public boolean allSurvive() {
        return study.surviveFor().isEmpty();
    }
}
