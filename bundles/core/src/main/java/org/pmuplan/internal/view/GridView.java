package org.pmuplan.internal.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pmuplan.InputException;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.lookup.Finder;
import org.pmuplan.internal.lookup.Matches;
import org.pmuplan.internal.lookup.Search;
import org.pmuplan.internal.lookup.Voltages;
import org.pmuplan.internal.text.Words;
import org.pmuplan.study.Buses;
import org.pmuplan.study.Located;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.study.Transformers;

/**
 * A grid as one study sees it.
 *
 * @param whole the same before anything was left out, to tell a mistyped name from one that is out of scope
 */
public record GridView(Grid grid, Grid whole) {

    /** Each state by itself. */
    static List<GridView> of(List<LoadedState> states, Study study, Matches matches) {
        List<GridView> all = states.stream().map(state -> of(state.grid(), study, matches)).toList();
        for (int index = 0; index < all.size(); index++) {
            GridView state = all.get(index);
            if (state.grid.substations().isEmpty()) {
                // A mistyped country is the likelier cause.
                matches.settle();
                throw new InputException("the network " + (all.size() == 1 ? state.grid.id() : states.get(index).name())
                        + " has no bus to observe: none in a substation"
                        + (state.whole.branches().size() > state.grid.branches().size() ? " and inside the scope" : "")
                        + " has a branch in service" + (study.scope().minKv() == 0 ? "" : "; min-kv is "
                        + Words.number(study.scope().minKv()) + ", and the network has "
                        + Voltages.list(Voltages.of(state.whole.buses().stream()))));
            }
        }
        return all;
    }

    static GridView of(Grid loaded, Study study, Matches matches) {
        Grid whole = study.buses() == Buses.VOLTAGE_LEVEL ? VoltageLevelMerge.of(loaded) : loaded;
        whole = study.transformers() == Transformers.VOLTAGE_CHANGE ? Regrouping.byVoltageChange(whole)
                : withNoteOnMixedVoltages(whole);
        whole = withPositions(Regrouping.by(study.substations(), whole, matches), study.positions(), matches);
        Grid grid = withoutLoneBuses(ScopeCut.of(whole, study.scope(), matches));
        return new GridView(withChosenInjections(grid, whole, study, matches), whole);
    }

    GridView changedBy(UnaryOperator<Grid> change) {
        Grid changed = change.apply(grid);
        return new GridView(changed, whole == grid ? changed : change.apply(whole));
    }

    private static Grid withNoteOnMixedVoltages(Grid grid) {
        List<Branch> mixed = new ArrayList<>();
        for (Branch branch : grid.branches()) {
            if (!branch.isTransformer() && Regrouping.changesVoltage(grid, branch)) {
                mixed.add(branch);
            }
        }
        if (mixed.isEmpty()) {
            return grid;
        }
        return grid.withNote(Words.count(mixed.size(), "line joins", "lines join") + " different nominal voltages ("
                + Words.list(mixed) + "); transformers: voltage-change treats such lines as transformers");
    }

    /** A map's table is likely to hold more than the network does, so what matches nothing only gets a note. */
    private static Grid withPositions(Grid grid, List<Located> positions, Matches matches) {
        if (positions.isEmpty()) {
            return grid;
        }
        Draft draft = new Draft(grid);
        Search search = new Finder(grid, List.of(grid), matches).facts("positions");
        for (Located row : positions) {
            search.anyBuses(Selection.of(row.item().optional())).stream().forEach(bus ->
                    draft.buses.set(bus, draft.buses.get(bus).toBuilder().position(row.position()).build()));
        }
        return draft.toGrid();
    }

    private static Grid withoutLoneBuses(Grid grid) {
        Draft draft = new Draft(grid);
        List<String> lone = new ArrayList<>();
        BitSet substationsInUse = new BitSet();
        for (int index = 0; index < grid.buses().size(); index++) {
            Bus bus = grid.buses().get(index);
            if (grid.degree(index) == 0) {
                draft.droppedBuses.set(index);
                lone.add(bus.label());
            } else if (!bus.isFictitious()) {
                substationsInUse.set(bus.substation());
            }
        }
        if (!lone.isEmpty()) {
            draft.notes.add(Words.count(lone.size(), "bus with no branch in service is",
                    "buses with no branch in service are") + " left out (" + Words.list(lone) + ")");
        }
        return lone.isEmpty() && substationsInUse.cardinality() == grid.substations().size() ? grid : draft.toGrid();
    }

    private static Grid withChosenInjections(Grid grid, Grid whole, Study study, Matches matches) {
        if (study.addedZeroInjection().isEmpty() && study.removedZeroInjection().isEmpty()) {
            return grid;
        }
        Draft draft = new Draft(grid);
        Finder finder = new Finder(grid, List.of(whole), matches);
        BitSet added = finder.facts("zero-injection buses to add").anyBuses(study.addedZeroInjection());
        BitSet removed = finder.facts("zero-injection buses to remove").anyBuses(study.removedZeroInjection());
        added.stream().forEach(bus -> draft.setInjection(bus, false));
        removed.stream().forEach(bus -> draft.setInjection(bus, true));
        added.and(removed);
        if (!added.isEmpty()) {
            draft.notes.add("both added to the zero-injection buses and removed from them, and so removed: "
                    + Words.list(added.stream().mapToObj(grid.buses()::get).toList()));
        }
        return draft.toGrid();
    }
}
