package org.pmuplan.formats.internal.write;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pmuplan.formats.internal.read.SavedPlan;
import org.pmuplan.grid.Bay;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Item;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;

/** What a saved plan's study counts as built, as far as that can be told without the network. */
final class KeptBy {

    private final Set<String> substations = new HashSet<>();
    private final Set<Bay> bays = new HashSet<>();
    /** The sites and buses that are kept with all their ends. */
    private final Set<String> whole = new HashSet<>();
    /** Each a branch and a bus. */
    private final Set<List<String>> ends = new HashSet<>();

    KeptBy(Study study) {
        for (GivenPlan plan : study.keep()) {
            substations.addAll(texts(plan.sites()));
            plan.yards().values().forEach(yard -> substations.add(yard.substation()));
            bays.addAll(plan.bays());
            for (BranchEnds end : plan.measurements().orElse(List.of(new BranchEnds(plan.sites(), Selection.NONE)))) {
                whole.addAll(end.branches().isEmpty() ? texts(end.buses()) : List.of());
                texts(end.branches()).forEach(branch -> texts(end.buses())
                        .forEach(bus -> ends.add(List.of(branch, bus))));
            }
        }
    }

    private static List<String> texts(Selection selection) {
        return selection.items().stream().map(Item::text).toList();
    }

    boolean opens(String substation) {
        return substations.contains(substation);
    }

    boolean measures(SavedPlan.Measurement end) {
        return end.bay().filter(bays::contains).isPresent() || whole.contains(end.substation())
                || whole.contains(end.bus()) || ends.contains(List.of(end.branch(), end.bus()));
    }
}
