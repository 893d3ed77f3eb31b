package org.pmuplan.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.util.Words;
import org.pmuplan.study.Objective;
import org.pmuplan.study.Study;
import org.pmuplan.study.TieBreak;
import org.pmuplan.study.ZeroInjection;

/** Notes on the parts of a study that its other parts leave without effect. */
final class UnusedInputs {

    private UnusedInputs() {
    }

    static List<String> notes(Grid grid, Study study, Existing existing, Variables variables, Equations equations) {
        List<String> notes = new ArrayList<>();
        List<?> injections = existing.injectionMeters.stream().filter(bus -> !equations.existsAt(bus))
                .mapToObj(grid.buses()::get).toList();
        if (!injections.isEmpty()) {
            notes.add("injection meters at buses with transformers give no equation while the taps are unknown ("
                    + Words.list(injections) + ")");
        }
        List<?> flows = existing.flowMeters.stream().filter(branch -> !variables.conducts(branch))
                .mapToObj(grid.branches()::get).toList();
        if (!flows.isEmpty()) {
            notes.add("flow meters on transformers give no equation unless the taps are known (" + Words.list(flows)
                    + ")");
        }
        if (study.zeroInjection() == ZeroInjection.NONE
                && !(study.addedZeroInjection().isEmpty() && study.removedZeroInjection().isEmpty())) {
            notes.add("the zero-injection buses to add or remove have no effect under zero-injection: none");
        }
        if (!study.weights().isEmpty() && !study.hasBudget()) {
            notes.add("weights change the plan only under max-sites or max-cost, and in a roll-out");
        }
        if (study.criticalBuses().isEmpty() && study.redundancy() != Study.defaults().redundancy()) {
            notes.add("redundancy has no effect without critical-buses");
        }
        if (study.tieBreak() == TieBreak.REDUNDANCY
                && (study.objective() == Objective.COST || study.maxCost().isPresent())) {
            notes.add("tie-break: redundancy has no effect where cost is minimised");
        }
        return notes;
    }
}
