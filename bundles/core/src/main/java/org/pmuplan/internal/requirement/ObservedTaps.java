package org.pmuplan.internal.requirement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.lookup.Finder;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.model.Tap;
import org.pmuplan.internal.rules.Observation;
import org.pmuplan.plan.Unmet;
import org.pmuplan.study.Selection;

/** Transformers whose taps can be estimated. The subjects are indices into the model's taps. */
public final class ObservedTaps extends StateRequirement {

    ObservedTaps(StateModel state, Finder finder, Selection transformers) {
        super(state);
        BitSet branches = finder.requirements("observed-taps").transformers(transformers);
        List<Tap> taps = state.variables().taps();
        for (int index = 0; index < taps.size(); index++) {
            subjects.set(index, Arrays.stream(taps.get(index).ends()).map(Grid::branchOf).anyMatch(branches::get));
        }
    }

    @Override
    protected void findViolations(Observation seen, Consumer<Violation> found) {
        for (int index : subjects()) {
            Tap tap = state.variables().taps().get(index);
            if (!seen.canEstimate(tap)) {
                found.accept(new Violation(causes -> word(tap, causes), demands -> {
                    // A tap stays unknown while any two of its variables do, or for good if it has none.
                    int[] dark = Ints.filter(tap.variables(), seen::isDark);
                    if (dark.length == 0) {
                        demands.measure(index, Ints.NONE, 1);
                    }
                    for (int i = 0; i < dark.length; i++) {
                        for (int k = 0; k < i; k++) {
                            demands.reach(demands.fort(seen, dark[i], dark[k]), index);
                        }
                    }
                }, index));
            }
        }
    }

    @Override
    public String describe(int tap) {
        return "observed-taps " + state.variables().taps().get(tap).id();
    }

    private static Unmet word(Tap tap, Causes causes) {
        return new Fault("observed-taps", tap.id(), "the tap of " + tap.id() + " cannot be estimated: "
                + (tap.variables().length == 0 ? "one of its windings lies outside the scope"
                : "too few of its voltages and currents are known, and it has an end at "
                + causes.idle(tap.ends(), true)));
    }

    /** Either end of a line gives both its voltages. */
    @Override
    public boolean allowsMoving(int end) {
        return true;
    }
}
