package org.pmuplan.iidm.internal;

import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pmuplan.iidm.internal.powsybl.Equivalents;
import org.pmuplan.internal.reading.PropertyNames;

/** Finds the bus-view buses at which a current may flow that no branch of the grid carries. */
final class Injections {

    /** With all their buses. */
    private final Set<VoltageLevel> levels;
    private final Set<Bus> buses = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Switchyard switchyard;
    private final List<Terminal> switchedOff = new ArrayList<>();

    /** Call {@link #add} for all equipment, and then {@link #finish}. */
    Injections(Network network, DeadEnds deadEnds) {
        levels = Collections.newSetFromMap(new IdentityHashMap<>(network.getVoltageLevelCount()));
        switchyard = new Switchyard(deadEnds, buses::add);
    }

    void add(Connectable<?> equipment) {
        if (injects(equipment)) {
            for (Terminal terminal : equipment.getTerminals()) {
                VoltageLevel level = terminal.getVoltageLevel();
                if (level.getTopologyKind() == TopologyKind.BUS_BREAKER
                        && level.getBusBreakerView().getBusCount() == 1) {
                    levels.add(level);
                } else if (!switchyard.reachOwnBus(terminal)) {
                    switchedOff.add(terminal);
                }
            }
        }
    }

    void finish(Network network) {
        // Following the switches is slow, and most such equipment lies where every bus has an injection already.
        switchedOff.stream().filter(end -> !end.getVoltageLevel().getBusView().getBusStream().allMatch(buses::contains))
                .forEach(switchyard::reachFrom);
        for (VoltageLevel level : network.getVoltageLevels()) {
            if (levels.contains(level) || isMarked(level)) {
                levels.add(level);
            } else if (level.getTopologyKind() == TopologyKind.BUS_BREAKER) {
                addAtConfiguredBuses(level);
            } else {
                addAtNodes(level);
            }
        }
    }

    boolean at(VoltageLevel level, @Nullable Bus bus) {
        return bus != null && (levels.contains(level) || !buses.isEmpty() && buses.contains(bus));
    }

    /** Lists what doesn't inject, so that a kind of equipment that a later PowSyBl adds errs on the safe side. */
    private static boolean injects(Connectable<?> equipment) {
        return switch (equipment.getType()) {
            case BUSBAR_SECTION, SHUNT_COMPENSATOR, GROUND -> false;
            case LINE, TWO_WINDINGS_TRANSFORMER, THREE_WINDINGS_TRANSFORMER -> Equivalents.include(equipment);
            default -> !Ties.isMeasurableHalf(equipment);
        };
    }

    private static boolean isMarked(Identifiable<?> element) {
        return element.hasProperty(PropertyNames.INJECTION);
    }

    /** Whether the bus itself tells of one, with no equipment. */
    static boolean areWrittenOn(Bus configured) {
        return isMarked(configured) || flows(configured.getFictitiousP0()) || flows(configured.getFictitiousQ0());
    }

    private void addAtConfiguredBuses(VoltageLevel level) {
        for (Bus bus : level.getBusBreakerView().getBuses()) {
            if (areWrittenOn(bus)) {
                switchyard.reachFrom(bus);
            }
        }
    }

    private void addAtNodes(VoltageLevel level) {
        VoltageLevel.NodeBreakerView view = level.getNodeBreakerView();
        boolean mayBeMarked = level.hasProperty();
        for (int node : view.getNodes()) {
            if (flows(view.getFictitiousP0(node)) || flows(view.getFictitiousQ0(node))
                    || mayBeMarked && level.hasProperty(PropertyNames.INJECTION_AT_NODE + node)) {
                switchyard.reachFrom(level, node);
            }
        }
    }

    /** NaN stands for no value. */
    private static boolean flows(double power) {
        return Math.abs(power) > 0;
    }
}
