package org.pmuplan.exact.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.pmuplan.exact.internal.program.Program;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.internal.ints.IntList;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.programme.Period;
import org.pmuplan.internal.programme.Timeline;
import org.pmuplan.plan.Site;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Sites;

/**
 * The columns that date one site's work. Each says that something is done by the end of a period, and is the very
 * column of the period before where nothing can be done meanwhile. The ends that are always bought together are a lot.
 */
final class SiteDates {

    private static final int NONE = PlanColumns.NONE;

    /** What is done within one period: the first column less the second, which may be none. */
    record Change(int now, int before) {

        boolean isPossible() {
            return now != before;
        }

        /** Gives each column with its weight. */
        void addTo(ObjLongConsumer<Integer> sum, long weight) {
            if (isPossible()) {
                sum.accept(now, weight);
                if (before != NONE) {
                    sum.accept(before, -weight);
                }
            }
        }
    }

    /** @param measured by period */
    record Lot(int[] ends, int[] measured) {

        Change boughtIn(int period) {
            return change(measured, period);
        }
    }

    final List<Lot> lots = new ArrayList<>();
    /** By period: that the site has been opened. */
    final int[] opened;
    /** Whether it is a substation whose bays all come and go together. Only money or crews are then worth a wait. */
    final boolean isSteady;
    private final Change[] openings;
    private final Program program;
    private final Supplier<String> name;
    private final Map<List<Integer>, Integer> eitherOf = new HashMap<>();

    /** @param atOnce whether a site that is steady is opened as early as it may be, or never */
    SiteDates(Timeline timeline, int index, Program program, boolean atOnce) {
        this.program = program;
        Site site = timeline.model().sites().get(index);
        name = () -> "open " + site.id();
        opened = PlanColumns.none(timeline.size());
        openings = new Change[timeline.size()];
        boolean selective = timeline.model().study().monitoring() == Monitoring.SELECTIVE;
        List<int[]> groups = groups(timeline, site, selective);
        groups.forEach(ends -> lots.add(new Lot(ends, groups.size() == 1 ? opened : PlanColumns.none(opened.length))));
        isSteady = timeline.model().study().sites() == Sites.SUBSTATION
                && groups(timeline, site, false).size() == 1;
        for (int period = 0; period < opened.length; period++) {
            Period now = timeline.get(period);
            int before = previous(opened, period);
            boolean hadItsTurn = atOnce && isSteady && before != NONE;
            Predicate<Lot> isOnOffer = lot -> !hadItsTurn && now.mayOpen(index)
                    && Arrays.stream(lot.ends()).allMatch(now::mayMeasure);
            int column = lots.stream().anyMatch(isOnOffer) ? program.addColumn(site.freeEnds().length, name) : NONE;
            if (lots.size() == 1) {
                opened[period] = column == NONE ? before : column;
                openings[period] = change(opened, period);
                requireIf(before, opened[period]);
            } else {
                opened[period] = either(before, column);
                openings[period] = new Change(column, NONE);
                addLots(period, column, isOnOffer, selective);
            }
        }
    }

    /** By the periods that can measure them. A site without a free end has one lot, of none. */
    private static List<int[]> groups(Timeline timeline, Site site, boolean selective) {
        Map<List<Object>, IntList> groups = new LinkedHashMap<>();
        for (int end : site.freeEnds()) {
            List<Boolean> when = timeline.periods().stream().map(period -> period.mayMeasure(end)).toList();
            if (when.contains(true)) {
                groups.computeIfAbsent(List.of(when, selective ? end : NONE), any -> new IntList()).add(end);
            }
        }
        return site.freeEnds().length == 0 ? List.of(Ints.NONE)
                : groups.values().stream().map(IntList::toArray).toList();
    }

    private void addLots(int period, int opening, Predicate<Lot> isOnOffer, boolean selective) {
        Row.Sum bought = new Row.Sum();
        for (Lot lot : lots) {
            int before = previous(lot.measured(), period);
            if (!isOnOffer.test(lot)) {
                lot.measured()[period] = before;
            } else if (selective) {
                int column = program.addColumn(0, name);
                lot.measured()[period] = column;
                requireIf(before, column);
                program.add(Row.implication(column, Ints.without(new int[] {before, opening}, NONE)), name);
                requireIf(column, opened[period]);
            } else {
                lot.measured()[period] = either(before, opening);
            }
            lot.boughtIn(period).addTo(bought::add, 1);
        }
        if (opening != NONE) {
            program.add(bought.add(opening, -1).atLeast(0), name);
        }
    }

    private void requireIf(int cause, int consequence) {
        if (cause != NONE && cause != consequence) {
            program.add(Row.implication(cause, consequence), name);
        }
    }

    private int either(int one, int other) {
        if (one == NONE || other == NONE) {
            return one == NONE ? other : one;
        }
        return eitherOf.computeIfAbsent(List.of(one, other), any -> {
            int column = program.addColumn(0, name);
            requireIf(one, column);
            requireIf(other, column);
            program.add(Row.implication(column, one, other), name);
            return column;
        });
    }

    private static int previous(int[] byPeriod, int period) {
        return period == 0 ? NONE : byPeriod[period - 1];
    }

    private static Change change(int[] byPeriod, int period) {
        return new Change(byPeriod[period], previous(byPeriod, period));
    }

    /** That a crew works here in this period. */
    Change openedIn(int period) {
        return openings[period];
    }

    /** That it is opened in one period at most. */
    Row openedOnce() {
        Row.Sum spare = new Row.Sum().add(opened[opened.length - 1], 1);
        Arrays.stream(openings).forEach(opening -> opening.addTo(spare::add, -1));
        return spare.atLeast(0);
    }

    /** Chooses the openings' own columns; those of the plans so far are {@link PlanColumns}' to choose. */
    void hintOpening(int period, boolean[] values) {
        values[openings[period].now()] = true;
    }
}
