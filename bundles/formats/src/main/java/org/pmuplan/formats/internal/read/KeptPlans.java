package org.pmuplan.formats.internal.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pmuplan.formats.internal.syntax.Column;
import org.pmuplan.formats.internal.syntax.Fields;
import org.pmuplan.formats.internal.syntax.Node;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.study.Selection;

/** Reads the plans that count as built. A result or a workbook brings those that it has kept itself. */
final class KeptPlans {

    private final Sources sources;
    private final Equipment equipment;
    private final PlanParser plans;

    KeptPlans(Sources sources) {
        this.sources = sources;
        equipment = new Equipment(sources);
        plans = new PlanParser(sources);
    }

    List<KeptFile> read(Path file) {
        if (WorkbookPlan.isOne(sources, file)) {
            WorkbookPlan book = new WorkbookPlan(sources, file);
            return Stream.concat(book.kept().stream(), Stream.of(new KeptFile(List.of(book.whole()), book.bySteps())))
                    .toList();
        }
        Optional<Node> result = plans.result(file);
        Optional<Node> earlier = result.flatMap(root -> Fields.find(root, "study"))
                .flatMap(study -> Fields.find(study, "keep"));
        return Stream.concat(earlier.stream().flatMap(list -> Equipment.entries(list).stream()).map(this::writtenOut),
                Stream.of(new KeptFile(List.of(plans.parse(file, Optional.empty())),
                        result.map(plans::bySteps).orElse(List.of())))).toList();
    }

    /** The value of the study's key: files, or plans as a result writes them out. */
    List<KeptFile> read(Node node) {
        return Equipment.entries(node).stream().flatMap(entry -> (entry instanceof Node.Scalar name ? Optional.of(name)
                : Equipment.fileName(entry)).map(name -> read(sources.named(name)))
                .orElseGet(() -> List.of(writtenOut(entry))).stream()).toList();
    }

    private KeptFile writtenOut(Node node) {
        Fields fields = Fields.of(node, "a plan to keep", "sites", "ends", "bays", "step", "cost");
        GivenPlan sites = GivenPlan.ofSites(fields.get("sites").map(list -> equipment.selection(list, Column.SITE))
                .orElse(Selection.NONE));
        GivenPlan ends = fields.get("ends").map(list -> sites.withMeasurements(equipment.pmus(list))).orElse(sites);
        GivenPlan plan = fields.get("bays").map(list -> {
            ListedBays bays = new ListedBays();
            Equipment.entries(list).stream()
                    .map(bay -> Fields.of(bay, "a bay", "branch", "voltageLevel", "side", "substation", "kv"))
                    .forEach(bay -> bays.add(bay, bay.get("substation")));
            return bays.addTo(ends);
        }).orElse(ends);
        return new KeptFile(List.of(plan), fields.get("step").map(step -> plan.inStep(step.scalar("step").text()))
                .map(dated -> plans.withCost(dated, fields.get("cost"))).stream().toList());
    }
}
