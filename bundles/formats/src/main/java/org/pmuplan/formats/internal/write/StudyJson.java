package org.pmuplan.formats.internal.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pmuplan.formats.internal.read.LineKind;
import org.pmuplan.formats.internal.read.ResultFile;
import org.pmuplan.grid.Bay;
import org.pmuplan.grid.Yard;
import org.pmuplan.internal.keys.Dates;
import org.pmuplan.internal.keys.Features;
import org.pmuplan.internal.keys.Key;
import org.pmuplan.internal.keys.NamedListsKey;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Contingency;
import org.pmuplan.study.Costs;
import org.pmuplan.study.Item;
import org.pmuplan.study.Scope;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.study.Substations;
import org.pmuplan.study.Valued;

/** A study as a study file would hold it, with its defaults, and with its list files written out. */
public final class StudyJson {

    private static final int LONGEST_SHOWN = 600;
    private static final Set<String> RESERVED_KEYS = Set.of("file", "for");

    /** For the keys that are neither simple nor plain lists. */
    private static final Map<Key<?>, Function<Study, Object>> WRITERS = new HashMap<>();

    static {
        WRITERS.put(StudyKeys.SCOPE, study -> scope(study.scope()));
        WRITERS.put(StudyKeys.COSTS, study -> costs(study.costs()));
        WRITERS.put(StudyKeys.WEIGHTS, study -> values(study.weights()));
        WRITERS.put(StudyKeys.INSTRUMENTS, study -> study.instruments().map(VerificationJson::instruments));
        WRITERS.put(StudyKeys.CONTINGENCIES, study -> study.contingencies().stream().map(StudyJson::contingency)
                .toList());
        WRITERS.put(StudyKeys.KEEP, study -> study.keep().stream().map(StudyJson::plan).toList());
        WRITERS.put(StudyKeys.STEPS, study -> study.steps().stream().map(step -> new JsonObject()
                .put("name", step.name()).putAny("max-cost", step.maxCost()).putAny("max-sites", step.maxSites())
                .putAny("cases", step.cases())).toList());
        WRITERS.put(StudyKeys.SOLVER_PARAMETERS, study -> new JsonObject().putAll(study.solverParameters()));
        WRITERS.put(StudyKeys.EXISTING_PMUS, study -> study.existingPmus().stream().map(StudyJson::pmu).toList());
        WRITERS.put(StudyKeys.EXISTING_RELAYS, study -> study.existingRelays().stream().map(StudyJson::relay).toList());
        WRITERS.put(StudyKeys.POSITIONS, study -> pairs(study.positions().stream().map(row -> new Pair(row.item(),
                List.of(row.position().latitude(), row.position().longitude()))).toList()));
    }

    private record Pair(Item item, Object value) {
    }

    private StudyJson() {
    }

    public static JsonObject of(Study study) {
        JsonObject json = new JsonObject().put("version", ResultFile.VERSION).putAll(study.simpleValues());
        Map<String, JsonObject> groups = new HashMap<>();
        for (Key<?> key : Features.keysWith(study.keysSet())) {
            JsonObject holder = key.group().map(name -> groups.computeIfAbsent(name, any -> new JsonObject()))
                    .orElse(json);
            holder.putAny(key.name(), value(key, study));
            key.group().ifPresent(name -> json.putAny(name, holder));
        }
        return json;
    }

    /** For people: each key with its value on one line, where a long table is cut short. */
    public static Map<String, String> shortly(Study study) {
        Map<String, String> lines = new LinkedHashMap<>();
        of(study).values().forEach((key, value) -> {
            String text = JsonPrinter.asYaml(value);
            lines.put(key, text.length() <= LONGEST_SHOWN ? text
                    : text.substring(0, LONGEST_SHOWN) + "... (the result file has all of it)");
        });
        lines.remove("version");
        return lines;
    }

    /** Empty for what the simple values have said. */
    private static Object value(Key<?> key, Study study) {
        Object value = study.get(key);
        if (value instanceof Substations table && table != Substations.MODEL && table != Substations.BY_NAME) {
            return Optional.of(pairs(table.assignments().stream().map(row -> new Pair(row.buses(), row.substation()))
                    .toList()));
        }
        if (key instanceof NamedListsKey named) {
            JsonObject lists = new JsonObject();
            study.get(named).forEach((name, list) -> lists.put(name, items(list)));
            return lists;
        }
        if (key.text().isPresent()) {
            return key.isSimple() || !key.isSetIn(study) ? Optional.empty() : key.writtenIn(study);
        }
        return value instanceof Selection selection ? items(selection)
                : Objects.requireNonNull(WRITERS.get(key)).apply(study);
    }

    private static JsonObject contingency(Contingency outage) {
        return new JsonObject().put("name", outage.name()).put("elements", items(outage.elements()))
                .putAny("types", pairs(outage.elements().items().stream().distinct().filter(outage.types()::containsKey)
                        .map(item -> new Pair(item, outage.types().getOrDefault(item, ""))).toList()));
    }

    private static JsonObject scope(Scope scope) {
        JsonObject json = scope.minKv() > 0 ? new JsonObject().put("min-kv", scope.minKv()) : new JsonObject();
        return json.putAny("countries", items(scope.countries())).putAny("areas", items(scope.areas()));
    }

    private static JsonObject costs(Costs costs) {
        JsonObject json = new JsonObject().put("outage", costs.outage()).put("concentrator", costs.concentrator())
                .put("relay", costs.relay())
                .put("pmus", costs.pmus().stream().map(model -> new JsonObject().put("name", model.name())
                        .put("price", model.price()).put("channels", model.channels())).toList())
                .put("devices", Words.of(costs.devices())).putAny("substations", values(costs.substations()));
        for (LineKind kind : LineKind.values()) {
            JsonObject lines = new JsonObject();
            kind.linesIn(costs).forEach(line -> lines.put(line.name(),
                    line.substations().isEmpty() ? line.price()
                    : new JsonObject().put("price", line.price()).put("substations", values(line.substations()))));
            json.putAny(kind.key(), lines);
        }
        return json;
    }

    private static JsonObject plan(GivenPlan plan) {
        JsonObject json = new JsonObject().putAny("step", plan.step()).putAny("cost", plan.cost())
                .put("sites", items(plan.sites()));
        plan.measurements().ifPresent(ends -> json.put("ends", ends.stream().map(StudyJson::pmu).toList()));
        return json.putAny("bays", plan.bays().stream().map(bay -> {
            Optional<Yard> yard = Optional.ofNullable(plan.yards().get(bay));
            return bay(bay).putAny("substation", yard.map(Yard::substation))
                    .putAny("kv", yard.map(Yard::kv).filter(kv -> kv > 0));
        }).toList());
    }

    static JsonObject bay(Bay bay) {
        return new JsonObject().put("branch", bay.branch()).put("voltageLevel", bay.voltageLevel())
                .putAny("side", Lookups.side(bay));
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
        Object bare = item.conditions().isEmpty() && Dates.of(item).isEmpty() ? item.text()
                : new JsonObject().putAny("name", item.name()).putAll(item.conditions().values())
                .putAll(Dates.of(item));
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
