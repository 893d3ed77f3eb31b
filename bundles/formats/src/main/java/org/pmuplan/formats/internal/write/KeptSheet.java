package org.pmuplan.formats.internal.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pmuplan.formats.internal.read.WorkbookPlan;
import org.pmuplan.grid.Bay;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Yard;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;

/** The bays of the plans that a result has kept, so that keeping its workbook keeps these too. */
final class KeptSheet {

    private record Kept(Bay bay, Optional<Yard> yard, String step) {
    }

    private KeptSheet() {
    }

    static Optional<SheetRows> of(PlacementResult result) {
        Model model = Model.of(result.problem());
        List<GivenPlan> plans = result.study().keep();
        Map<Bay, Kept> rows = new LinkedHashMap<>();
        for (int index = 0; index < plans.size(); index++) {
            GivenPlan plan = plans.get(index);
            String step = plan.step().filter(any -> result.study().through().isPresent()).orElse("");
            // Also those that this grid lacks, since a later one may have them again.
            plan.bays().forEach(bay -> rows.putIfAbsent(bay, new Kept(bay, Optional.ofNullable(plan.yards().get(bay)),
                    step)));
            if (plan.measurements().filter(List::isEmpty).isEmpty()) {
                Grid grid = model.grid();
                for (int end : model.stateModels().get(0).siteList().existing.keptBy(index)) {
                    rows.putIfAbsent(grid.bay(end), new Kept(grid.bay(end), Optional.of(grid.yard(end)), step));
                }
            }
        }
        Map<String, Function<Kept, Object>> columns = new LinkedHashMap<>();
        columns.put("Substation", row -> row.yard().map(Yard::substation).orElse(""));
        columns.put("kV", row -> row.yard().<Object>map(Yard::kv).filter(kv -> !kv.equals(0.0)).orElse(""));
        columns.put("Voltage level", row -> row.bay().voltageLevel());
        columns.put("Branch", row -> row.bay().branch());
        columns.put("Side", row -> Lookups.side(row.bay()).<Object>map(side -> side).orElse(""));
        columns.put("Step", Kept::step);
        return rows.isEmpty() ? Optional.empty()
                : Optional.of(new SheetRows(WorkbookPlan.KEPT, true).table(columns, List.copyOf(rows.values())));
    }
}
