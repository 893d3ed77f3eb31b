package org.pmuplan.formats.internal.write;

import java.util.List;
import java.util.stream.IntStream;
import org.pmuplan.plan.Compliance;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Stage;
import org.pmuplan.study.Item;

/** Each rule of a programme, with how far each step meets it. */
final class ComplianceJson {

    private ComplianceJson() {
    }

    static List<JsonObject> of(PlacementResult result) {
        List<Stage> stages = result.stages();
        return IntStream.range(0, stages.isEmpty() ? 0 : stages.get(0).compliance().size()).mapToObj(index -> {
            Compliance rule = stages.get(0).compliance().get(index);
            return new JsonObject().put("requirement", rule.requirement()).put("date", rule.date())
                    .put("items", rule.items().items().stream().map(Item::text).toList())
                    .put("steps", stages.stream().map(stage -> step(stage, stage.compliance().get(index))).toList());
        }).toList();
    }

    private static JsonObject step(Stage stage, Compliance rule) {
        return new JsonObject().put("step", stage.name()).put("due", rule.isDue()).put("met", rule.met())
                .put("of", rule.subjects());
    }
}
