package org.pmuplan.iidm.internal;

import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Injection;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.iidm.network.TieLine;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.iidm.internal.powsybl.Equivalents;
import org.pmuplan.internal.protection.Switchgear;
import org.pmuplan.internal.reading.PropertyNames;
import org.pmuplan.internal.text.Words;

/** Translates a network's working variant into a grid. It knows nothing of studies, and keeps buses with no branch. */
final class GridLoader {

    private final Network network;
    private final Grid.Builder grid;
    private final BusLoader buses;
    private final Borders borders;
    /** A reduced model may have no other branch, and there is then nothing else to plan on. */
    private final boolean onlyEquivalents;
    private final List<String> disconnected = new ArrayList<>();
    private final List<String> loops = new ArrayList<>();
    private final List<String> equivalents = new ArrayList<>();
    /** For each end; null at a bus that the network doesn't have. */
    private final List<@Nullable Terminal> terminals = new ArrayList<>();
    /** Each adds a branch that is open, as if it were closed. */
    private final List<Runnable> closings = new ArrayList<>();
    private final Grid inService;

    GridLoader(Network network) {
        this.network = network;
        DeadEnds deadEnds = new DeadEnds(network);
        Injections injections = new Injections(network, deadEnds);
        grid = Grid.builder(network.getId()).records(new NetworkRecords(network, injections::add).report());
        injections.finish(network);
        network.getProperty(PropertyNames.NOTES, "").lines().filter(line -> !line.isBlank()).forEach(grid::note);
        buses = new BusLoader(network, grid, injections, deadEnds);
        borders = new Borders(network);
        onlyEquivalents = network.getLineStream().allMatch(Equivalents::include) && network.getLineCount() > 0
                && network.getLineCount() == network.getBranchCount() && Ties.unpairedHalves(network).isEmpty()
                && network.getThreeWindingsTransformerCount() == 0;
        addBranches();
        addNotes(deadEnds);
        inService = grid.build();
    }

    Grid grid() {
        return inService;
    }

    /** Where the breakers lie in {@link #grid()}. */
    Switchgear switchgear() {
        Map<Terminal, Integer> ends = new IdentityHashMap<>();
        IntStream.range(0, 2 * inService.branches().size()).forEach(end -> ends.put(terminals.get(end), end));
        return LevelSections.of(network, inService, ends);
    }

    /** The grid with its open branches in service, each at some bus of the right voltage level. */
    Grid withOpenBranches() {
        closings.forEach(Runnable::run);
        closings.clear();
        return grid.build();
    }

    private void addBranches() {
        for (Line line : network.getLines()) {
            add(line, Branch.Kind.LINE, names(line));
        }
        for (TieLine line : network.getTieLines()) {
            List<String> aliases = new ArrayList<>(names(line));
            for (Terminal end : List.of(line.getTerminal1(), line.getTerminal2())) {
                Identifiable<?> half = end.getConnectable();
                aliases.add(half.getId());
                aliases.addAll(names(half));
            }
            add(line, Branch.Kind.TIE_LINE, aliases);
        }
        for (TwoWindingsTransformer transformer : network.getTwoWindingsTransformers()) {
            add(transformer, Branch.Kind.TRANSFORMER, names(transformer));
        }
        network.getThreeWindingsTransformers().forEach(this::addLegs);
        Ties.unpairedHalves(network).forEach(this::addUnpaired);
    }

    private void addNotes(DeadEnds deadEnds) {
        if (onlyEquivalents) {
            grid.note("every branch is an equivalent, which no device can measure; the plan takes them for real lines");
        } else if (!equivalents.isEmpty()) {
            grid.note(Words.count(equivalents.size(), "equivalent branch counts as injections at its",
                    "equivalent branches count as injections at their") + " ends, since no device can measure one ("
                    + Words.list(equivalents) + ")");
        }
        if (!deadEnds.ids.isEmpty()) {
            grid.note(Words.count(deadEnds.ids.size(), "node has", "nodes have") + " no busbar and nothing but one"
                    + " branch, behind an open switch; that branch counts as open there (" + Words.list(deadEnds.ids)
                    + ")");
        }
        note(disconnected, "branch that is not connected at both ends is",
                "branches that are not connected at both ends are");
        note(loops, "branch with both ends on one bus is", "branches with both ends on one bus are");
        if (network.getHvdcLineCount() > 0) {
            grid.note(Words.count(network.getHvdcLineCount(), "HVDC line is", "HVDC lines are")
                    + " no branch: a converter station counts as an injection");
        }
    }

    private static List<String> names(Identifiable<?> equipment) {
        return equipment.getOptionalName().map(List::of).orElse(List.of());
    }

    private void add(Branch.Builder branch, Terminal one, @Nullable Terminal two) {
        grid.add(branch.build());
        terminals.add(one);
        terminals.add(two);
    }

    private void add(com.powsybl.iidm.network.Branch<?> branch, Branch.Kind kind, List<String> aliases) {
        if (branch instanceof TieLine tie ? Ties.isEquivalent(tie) : Equivalents.include(branch) && !onlyEquivalents) {
            equivalents.add(branch.getId());
            return;
        }
        Terminal one = branch.getTerminal1();
        Terminal two = branch.getTerminal2();
        int from = buses.indexOf(one);
        int to = buses.indexOf(two);
        if (from >= 0 && to >= 0 && from != to) {
            add(between(branch, kind, from, to).aliases(aliases), one, two);
            return;
        }
        (from < 0 || to < 0 ? disconnected : loops).add(branch.getId());
        closings.add(() -> {
            int near = buses.closestTo(one);
            int far = buses.closestTo(two);
            add(between(branch, kind, near, far == near ? buses.addSpare(two.getVoltageLevel()) : far).aliases(aliases),
                    one, two);
        });
    }

    private Branch.Builder between(Identifiable<?> branch, Branch.Kind kind, int from, int to) {
        boolean crosses = kind == Branch.Kind.LINE
                && borders.areCrossedBy((Line) branch, buses.get(from), buses.get(to));
        return Branch.builder(branch.getId(), from, to).kind(crosses ? Branch.Kind.TIE_LINE : kind);
    }

    private void addUnpaired(Injection<?> half) {
        if (Equivalents.include(half)) {
            equivalents.add(half.getId());
        } else if (buses.indexOf(half.getTerminal()) < 0) {
            disconnected.add(half.getId());
            closings.add(() -> addToBoundary(half));
        } else {
            addToBoundary(half);
        }
    }

    /** Our half of a tie line leads to a fictitious bus, at which the neighbour injects. */
    private void addToBoundary(Injection<?> half) {
        int from = buses.closestTo(half.getTerminal());
        int boundary = buses.add(beside(from, half.getId() + "_boundary").build());
        add(Branch.builder(half.getId(), from, boundary).kind(Branch.Kind.TIE_LINE).aliases(names(half)),
                half.getTerminal(), null);
    }

    private Bus.Builder beside(int bus, String id) {
        return Bus.builder(id).nominalKv(buses.get(bus).nominalKv()).position(buses.get(bus).position().orElse(null));
    }

    private void addLegs(ThreeWindingsTransformer transformer) {
        if (Equivalents.include(transformer)) {
            equivalents.add(transformer.getId());
            return;
        }
        List<Terminal> windings = transformer.getLegStream().map(ThreeWindingsTransformer.Leg::getTerminal).toList();
        List<Terminal> connected = windings.stream().filter(winding -> buses.indexOf(winding) >= 0).toList();
        if (connected.size() < 2) {
            disconnected.add(transformer.getId());
            closings.add(() -> {
                int star = addStar(transformer, windings.get(0));
                windings.forEach(winding -> addLeg(transformer, winding, star));
            });
            return;
        }
        int star = addStar(transformer, connected.get(0));
        for (Terminal winding : windings) {
            if (connected.contains(winding)) {
                addLeg(transformer, winding, star);
            } else {
                disconnected.add(legId(transformer, winding));
                closings.add(() -> addLeg(transformer, winding, star));
            }
        }
    }

    private int addStar(ThreeWindingsTransformer transformer, Terminal first) {
        return buses.add(beside(buses.closestTo(first), transformer.getId() + "_star").injection(false).build());
    }

    private static String legId(ThreeWindingsTransformer transformer, Terminal winding) {
        return transformer.getId() + "_leg" + transformer.getSide(winding).getNum();
    }

    private void addLeg(ThreeWindingsTransformer transformer, Terminal winding, int star) {
        add(Branch.builder(legId(transformer, winding), buses.closestTo(winding), star).equipment(transformer.getId())
                .aliases(names(transformer)).kind(Branch.Kind.TRANSFORMER_LEG)
                .winding(transformer.getSide(winding).getNum()), winding, null);
    }

    private void note(List<String> leftOut, String one, String many) {
        if (!leftOut.isEmpty()) {
            grid.note(Words.count(leftOut.size(), one, many) + " left out (" + Words.list(leftOut) + ")");
        }
    }
}
