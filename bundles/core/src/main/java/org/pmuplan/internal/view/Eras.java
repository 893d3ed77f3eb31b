package org.pmuplan.internal.view;

import java.util.List;
import java.util.stream.IntStream;
import org.pmuplan.InputException;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.keys.Dates;
import org.pmuplan.study.Study;

/** Groups a programme's states by the step from which on the grid has them. Any other problem has a single era. */
public final class Eras {

    /** The states, today's first. */
    public final List<LoadedState> states;
    /** For each era, the index of its first step; -1 for today's. */
    private final int[] firstSteps;
    private final Study study;

    public Eras(List<LoadedState> given, Study study) {
        this.study = study;
        states = given;
        for (int state = 1; state < given.size(); state++) {
            if (firstStep(given.get(state)) < firstStep(given.get(state - 1))) {
                throw new InputException("the state " + given.get(state).name() + " comes after "
                        + given.get(state - 1).name() + ", which holds from a later step; give them in their order");
            }
        }
        firstSteps = states.stream().mapToInt(this::firstStep).distinct().toArray();
    }

    private int firstStep(LoadedState state) {
        String step = state.fromStep();
        return step == null ? -1 : Dates.indexOf(step, study, "the state " + state.name() + " holds from");
    }

    public int count() {
        return firstSteps.length;
    }

    /** The indices of an era's states, which follow each other. */
    public int[] statesOf(int era) {
        return IntStream.range(0, states.size()).filter(state -> firstStep(states.get(state)) == firstSteps[era])
                .toArray();
    }

    /** The era in which the step of this index lies; the first for -1. */
    public int at(int step) {
        return Math.max(0, Ints.filter(firstSteps, first -> first <= step).length - 1);
    }
}
