package org.pmuplan.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Measure;
import org.pmuplan.study.Bays;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Study;
import org.pmuplan.study.TieBreak;
import org.pmuplan.study.ZeroInjection;

/** Notes on the parts of a study that its other parts leave without effect. */
final class UnusedInputs {

    private UnusedInputs() {
    }

    static List<String> notes(StateModel state) {
        Grid grid = state.grid();
        Study study = state.study();
        List<String> notes = new ArrayList<>();
        List<?> injections = state.meters.injections().stream().filter(bus -> !state.equations().existsAt(bus))
                .mapToObj(grid.buses()::get).map(Bus::label).toList();
        if (!injections.isEmpty()) {
            notes.add("injection meters at buses with transformers give no equation while the taps are unknown ("
                    + Words.list(injections) + ")");
        }
        List<?> flows = state.meters.flows().stream().filter(branch -> !state.conducts(branch))
                .mapToObj(grid.branches()::get).toList();
        if (!flows.isEmpty()) {
            notes.add("flow meters on transformers give no equation unless the taps are known (" + Words.list(flows)
                    + ")");
        }
        if (study.zeroInjection() == ZeroInjection.NONE
                && !(study.addedZeroInjection().isEmpty() && study.removedZeroInjection().isEmpty())) {
            notes.add("the zero-injection buses to add or remove have no effect under zero-injection: none");
        }
        if (!study.weights().isEmpty() && !Measure.COVERAGE.isAimOf(study) && study.steps().isEmpty()) {
            notes.add("weights change the plan only under a budget, and in a roll-out");
        }
        if (study.criticalBuses().isEmpty() && study.redundancy() != Study.defaults().redundancy()) {
            notes.add("redundancy has no effect without critical-buses");
        }
        if (study.tieBreak() == TieBreak.REDUNDANCY
                && Measure.objective(study) == Measure.COST) {
            notes.add("tie-break: redundancy has no effect where cost is minimised");
        }
        if (study.bays() == Bays.ALL && study.monitoring() == Monitoring.SELECTIVE) {
            notes.add("bays: all has no effect under monitoring: selective, which equips only the bays that it needs");
        }
        return notes;
    }
}
