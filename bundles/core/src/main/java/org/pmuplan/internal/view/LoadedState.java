package org.pmuplan.internal.view;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.lookup.Matches;
import org.pmuplan.internal.text.Words;

/**
 * One switching state, as it was loaded.
 *
 * @param closed the same with its open branches in service; only {@code bays: all} needs it
 * @param fromStep the step of a programme from which on the grid has this state; null for one that it has today
 */
public record LoadedState(String name, Grid grid, @Nullable Grid closed, @Nullable String fromStep) {
    /** Below so many branches, one outage changes too large a share of them. */
    private static final int FEWEST_TELLING = 5;

    public LoadedState(String name, Grid grid, @Nullable Grid closed) {
        this(name, grid, closed, null);
    }

    /** The only state of a problem. */
    public static List<LoadedState> only(Grid grid) {
        return List.of(new LoadedState(grid.id(), grid, null));
    }

    /** An empty record of what a study's items match in these states. */
    public static Matches matches(List<LoadedState> states) {
        Map<String, Grid> grids = new LinkedHashMap<>();
        states.forEach(state -> grids.put(state.name, state.grid));
        return new Matches(grids);
    }

    /** Refuses a state that has less than half of its branches in common with the first, and the first with it. */
    public static void requireOneGrid(List<LoadedState> states) {
        LoadedState first = states.get(0);
        for (LoadedState other : states.subList(1, states.size())) {
            boolean byBranches = Math.min(first.grid.branches().size(), other.grid.branches().size()) >= FEWEST_TELLING;
            Set<String> ids = first.ids(byBranches);
            Set<String> others = other.ids(byBranches);
            int fewer = Math.min(ids.size(), others.size());
            String counts = "of their " + ids.size() + " and " + others.size()
                    + (byBranches ? " branches" : " voltage levels");
            ids.retainAll(others);
            if (2 * ids.size() < fewer) {
                throw new InputException(first.name + " and " + other.name + " are different grids, not states of one: "
                        + counts + ", " + Words.count(ids.size(), "has", "have") + " the same id");
            }
        }
    }

    private Set<String> ids(boolean ofBranches) {
        return (ofBranches ? grid.branches().stream().map(Branch::equipment)
                : grid.buses().stream().map(Bus::voltageLevel)).collect(Collectors.toCollection(HashSet::new));
    }
}
