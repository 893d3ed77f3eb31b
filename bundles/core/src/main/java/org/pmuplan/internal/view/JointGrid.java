package org.pmuplan.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.lookup.Matches;
import org.pmuplan.internal.text.Words;
import org.pmuplan.study.Bays;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;
import org.pmuplan.study.Transformers;

/**
 * The grid that plans are made on, with each bay once. It is the first state's grid, followed by what each later state
 * adds. So a bay belongs to the bus, and the site, that holds it when it is first in service.
 */
public final class JointGrid {

    /** In place of a joint end: the end is at a fictitious bus. */
    public static final int NO_END = -1;

    /** Where one state's buses and ends are in the joint grid. Don't change the arrays. */
    public record Mapping(int[] buses, int[] ends) {
    }

    private final Grid grid;
    private final List<GridView> views;
    private final List<Mapping> mappings = new ArrayList<>();
    /** By state, with its open branches in service. */
    private final Map<Integer, Mapping> closedMappings = new HashMap<>();

    public JointGrid(List<LoadedState> loaded, Study study, Matches matches) {
        List<GridView> apart = GridView.of(loaded, study, matches);
        // Where substations follow from the transformers in service, they differ from state to state for good reason.
        SharedSubstations shared = new SharedSubstations(apart.size() == 1 || study.transformers() != Transformers.MODEL
                ? List.of() : apart.stream().map(GridView::grid).toList());
        shared.note().ifPresent(matches::note);
        views = apart.stream().map(view -> view.changedBy(shared::applyTo)).toList();
        Grid first = views.get(0).grid();
        mappings.add(new Mapping(IntStream.range(0, first.buses().size()).toArray(),
                IntStream.range(0, 2 * first.branches().size()).toArray()));
        boolean withOpenBays = study.bays() == Bays.ALL && study.monitoring() == Monitoring.COMPLETE
                && loaded.stream().anyMatch(state -> state.closed() != null);
        if (views.size() == 1 && !withOpenBays) {
            grid = first;
            return;
        }
        GrowingGrid joint = new GrowingGrid(first);
        views.stream().skip(1).forEach(state -> mappings.add(joint.add(state.grid(), substation -> true)));
        for (int state = 0; withOpenBays && state < loaded.size(); state++) {
            Grid closed = loaded.get(state).closed();
            if (closed != null) {
                // An open bay is no reason to open a site, so it makes none.
                Grid view = shared.applyTo(GridView.of(closed, study, matches.another()).grid());
                closedMappings.put(state, joint.add(view,
                        substation -> study.sites() == Sites.SUBSTATION && joint.substations.containsKey(substation)));
            }
        }
        grid = joint.draft.toGrid();
        if (!joint.renamed.isEmpty()) {
            matches.note("the ends of one branch in one substation, at one voltage, count as the same bay in all"
                    + " states, though their voltage levels differ (" + Words.list(List.copyOf(joint.renamed)) + ")");
        }
    }

    public Grid grid() {
        return grid;
    }

    /** Each state as the study sees it. */
    public List<GridView> views() {
        return views;
    }

    public Mapping of(int state) {
        return mappings.get(state);
    }

    /** The joint ends that a device can be wired to in this state: those in service and, if so asked, the open ones. */
    public IntStream baysOf(int state) {
        return Stream.concat(Stream.of(of(state)), Stream.ofNullable(closedMappings.get(state)))
                .flatMapToInt(mapping -> Arrays.stream(mapping.ends())).filter(end -> end != NO_END);
    }
}
