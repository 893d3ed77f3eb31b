package org.pmuplan.internal.protection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.ints.Ints;

/**
 * Where the breakers lie inside the buses of a grid as it was loaded. It travels as that grid's
 * {@link Grid#attachment attachment}. A real bus that it leaves out has a breaker at each branch end. A fictitious one,
 * such as a tee point or a star bus, has none.
 */
public record Switchgear(Map<Integer, List<Section>> sectionsOfBus) {

    public static Switchgear of(Grid loaded) {
        return loaded.attachment(Switchgear.class).orElseGet(() -> new Switchgear(Map.of()));
    }

    /** Whether a fault on one of its branches leaves the bus as it is, as far as is plain without a closer look. */
    boolean shields(Grid loaded, int bus) {
        return !loaded.buses().get(bus).isFictitious() && !sectionsOfBus.containsKey(bus);
    }

    /** Whether the end lies alone behind one breaker, with a busbar on its other side. */
    boolean hasOwnBreaker(Grid loaded, int end) {
        int bus = loaded.busAt(end);
        List<Section> sections = sectionsOfBus.get(bus);
        if (sections == null || loaded.buses().get(bus).isFictitious()) {
            return shields(loaded, bus);
        }
        for (Section section : sections) {
            if (section.ends().length == 1 && section.ends()[0] == end) {
                return section.busbars().isEmpty() && section.neighbours().length == 1
                        && !sections.get(section.neighbours()[0]).busbars().isEmpty();
            }
        }
        return false;
    }

    List<Section> sections(Grid loaded, int bus) {
        List<Section> known = sectionsOfBus.get(bus);
        return known == null ? assumed(loaded.buses().get(bus), loaded.endsAt(bus)) : known;
    }

    private static List<Section> assumed(Bus bus, int[] ends) {
        List<Section.Busbar> busbars = (bus.busbars().isEmpty() ? List.of(bus.id()) : bus.busbars()).stream()
                .map(id -> new Section.Busbar(id, List.of())).toList();
        if (bus.isFictitious()) {
            return List.of(new Section(busbars, false, ends, Ints.NONE));
        }
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(busbars, false, Ints.NONE, IntStream.rangeClosed(1, ends.length).toArray()));
        for (int end : ends) {
            sections.add(new Section(List.of(), false, new int[] {end}, new int[] {0}));
        }
        return sections;
    }
}
