package org.pmuplan.internal.rules;

import java.util.function.IntConsumer;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.model.Model;
import org.pmuplan.internal.model.Variables;
import org.pmuplan.internal.util.Ints;
import org.pmuplan.plan.Plan;

/** How many measurements give each variable directly, kept up as ends are added and removed. */
public final class Sightings {

    private final Grid grid;
    private final Variables variables;
    private final int[] counts;
    private final boolean[] measured;

    /** Starts with the existing devices and the plan's measurements. */
    public Sightings(Model model, Plan plan) {
        grid = model.grid();
        variables = model.variables();
        counts = new int[variables.count()];
        measured = new boolean[2 * grid.branches().size()];
        for (int bus : model.existing().knownBuses()) {
            counts[bus]++;
        }
        for (int end : model.existing().ends()) {
            add(end);
        }
        for (int end : Ints.of(plan.ends())) {
            add(end);
        }
    }

    public boolean isDirect(int variable) {
        return counts[variable] > 0;
    }

    public int count(int variable) {
        return counts[variable];
    }

    public boolean isMeasured(int end) {
        return measured[end];
    }

    /** The end must not be measured yet. */
    public void add(int end) {
        measured[end] = true;
        counts[grid.busAt(end)]++;
        if (variables.conducts(Grid.branchOf(end))) {
            counts[grid.farBus(end)]++;
        }
        if (variables.currentAt(end) >= 0) {
            counts[variables.currentAt(end)]++;
        }
    }

    /** The end must be measured. Tells of each variable that is no longer given directly. */
    public void remove(int end, IntConsumer lost) {
        measured[end] = false;
        lower(grid.busAt(end), lost);
        if (variables.conducts(Grid.branchOf(end))) {
            lower(grid.farBus(end), lost);
        }
        if (variables.currentAt(end) >= 0) {
            lower(variables.currentAt(end), lost);
        }
    }

    private void lower(int variable, IntConsumer lost) {
        if (--counts[variable] == 0) {
            lost.accept(variable);
        }
    }

    /** Takes a conducting branch out, or puts it back. A device on it still measures the voltage of its own bus. */
    void setInService(int branch, boolean inService) {
        for (int end = 2 * branch; end <= 2 * branch + 1; end++) {
            if (measured[end]) {
                counts[grid.farBus(end)] += inService ? 1 : -1;
            }
        }
    }
}
