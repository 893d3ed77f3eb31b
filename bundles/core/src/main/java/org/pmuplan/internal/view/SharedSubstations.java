package org.pmuplan.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Substation;
import org.pmuplan.internal.ints.Groups;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.text.Words;

/** Makes one substation of those that hold the same voltage level in different states. It has the first one's id. */
final class SharedSubstations {

    /** By the id of each member: all of them, in the order in which the states have them. */
    private final Map<String, List<Substation>> groups = new LinkedHashMap<>();

    SharedSubstations(List<Grid> states) {
        Map<String, Integer> indexOfId = new HashMap<>();
        List<Substation> all = new ArrayList<>();
        Map<String, Set<Integer>> holders = new HashMap<>();
        // A study may part a voltage level itself, and that must not join the parts again.
        Set<String> parted = new HashSet<>();
        for (Grid state : states) {
            int[] indices = state.substations().stream().mapToInt(substation -> indexOfId
                    .computeIfAbsent(substation.id(), any -> {
                        all.add(substation);
                        return all.size() - 1;
                    })).toArray();
            Map<String, Integer> here = new HashMap<>();
            for (Bus bus : state.buses()) {
                if (!bus.isFictitious()) {
                    int index = indices[bus.substation()];
                    holders.computeIfAbsent(bus.voltageLevel(), any -> new HashSet<>(2)).add(index);
                    if (here.computeIfAbsent(bus.voltageLevel(), any -> index) != index) {
                        parted.add(bus.voltageLevel());
                    }
                }
            }
        }
        holders.keySet().removeAll(parted);
        Groups joined = new Groups(all.size());
        holders.values().forEach(same -> same.forEach(index -> joined.join(same.iterator().next(), index)));
        for (int[] members : Ints.members(IntStream.range(0, all.size()).map(joined::find).toArray(), all.size())) {
            if (members.length > 1) {
                List<Substation> group = Arrays.stream(members).mapToObj(all::get).toList();
                group.forEach(member -> groups.put(member.id(), group));
            }
        }
    }

    /** A study may go on naming such a substation by any of its ids and names. */
    Grid applyTo(Grid grid) {
        if (grid.substations().stream().noneMatch(substation -> groups.containsKey(substation.id()))) {
            return grid;
        }
        Draft draft = new Draft(grid);
        Map<String, Integer> hosts = new HashMap<>();
        for (int index = 0; index < grid.buses().size(); index++) {
            Bus bus = grid.buses().get(index);
            List<Substation> group = bus.isFictitious() ? null
                    : groups.get(grid.substations().get(bus.substation()).id());
            if (group != null) {
                int host = hosts.computeIfAbsent(group.get(0).id(), any -> bus.substation());
                draft.substations.set(host, group.get(0));
                Stream<String> labels = group.stream().skip(1)
                        .flatMap(other -> Stream.concat(Stream.of(other.id()), other.name().stream()));
                draft.buses.set(index, bus.toBuilder().substation(host)
                        .aliases(Stream.concat(bus.aliases().stream(), labels).distinct().toList()).build());
            }
        }
        return draft.toGrid();
    }

    Optional<String> note() {
        List<String> sites = groups.values().stream().distinct()
                .map(group -> group.stream().map(Substation::id).collect(Collectors.joining(" = "))).toList();
        return sites.isEmpty() ? Optional.empty() : Optional.of("substations that hold the same voltage level in"
                + " different states count as one, under the first id: " + Words.count(sites.size(), "site", "sites")
                + " (" + Words.list(sites) + ")");
    }
}
