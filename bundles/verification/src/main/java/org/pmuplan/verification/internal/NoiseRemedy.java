package org.pmuplan.verification.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.util.IntList;
import org.pmuplan.internal.util.Ints;
import org.pmuplan.study.Monitoring;

/**
 * Finds a few ends of which a noisy bus needs one more. More readings never raise a least-squares variance. So if the
 * bus stays too noisy with all other ends measured, and with every voltage beyond its {@link Patch} given exactly, no
 * plan does without all of these.
 */
final class NoiseRemedy {
    private final Readings readings;
    private final double limit;
    private final int[] unknowns;
    private final BitSet granted = new BitSet();
    private final IntList needed = new IntList();

    private NoiseRemedy(Readings readings, int bus, double limit) {
        this.readings = readings;
        this.limit = limit;
        Patch patch = new Patch(readings, bus);
        while (!patch.isWhole() && !Noise.exceeds(patch.lowerBound(), limit)) {
            patch.growTo(2 * patch.size());
        }
        // A wider patch gives the bus less for free, so that more ends turn out to be of no use.
        unknowns = patch.growTo(Noise.GROWTH * patch.size()).innerUnknowns();
    }

    static int[] ends(Readings readings, int bus, double limit) {
        NoiseRemedy remedy = new NoiseRemedy(readings, bus, limit);
        remedy.grant(remedy.choices());
        return remedy.needed.toSortedSet();
    }

    /** The ends whose readings would hold an unknown of the patch, the farthest first, grouped as a plan buys them. */
    private List<int[]> choices() {
        StateEquations equations = readings.errors.equations;
        boolean bySite = equations.state.study().monitoring() == Monitoring.COMPLETE;
        Map<Integer, IntList> choices = new LinkedHashMap<>();
        for (int unknown : unknowns) {
            for (int own : equations.grid.endsAt(equations.unknowns.home(unknown))) {
                for (int end : Ints.filter(new int[] {own, Grid.opposite(own)}, readings::hasRoomAt)) {
                    choices.computeIfAbsent(bySite ? equations.state.siteOfEnd(end) : end, any -> new IntList())
                            .add(end);
                }
            }
        }
        List<int[]> ordered = new ArrayList<>(choices.values().stream().map(IntList::toSortedSet).toList());
        Collections.reverse(ordered);
        return ordered;
    }

    /** Grants all that leaves the bus too noisy, by halves. */
    private void grant(List<int[]> choices) {
        BitSet trial = (BitSet) granted.clone();
        choices.forEach(ends -> Arrays.stream(ends).forEach(trial::set));
        if (Noise.exceeds(new Patch(readings.with(trial::get), unknowns).lowerBound(), limit)) {
            granted.or(trial);
        } else if (choices.size() > 1) {
            grant(choices.subList(0, choices.size() / 2));
            grant(choices.subList(choices.size() / 2, choices.size()));
        } else {
            choices.forEach(needed::addAll);
        }
    }
}
