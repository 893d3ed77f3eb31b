package org.pmuplan.internal.lookup;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pmuplan.grid.Bay;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Yard;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.GivenPlan;

/** A given plan's bays in a grid that may have renamed their voltage levels or their substations. */
final class FoundBays {

    /** None for a bay that is gone. */
    final Map<Bay, int[]> ends = new LinkedHashMap<>();
    private final Set<String> moves = new LinkedHashSet<>();
    private final Set<String> left = new HashSet<>();

    FoundBays(GivenPlan given, Grid grid) {
        List<Bay> bays = given.bays().stream().distinct().toList();
        if (bays.isEmpty()) {
            return;
        }
        BitSet renamed = new BitSet();
        int[][] found = new BayIndex(grid).findAll(bays.stream()
                .map(bay -> new BayIndex.Wanted(bay, given.yards().get(bay))).toList(), renamed::set);
        Set<String> stayed = new HashSet<>();
        for (int index = 0; index < found.length; index++) {
            Bay bay = bays.get(index);
            Yard was = given.yards().get(bay);
            ends.put(bay, found[index]);
            if (was != null && found[index].length > 0) {
                String now = grid.yard(found[index][0]).substation();
                if (renamed.get(index)) {
                    moves.add(bay.voltageLevel() + " is now " + grid.bay(found[index][0]).voltageLevel());
                }
                if (now.strip().equals(was.substation().strip())) {
                    stayed.add(was.substation().strip());
                } else {
                    left.add(was.substation().strip());
                    moves.add(bay.voltageLevel() + " of " + was.substation() + " is now in " + now);
                }
            }
        }
        left.removeAll(stayed);
    }

    /** Whether all that is found of this substation's bays now lies in others. */
    boolean haveLeft(String substation) {
        return left.contains(substation.strip());
    }

    List<String> notes() {
        return moves.isEmpty() ? List.of() : List.of("a bay counts as the same where its voltage level or its"
                + " substation keeps its id (" + Words.list(List.copyOf(moves)) + ")");
    }
}
