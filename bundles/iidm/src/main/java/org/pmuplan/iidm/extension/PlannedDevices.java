package org.pmuplan.iidm.extension;

import com.powsybl.iidm.network.Connectable;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TieLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.pmuplan.InputException;
import org.pmuplan.grid.Bay;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Bill;
import org.pmuplan.plan.PlacementResult;

/** Finds the terminals that a plan measures. */
final class PlannedDevices {

    private PlannedDevices() {
    }

    /** A bill says how many relays a substation gets, not where: they take its last ends. */
    static Map<Terminal, Device> of(Network network, PlacementResult result, Consumer<String> warnings) {
        Grid grid = result.grid();
        Model model = Model.of(result.problem());
        StateModel state = model.stateModels().get(0);
        int[] channels = new int[grid.substations().size()];
        for (Bill bill : result.assessment().bills()) {
            channels[bill.substation()] = bill.measurements() - bill.relays();
        }
        Map<Terminal, Device> devices = new LinkedHashMap<>();
        List<Bay> absent = new ArrayList<>();
        BitSet ends = result.assessment().plan().ends();
        for (int end = ends.nextSetBit(0); end >= 0; end = ends.nextSetBit(end + 1)) {
            int substation = grid.buses().get(grid.busAt(end)).substation();
            Device device = channels[substation]-- > 0 ? Device.PMU : Device.RELAY;
            // The state may have another id for the voltage level.
            Bay bay = Arrays.stream(state.ends(end)).mapToObj(state.grid()::bay).findFirst().orElse(grid.bay(end));
            terminal(network, bay).ifPresentOrElse(found -> devices.put(found, device), () -> absent.add(bay));
        }
        // Among several states, each may lack some of the equipment.
        if (!absent.isEmpty() && (devices.isEmpty() || model.hasOneState())) {
            throw new InputException("the plan measures " + absent.get(0).branch() + ", which network "
                    + network.getId() + " doesn't have at " + absent.get(0).voltageLevel());
        }
        if (!absent.isEmpty()) {
            warnings.accept("network " + network.getId() + " lacks the equipment for " + absent.size()
                    + " of the plan's measurements, so it doesn't record them (" + Words.list(absent) + ")");
        }
        return devices;
    }

    private static Optional<? extends Terminal> terminal(Network network, Bay bay) {
        Identifiable<?> equipment = network.getIdentifiable(bay.branch());
        List<? extends Terminal> all = equipment instanceof TieLine tie
                ? List.of(tie.getTerminal1(), tie.getTerminal2())
                : equipment instanceof Connectable<?> other ? other.getTerminals() : List.of();
        List<? extends Terminal> inLevel = all.stream()
                .filter(end -> end.getVoltageLevel().getId().equals(bay.voltageLevel())).toList();
        return inLevel.stream().filter(end -> inLevel.size() == 1 || all.indexOf(end) + 1 == bay.side()).findFirst();
    }
}
