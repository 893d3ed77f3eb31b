package org.pmuplan.formats.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pmuplan.InputException;
import org.pmuplan.formats.internal.syntax.Fields;
import org.pmuplan.formats.internal.syntax.Node;
import org.pmuplan.grid.Bay;
import org.pmuplan.grid.Substation;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.internal.text.Values;
import org.pmuplan.study.Study;

/**
 * What a result file says of its plan, without the network.
 *
 * @param summary the figures that it has, by their keys
 * @param substations by their ids
 */
public record SavedPlan(String file, String network, String status, Study study, Map<String, Double> summary,
                        Map<String, Opened> substations, List<Measurement> measurements) {

    /** @param label the id, and the name if it has one */
    public record Opened(String label, double cost) {
    }

    /**
     * @param bay empty in the first results, which name only the bus
     * @param step empty without steps
     */
    public record Measurement(String substation, String branch, String bus, Optional<Bay> bay, Optional<String> step) {
    }

    public static SavedPlan read(Sources sources, Path file) {
        Node root = new PlanParser(sources).result(file).orElseThrow(() -> new InputException(file
                + " is no result file; place, check and stage write one with --json"));
        Map<String, Double> summary = new LinkedHashMap<>();
        Node figures = ResultFile.section(root, "summary");
        for (String key : List.of("substations", "measurements", "pmus", "relays", "cost", "requiredBuses",
                "observedBuses", "coverage")) {
            Fields.find(figures, key).ifPresent(any -> summary.put(key, number(figures, key)));
        }
        Map<String, Opened> substations = new LinkedHashMap<>();
        for (Node bill : Equipment.entries(ResultFile.section(root, "substations"))) {
            String id = text(bill, "id");
            substations.put(id, new Opened(Names.withId(Substation.of(id).withName(Fields.find(bill, "name")
                    .filter(name -> !name.isBlank()).map(any -> text(bill, "name")).orElse(null))),
                    number(bill, "cost")));
        }
        List<Measurement> measurements = new ArrayList<>();
        for (Node site : Equipment.entries(ResultFile.section(root, "sites"))) {
            for (Node end : Equipment.entries(ResultFile.section(site, "measurements"))) {
                measurements.add(new Measurement(text(site, "substation"), text(end, "branch"), text(end, "bus"),
                        Fields.find(end, "voltageLevel").map(any -> ListedBays.bay(PlanParser.measurement(end))),
                        Fields.find(end, "step").map(any -> text(end, "step"))));
            }
        }
        return new SavedPlan(file.toString(), text(ResultFile.section(root, "network"), "id"), text(root, "status"),
                new StudyParser(sources, Study.defaults()).parse(file, Map.of()), summary, substations, measurements);
    }

    private static String text(Node holder, String key) {
        return ResultFile.section(holder, key).scalar(key).text();
    }

    private static double number(Node holder, String key) {
        Node.Scalar typed = ResultFile.section(holder, key).scalar(key);
        return typed.place().locate(() -> Values.number(key, typed.text()));
    }
}
