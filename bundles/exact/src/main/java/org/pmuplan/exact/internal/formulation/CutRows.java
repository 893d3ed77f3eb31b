package org.pmuplan.exact.internal.formulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.ints.IntList;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.requirement.Cut;
import org.pmuplan.internal.requirement.Separator;
import org.pmuplan.internal.requirement.StateRequirement;

/** Writes cuts as rows. Where a requirement may be given up, each of its subjects has a column that waives it. */
final class CutRows {

    private final PlanColumns choices;
    private final Map<StateRequirement, int[]> waivers = new IdentityHashMap<>();
    private final IntList sites = new IntList();
    /** For each bus, how many of its ends the cut at hand holds. */
    private final int[] held;

    CutRows(PlanColumns choices) {
        this.choices = choices;
        held = new int[choices.model.grid().buses().size()];
    }

    /** Lets a solution give up any subject, and adds what that loses. */
    void allowWaiving(StateRequirement requirement, Linear loss, IntToLongFunction price) {
        int[] subjects = requirement.subjects();
        int[] own = new int[Arrays.stream(subjects).max().orElse(0) + 1];
        for (int subject : subjects) {
            own[subject] = choices.program.addColumn(0,
                    () -> "waive " + requirement.describe(subject) + inState(requirement));
            loss.add(own[subject], price.applyAsLong(subject));
        }
        waivers.put(requirement, own);
    }

    /** Just these subjects. */
    void waive(StateRequirement requirement, BitSet subjects, boolean[] values) {
        int[] own = Objects.requireNonNull(waivers.get(requirement));
        Arrays.stream(requirement.subjects()).forEach(subject -> values[own[subject]] = subjects.get(subject));
    }

    Separator.Waivers waivedBy(boolean[] values) {
        return (requirement, subject) -> waivers.get(requirement) != null && values[waivers.get(requirement)[subject]];
    }

    void add(Cut cut) {
        if (cut.countsSites()) {
            add(cut, Arrays.stream(cut.members()).map(choices::site).sorted().toArray());
        } else if (cut.count() > 1) {
            addSum(cut, Arrays.stream(cut.members()).map(choices::end).toArray());
        } else {
            addAnyOf(cut);
        }
    }

    /** Under selective monitoring the sites' row is implied, but tightens the relaxation. */
    private void addAnyOf(Cut cut) {
        Grid grid = choices.model.grid();
        sites.clear();
        for (int end : cut.members()) {
            sites.add(choices.siteOfEnd(end));
        }
        add(cut, sites.toSortedSet());
        if (choices.selective) {
            int[] buses = Arrays.stream(cut.members()).map(grid::busAt).toArray();
            Arrays.stream(buses).forEach(bus -> held[bus]++);
            add(cut, IntStream.range(0, buses.length).map(i -> held[buses[i]] == choices.freeEndsAt(buses[i])
                    ? choices.bus(buses[i]) : choices.end(cut.members()[i])).sorted().distinct().toArray());
            Arrays.stream(buses).forEach(bus -> held[bus] = 0);
        }
    }

    /** The columns ascend. An early step of a programme has none for what it cannot have yet. */
    private void add(Cut cut, int[] columns) {
        int[] distinct = columns.length > 0 && columns[0] == PlanColumns.NONE ? Ints.without(columns, PlanColumns.NONE)
                : columns;
        if (waivers.containsKey(cut.requirement())) {
            addSum(cut, distinct);
        } else {
            choices.program.addOnce(Row.cover(distinct, cut.count()), name(cut, cut.subjects()[0]));
        }
    }

    private Supplier<String> name(Cut cut, int subject) {
        return () -> cut.cause(subject) + inState(cut.requirement());
    }

    private String inState(StateRequirement requirement) {
        List<StateModel> states = choices.model.stateModels();
        return states.size() == 1 ? "" : " in state " + (states.indexOf(requirement.state()) + 1);
    }

    /** A column counts as often as it is listed. */
    private void addSum(Cut cut, int[] listed) {
        int[] own = waivers.get(cut.requirement());
        for (int i = 0; i < (own == null ? 1 : cut.subjects().length); i++) {
            Row.Sum sum = own == null ? new Row.Sum() : new Row.Sum().add(own[cut.subjects()[i]], cut.count());
            Arrays.stream(listed).filter(column -> column != PlanColumns.NONE).forEach(column -> sum.add(column, 1));
            choices.program.addOnce(sum.atLeast(cut.count()), name(cut, cut.subjects()[i]));
        }
    }
}
