package org.pmuplan.internal.handover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pmuplan.grid.Branch;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Substation;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Bill;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Stage;
import org.pmuplan.study.PmuModel;

/** For one substation: which bay goes to which channel of which of the devices on its bill. */
public record WorkOrder(Bill bill, Substation substation, List<Wire> wires) {

    /**
     * One new measurement.
     *
     * @param device such as "PMU 2" or "Relay 1"
     * @param towards the substation at the other end, or the other voltage of a transformer
     * @param step empty without a roll-out
     */
    public record Wire(int end, String device, String model, int channel, Branch branch, Bus bus, String towards,
                       String step) {
    }

    public static List<WorkOrder> of(PlacementResult result) {
        Grid grid = result.grid();
        // The channels of one PMU then lie in one switchyard, as far as they can.
        Map<Integer, List<Integer>> ends = result.assessment().plan().ends().stream().boxed()
                .sorted(Comparator.comparingInt((Integer end) -> stepOf(result, end))
                        .thenComparingDouble(end -> -grid.buses().get(grid.busAt(end)).nominalKv())
                        .thenComparingInt(grid::busAt)
                        .thenComparing(end -> grid.branches().get(Grid.branchOf(end)).id()))
                .collect(Collectors.groupingBy(end -> grid.buses().get(grid.busAt(end)).substation()));
        return result.assessment().bills().stream().map(bill -> new WorkOrder(bill,
                grid.substations().get(bill.substation()),
                wires(result, bill, ends.getOrDefault(bill.substation(), List.of())))).toList();
    }

    /** Each opening has devices of its own, whose numbers go on from those of the one before. */
    private static List<Wire> wires(PlacementResult result, Bill bill, List<Integer> ends) {
        if (bill.openings() == 1) {
            return wires(result, bill, ends, 0, 0);
        }
        List<Wire> wires = new ArrayList<>();
        int pmus = 0;
        int relays = 0;
        for (Stage stage : result.stages()) {
            List<Integer> own = ends.stream().filter(stage.opened()::measures).toList();
            Bill part = Model.of(result.problem()).prices().bill(bill.substation(), own.size());
            wires.addAll(wires(result, part, own, pmus, relays));
            pmus += part.pmus();
            relays += part.relays();
        }
        return wires;
    }

    private static List<Wire> wires(PlacementResult result, Bill bill, List<Integer> ends, int earlierPmus,
            int earlierRelays) {
        // Line relays go to lines, where there are enough.
        List<Integer> linesLast = ends.stream().sorted(Comparator.comparing(end ->
                !result.grid().branches().get(Grid.branchOf(end)).isTransformer())).toList();
        List<Integer> onRelays = linesLast.subList(ends.size() - bill.relays(), ends.size());
        Iterator<Integer> onPmus = ends.stream().filter(end -> !onRelays.contains(end)).iterator();
        List<Wire> wires = new ArrayList<>();
        List<PmuModel> pmus = bill.pmuModels().entrySet().stream()
                .flatMap(each -> Collections.nCopies(each.getValue(), each.getKey()).stream()).toList();
        for (int pmu = 0; pmu < pmus.size(); pmu++) {
            for (int channel = 1; channel <= pmus.get(pmu).channels() && onPmus.hasNext(); channel++) {
                wires.add(wire(result, onPmus.next(), "PMU " + (earlierPmus + pmu + 1), pmus.get(pmu).name(),
                        channel));
            }
        }
        for (int relay = 0; relay < onRelays.size(); relay++) {
            wires.add(wire(result, onRelays.get(relay), "Relay " + (earlierRelays + relay + 1), "Line relay", 1));
        }
        return wires;
    }

    private static Wire wire(PlacementResult result, int end, String device, String model, int channel) {
        Grid grid = result.grid();
        Branch branch = grid.branches().get(Grid.branchOf(end));
        Bus bus = grid.buses().get(grid.busAt(end));
        Bus far = grid.buses().get(grid.farBus(end));
        String towards = branch.kind() == Branch.Kind.TRANSFORMER_LEG ? "transformer, winding " + branch.winding()
                : branch.isTransformer() ? "transformer"
                + (far.nominalKv() == bus.nominalKv() ? "" : " to " + Words.number(far.nominalKv()) + " kV")
                : far.isFictitious() ? far.voltageLevel() : Names.of(grid, far.substation());
        return new Wire(end, device, model, channel, branch, bus, towards, Names.stepOf(result, end).orElse(""));
    }

    private static int stepOf(PlacementResult result, int end) {
        return (int) result.stages().stream().filter(stage -> !stage.assessment().plan().measures(end)).count();
    }

    /** Those in which it is wired, such as "2027 | 2029"; empty without steps. */
    public String steps() {
        return wires.stream().map(Wire::step).distinct().collect(Collectors.joining(" | "));
    }

    /** What to bring, such as "2 x 6-channel PMU, 1 line relay". */
    public String supplies() {
        List<String> parts = new ArrayList<>();
        bill.pmuModels().forEach((model, count) -> parts.add(count + " x " + model.name()));
        if (bill.relays() > 0) {
            parts.add(Words.count(bill.relays(), "line relay", "line relays"));
        }
        if (bill.concentrators() > 0) {
            parts.add("1 data concentrator");
        }
        return parts.isEmpty() ? "nothing, since every bay is measured already" : String.join(", ", parts);
    }
}
