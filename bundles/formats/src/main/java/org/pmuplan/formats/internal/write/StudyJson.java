package org.pmuplan.formats.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.pmuplan.formats.internal.read.ResultFile;
import org.pmuplan.internal.util.Words;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Costs;
import org.pmuplan.study.Item;
import org.pmuplan.study.Scope;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.study.Substations;
import org.pmuplan.study.Valued;

/** A study as a study file would hold it, with its defaults, and with its list files written out. */
public final class StudyJson {

    private static final Set<String> RESERVED_KEYS = Set.of("file", "for");

    private record Pair(Item item, Object value) {
    }

    private StudyJson() {
    }

    public static JsonObject of(Study study) {
        JsonObject json = new JsonObject().put("version", ResultFile.VERSION);
        study.simpleValues().forEach(json::put);
        if (study.substations() != Substations.MODEL && study.substations() != Substations.BY_NAME) {
            json.put("substations", pairs(study.substations().assignments().stream()
                    .map(assignment -> new Pair(assignment.buses(), assignment.substation())).toList()));
        }
        JsonObject parameters = new JsonObject();
        study.solverParameters().forEach(parameters::put);
        return json.putAny("solver-parameters", parameters)
                .putAny("scope", scope(study.scope()))
                .putAny("zero-injection-buses", new JsonObject().putAny("add", items(study.addedZeroInjection()))
                        .putAny("remove", items(study.removedZeroInjection())))
                .putAny("prohibited", items(study.prohibited()))
                .putAny("mandatory", items(study.mandatory()))
                .putAny("measured-buses", items(study.measuredBuses()))
                .putAny("critical-buses", items(study.criticalBuses()))
                .putAny("critical-lines", items(study.criticalLines()))
                .putAny("super-critical-lines", items(study.superCriticalLines()))
                .putAny("observed-taps", items(study.observedTaps()))
                .putAny("survive-for", items(study.surviveFor()))
                .putAny("existing", new JsonObject()
                        .putAny("pmus", study.existingPmus().stream().map(StudyJson::pmu).toList())
                        .putAny("relays", study.existingRelays().stream().map(StudyJson::relay).toList())
                        .putAny("known-buses", items(study.knownBuses())))
                .putAny("meters", new JsonObject().putAny("injections", items(study.injectionMeters()))
                        .putAny("flows", items(study.flowMeters())))
                .putAny("weights", values(study.weights()))
                .put("costs", costs(study.costs()));
    }

    private static JsonObject scope(Scope scope) {
        JsonObject json = scope.minKv() > 0 ? new JsonObject().put("min-kv", scope.minKv()) : new JsonObject();
        return json.putAny("countries", items(scope.countries())).putAny("areas", items(scope.areas()));
    }

    private static JsonObject costs(Costs costs) {
        return new JsonObject().put("outage", costs.outage()).put("concentrator", costs.concentrator())
                .put("relay", costs.relay())
                .put("pmus", costs.pmus().stream().map(model -> new JsonObject().put("name", model.name())
                        .put("price", model.price()).put("channels", model.channels())).toList())
                .put("devices", Words.of(costs.devices())).putAny("substations", values(costs.substations()));
    }

    private static Object pmu(BranchEnds pmu) {
        return pmu.branches().isEmpty() && pmu.buses().items().size() == 1 ? item(pmu.buses().items().get(0))
                : new JsonObject().put("bus", oneOrMore(pmu.buses())).putAny("branches", items(pmu.branches()));
    }

    private static JsonObject relay(BranchEnds relay) {
        return new JsonObject().put("branch", relay.branches().isEmpty() ? "all" : oneOrMore(relay.branches()))
                .put("bus", oneOrMore(relay.buses()));
    }

    private static Object oneOrMore(Selection selection) {
        return selection.items().size() == 1 ? item(selection.items().get(0)) : items(selection);
    }

    private static List<Object> items(Selection selection) {
        return selection.items().stream().map(StudyJson::item).toList();
    }

    private static Object item(Item item) {
        Object bare = item.minKv().isPresent() ? new JsonObject().put("min-kv", item.minKv().getAsDouble())
                : item.text();
        return item.isOptional() ? new JsonObject().put("optional", bare) : bare;
    }

    private static Object values(List<Valued> values) {
        return pairs(values.stream().map(valued -> new Pair(valued.item(), valued.value())).toList());
    }

    /** One object where each item can be a key of its own, else a list. */
    private static Object pairs(List<Pair> pairs) {
        JsonObject byKey = new JsonObject();
        List<JsonObject> listed = new ArrayList<>();
        for (Pair pair : pairs) {
            Object item = item(pair.item());
            if (item instanceof String key
                    && !RESERVED_KEYS.contains(key.replaceAll("[\\s_-]", "").toLowerCase(Locale.ROOT))) {
                byKey.put(key, pair.value());
            }
            listed.add(new JsonObject().put("for", item).put("value", pair.value()));
        }
        return byKey.values().size() == pairs.size() ? byKey : listed;
    }
}
