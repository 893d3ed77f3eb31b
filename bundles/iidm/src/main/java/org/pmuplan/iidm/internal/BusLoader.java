package org.pmuplan.iidm.internal;

import com.powsybl.iidm.network.Area;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.BusbarSection;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.SubstationPosition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Position;

/** Adds a network's substations and bus-view buses to a grid. */
final class BusLoader {

    private static final List<String> NUMBER_PREFIXES = List.of("BUS-", "B");

    private final Grid.Builder grid;
    private final List<org.pmuplan.grid.Bus> added = new ArrayList<>();
    private final Map<Bus, Integer> indexOfBus;
    private final Map<Substation, Integer> indexOfSubstation;
    private final Set<Bus> withInjection;

    BusLoader(Network network, Grid.Builder grid) {
        this.grid = grid;
        indexOfBus = new IdentityHashMap<>(network.getVoltageLevelCount());
        indexOfSubstation = new IdentityHashMap<>(network.getSubstationCount());
        withInjection = Collections.newSetFromMap(new IdentityHashMap<>(network.getVoltageLevelCount()));
        for (Connectable<?> equipment : network.getConnectables()) {
            if (injects(equipment)) {
                for (Terminal terminal : equipment.getTerminals()) {
                    // Equipment that is switched off today may inject tomorrow.
                    Bus bus = terminal.getBusView().getBus();
                    withInjection.add(bus != null ? bus : terminal.getBusView().getConnectableBus());
                }
            }
        }
        for (VoltageLevel level : network.getVoltageLevels()) {
            addBuses(level);
        }
    }

    /** Lists what doesn't inject, so that a kind of equipment that a later PowSyBl adds errs on the safe side. */
    private static boolean injects(Connectable<?> equipment) {
        return switch (equipment.getType()) {
            case LINE, TWO_WINDINGS_TRANSFORMER, THREE_WINDINGS_TRANSFORMER, BUSBAR_SECTION, SHUNT_COMPENSATOR,
                    GROUND -> false;
            default -> !(equipment instanceof DanglingLine half && half.isPaired());
        };
    }

    /** -1 where the terminal is disconnected. */
    int indexOf(Terminal terminal) {
        return indexOfBus.getOrDefault(terminal.getBusView().getBus(), -1);
    }

    org.pmuplan.grid.Bus get(int index) {
        return added.get(index);
    }

    int add(org.pmuplan.grid.Bus bus) {
        added.add(bus);
        return grid.add(bus);
    }

    private void addBuses(VoltageLevel level) {
        org.pmuplan.grid.Bus.Builder shared = describe(level);
        if (level.getTopologyKind() == TopologyKind.BUS_BREAKER) {
            addConfiguredBuses(level, shared);
            return;
        }
        for (Bus bus : level.getBusView().getBuses()) {
            List<String> aliases = new ArrayList<>(level.getOptionalName().stream().toList());
            for (BusbarSection section : level.getNodeBreakerView().getBusbarSections()) {
                if (section.getTerminal().getBusView().getBus() == bus) {
                    aliases.add(section.getId());
                    section.getOptionalName().ifPresent(aliases::add);
                }
            }
            indexOfBus.put(bus, add(shared.id(bus.getId()).name(bus.getOptionalName().orElse(null)).aliases(aliases)
                    .injection(withInjection.contains(bus)).build()));
        }
    }

    /** A bus takes the id of its first configured bus. One with nothing connected is added too, to be counted. */
    private void addConfiguredBuses(VoltageLevel level, org.pmuplan.grid.Bus.Builder shared) {
        List<Bus> configured = new ArrayList<>(2);
        List<@Nullable Bus> merged = new ArrayList<>(2);
        for (Bus bus : level.getBusBreakerView().getBuses()) {
            configured.add(bus);
            merged.add(level.getBusView().getMergedBus(bus.getId()));
        }
        for (int first = 0; first < configured.size(); first++) {
            Bus bus = merged.get(first);
            if (bus != null && indexOfBus.containsKey(bus)) {
                continue;
            }
            List<String> aliases = new ArrayList<>(4);
            addNumber(configured.get(first).getId(), aliases);
            level.getOptionalName().ifPresent(aliases::add);
            if (bus != null) {
                aliases.add(bus.getId());
                for (int other = first + 1; other < configured.size(); other++) {
                    if (merged.get(other) == bus) {
                        aliases.add(configured.get(other).getId());
                        addNumber(configured.get(other).getId(), aliases);
                        configured.get(other).getOptionalName().ifPresent(aliases::add);
                    }
                }
            }
            int index = add(shared.id(configured.get(first).getId()).aliases(aliases)
                    .name(configured.get(first).getOptionalName().orElse(null))
                    .injection(bus != null && withInjection.contains(bus)).build());
            if (bus != null) {
                indexOfBus.put(bus, index);
            }
        }
    }

    /** The importers of the numbered formats put a prefix before each bus's number. */
    private static void addNumber(String id, List<String> aliases) {
        int digits = id.length();
        while (digits > 0 && Character.isDigit(id.charAt(digits - 1))) {
            digits--;
        }
        if (digits < id.length() && NUMBER_PREFIXES.contains(id.substring(0, digits))) {
            aliases.add(id.substring(digits));
        }
    }

    private org.pmuplan.grid.Bus.Builder describe(VoltageLevel level) {
        org.pmuplan.grid.Bus.Builder bus = org.pmuplan.grid.Bus.builder(level.getId()).nominalKv(level.getNominalV());
        List<String> areas = new ArrayList<>(2);
        for (Area area : level.getAreas()) {
            areas.add(area.getId());
            area.getOptionalName().ifPresent(areas::add);
        }
        areas.sort(null);
        bus.areas(areas);
        Substation substation = level.getNullableSubstation();
        if (substation != null) {
            bus.country(substation.getNullableCountry() == null ? null : substation.getNullableCountry().name());
            SubstationPosition position = substation.getExtension(SubstationPosition.class);
            if (position != null) {
                bus.position(new Position(position.getCoordinate().getLatitude(),
                        position.getCoordinate().getLongitude()));
            }
            if (!level.isFictitious()) {
                bus.substation(indexOfSubstation.computeIfAbsent(substation, key -> grid.add(
                        org.pmuplan.grid.Substation.of(key.getId()).withName(key.getOptionalName().orElse(null)))));
            }
        }
        return bus;
    }
}
