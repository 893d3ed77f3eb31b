package org.pmuplan.iidm.internal;

import com.powsybl.iidm.network.Area;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.VoltageLevel;
import java.util.HashSet;
import java.util.Set;
import org.pmuplan.grid.Bus;

/** Tells which lines lead to another country or area. */
final class Borders {

    private final Set<String> declared = new HashSet<>();
    private final boolean severalAreas;

    Borders(Network network) {
        severalAreas = network.getAreaCount() > 1;
        network.getAreaStream().flatMap(Area::getAreaBoundaryStream).forEach(boundary ->
                boundary.getTerminal().ifPresent(terminal -> declared.add(terminal.getConnectable().getId())));
    }

    /** The buses at its ends tell most, and are far quicker to reach than the network's substations and areas. */
    boolean areCrossedBy(Line line, Bus one, Bus two) {
        return one.country().isPresent() && two.country().isPresent() && !one.country().equals(two.country())
                || severalAreas && !one.areas().equals(two.areas())
                && inDifferentAreas(line.getTerminal1().getVoltageLevel(), line.getTerminal2().getVoltageLevel())
                || !declared.isEmpty() && declared.contains(line.getId());
    }

    /** Only areas of one type exclude each other: a control area may overlap a bidding zone. */
    private static boolean inDifferentAreas(VoltageLevel one, VoltageLevel two) {
        for (Area area : one.getAreas()) {
            for (Area other : two.getAreas()) {
                if (other != area && other.getAreaType().equals(area.getAreaType())) {
                    return true;
                }
            }
        }
        return false;
    }
}
