package org.pmuplan.internal.handover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.plan.Compliance;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Section;
import org.pmuplan.plan.Stage;
import org.pmuplan.study.Item;

/** A programme's rules against its steps, for people. */
public final class ComplianceTable {

    private ComplianceTable() {
    }

    /** Empty for any other result. */
    public static Optional<Section> of(PlacementResult result) {
        List<Stage> stages = result.stages();
        if (stages.isEmpty() || stages.get(0).compliance().isEmpty()) {
            return Optional.empty();
        }
        List<String> columns = new ArrayList<>(List.of("rule", "for", "date"));
        stages.forEach(stage -> columns.add("end of " + stage.name()));
        List<List<Object>> rows = new ArrayList<>();
        for (Compliance rule : stages.get(0).compliance()) {
            List<Object> row = new ArrayList<>(List.of(rule.requirement(), subjects(rule), rule.date()));
            stages.forEach(stage -> row.add(cell(stage.compliance().get(rows.size()))));
            rows.add(row);
        }
        return Optional.of(Section.of("compliance", "Compliance by step")
                .withTable(new Section.Table("rules", columns, rows)));
    }

    private static String subjects(Compliance rule) {
        List<Item> items = rule.items().items();
        return items.isEmpty() ? "the whole grid"
                : items.get(0) + (items.size() == 1 ? "" : " and " + (items.size() - 1) + " more");
    }

    private static String cell(Compliance rule) {
        String count = rule.met() + " of " + rule.subjects();
        if (rule.isDue()) {
            return count + (rule.met() == rule.subjects() ? ", met" : ", NOT MET");
        }
        return rule.requirement().equals(StudyKeys.PROHIBITED.name()) ? "lifted" : count;
    }
}
