package org.pmuplan.heuristics.internal;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.pmuplan.internal.model.Model;
import org.pmuplan.internal.rules.Failure;
import org.pmuplan.solver.SolveControl;
import org.pmuplan.study.Repair;

/** What stays the same through one solve. */
record Run(Model model, SolveControl control, Deadline deadline, SplittableRandom random, Repair repair,
           boolean polishes) {

    /** The buses that the study wants observed, less those that {@code best-effort} excuses. */
    BitSet requiredBuses() {
        BitSet required = new BitSet();
        for (int bus = 0; bus < model.grid().buses().size(); bus++) {
            required.set(bus, model.requirements().mustObserve(bus) && !model.excused().hasBus(bus, Failure.NONE));
        }
        return required;
    }
}
