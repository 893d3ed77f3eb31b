package org.pmuplan.iidm.internal;

import com.powsybl.iidm.network.Injection;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.pmuplan.grid.Apparatus;
import org.pmuplan.grid.EnergySource;

/** A network's generators, converter stations and compensators by their voltage levels, in service or not. */
final class ApparatusIndex {

    /** Importers and files write this or more for "no limit". */
    private static final double NO_RATING = 9999;
    private static final Map<String, EnergySource> SOURCES = Arrays.stream(EnergySource.values())
            .collect(Collectors.toMap(EnergySource::name, source -> source));

    private final Map<VoltageLevel, List<Apparatus>> byLevel = new IdentityHashMap<>();

    ApparatusIndex(Network network) {
        network.getGenerators().forEach(unit -> add(unit, generator(source(unit.getEnergySource().name()),
                unit.getMaxP(), unit.getTargetP())));
        network.getBatteries().forEach(unit -> add(unit, generator(EnergySource.BATTERY, unit.getMaxP(),
                unit.getTargetP())));
        network.getHvdcConverterStations().forEach(station -> add(station, Apparatus.of(Apparatus.Kind.HVDC)));
        network.getStaticVarCompensators().forEach(device -> add(device, Apparatus.of(Apparatus.Kind.FACTS)));
    }

    private static EnergySource source(String name) {
        return SOURCES.getOrDefault(name, EnergySource.OTHER);
    }

    private static Apparatus generator(EnergySource source, double rating, double output) {
        boolean rated = Math.abs(rating) < NO_RATING;
        double megawatts = rated ? rating : output;
        return new Apparatus(Apparatus.Kind.GENERATOR, source, Double.isFinite(megawatts) ? Math.max(0, megawatts) : 0,
                rated);
    }

    /** A level where all is switched off has no bus, so another of its substation stands in. */
    private void add(Injection<?> equipment, Apparatus apparatus) {
        VoltageLevel own = equipment.getTerminal().getVoltageLevel();
        VoltageLevel holder = hasBus(own) ? own : own.getSubstation().flatMap(substation ->
                substation.getVoltageLevelStream().filter(ApparatusIndex::hasBus).findFirst()).orElse(own);
        byLevel.computeIfAbsent(holder, level -> new ArrayList<>()).add(apparatus);
    }

    private static boolean hasBus(VoltageLevel level) {
        return level.getTopologyKind() == TopologyKind.BUS_BREAKER
                || level.getBusView().getBuses().iterator().hasNext();
    }

    /** All that the level has; nothing from the second call on. */
    List<Apparatus> take(VoltageLevel level) {
        return Objects.requireNonNullElse(byLevel.remove(level), List.of());
    }
}
