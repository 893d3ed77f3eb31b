package org.pmuplan.benchmark;

import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import com.powsybl.iidm.network.VoltageLevel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Copies of a bus-branch network's topology in a ring, with five tie lines between neighbours. Each copy lists its
 * substations in another order, so that the solver cannot recognise the pieces of one copy in the next.
 */
final class TenCopies {

    private static final int TIE_LINES = 5;

    private TenCopies() {
    }

    static Network of(Network original, int copies) {
        Network network = Network.create(original.getId() + "x" + copies, "copies");
        Random random = new Random(0);
        for (int copy = 0; copy < copies; copy++) {
            String prefix = copy + ":";
            List<Substation> substations = new ArrayList<>(original.getSubstationStream().toList());
            Collections.shuffle(substations, random);
            substations.forEach(substation -> copy(substation, prefix, network));
            original.getLines().forEach(line -> addLine(network, prefix + line.getId(),
                    prefix + busId(line.getTerminal1()), prefix + busId(line.getTerminal2())));
        }
        double highest = original.getVoltageLevelStream().mapToDouble(VoltageLevel::getNominalV)
                .filter(kv -> kv < 500).max().orElseThrow();
        List<String> backbone = original.getLineStream().map(Branch::getTerminal1)
                .filter(terminal -> terminal.getVoltageLevel().getNominalV() == highest).map(TenCopies::busId).toList();
        for (int tie = 0; copies > 1 && tie < copies * TIE_LINES; tie++) {
            addLine(network, "TIE-" + tie, tie % copies + ":" + backbone.get(random.nextInt(backbone.size())),
                    (tie + 1) % copies + ":" + backbone.get(random.nextInt(backbone.size())));
        }
        return network;
    }

    private static void copy(Substation original, String prefix, Network network) {
        Substation substation = network.newSubstation().setId(prefix + original.getId()).add();
        for (VoltageLevel level : original.getVoltageLevels()) {
            VoltageLevel copy = substation.newVoltageLevel().setId(prefix + level.getId())
                    .setNominalV(level.getNominalV()).setTopologyKind(TopologyKind.BUS_BREAKER).add();
            for (Bus bus : level.getBusBreakerView().getBuses()) {
                String id = prefix + bus.getId();
                copy.getBusBreakerView().newBus().setId(id).add();
                if (bus.getLoads().iterator().hasNext() || bus.getGenerators().iterator().hasNext()) {
                    copy.newLoad().setId(id + ":load").setBus(id).setP0(0).setQ0(0).add();
                }
            }
        }
        for (TwoWindingsTransformer transformer : original.getTwoWindingsTransformers()) {
            substation.newTwoWindingsTransformer().setId(prefix + transformer.getId()).setR(0).setX(1)
                    .setBus1(prefix + busId(transformer.getTerminal1()))
                    .setBus2(prefix + busId(transformer.getTerminal2())).add();
        }
    }

    private static void addLine(Network network, String id, String from, String to) {
        network.newLine().setId(id).setBus1(from).setBus2(to).setR(0).setX(1).add();
    }

    private static String busId(Terminal terminal) {
        return terminal.getBusBreakerView().getConnectableBus().getId();
    }
}
