package org.pmuplan.formats.internal.read;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.formats.internal.syntax.Column;
import org.pmuplan.formats.internal.syntax.Fields;
import org.pmuplan.formats.internal.syntax.Node;
import org.pmuplan.formats.internal.syntax.Trees;
import org.pmuplan.internal.util.Values;
import org.pmuplan.internal.util.Words;
import org.pmuplan.study.Costs;
import org.pmuplan.study.DeviceKinds;
import org.pmuplan.study.PmuModel;
import org.pmuplan.study.Scope;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;

/** Lays a study file, and then options, over a study's defaults. */
public final class StudyParser {

    private static final String SUBSTATIONS = "substations";
    private static final List<String> GROUPINGS = List.of("model", "by-name");
    private static final List<String> OTHER_KEYS = List.of("version", "scope", "zero-injection-buses", "prohibited",
            "mandatory", "measured-buses", "critical-buses", "critical-lines", "super-critical-lines", "observed-taps",
            "survive-for", "existing", "meters", "weights", "costs", "solver-parameters");

    private final Sources sources;
    private final Study defaults;
    private final Study.Builder study;
    private final Equipment equipment;
    private final Pairs pairs;

    public StudyParser(Sources sources, Study defaults) {
        this.sources = sources;
        this.defaults = defaults;
        study = defaults.toBuilder();
        equipment = new Equipment(sources);
        pairs = new Pairs(sources);
    }

    public Study parse(@Nullable Path file, Map<String, String> options) {
        Fields fields = file == null ? null : read(file);
        options.forEach(this::option);
        try {
            return study.build();
        } catch (InputException e) {
            // The message of a clash between keys begins with the key that is at fault.
            String key = String.valueOf(e.getMessage()).split(" ")[0];
            throw fields == null || fields.get(key).isEmpty() || options.containsKey(key) ? e
                    : fields.placeOf(key).error(String.valueOf(e.getMessage()));
        }
    }

    private void option(String key, String text) {
        if (!Words.normalise(key).equals(SUBSTATIONS) || isGrouping(text)) {
            study.set(key, text);
            return;
        }
        try {
            study.substations(Pairs.substations(text, sources.table(Path.of(text), 2, Column.BUS, Column.SUBSTATION)));
        } catch (InputException | InvalidPathException e) {
            throw new InputException(e.getMessage() + groupingHint(text), e);
        }
    }

    private static boolean isGrouping(String text) {
        return GROUPINGS.contains(Words.normalise(text));
    }

    private static String groupingHint(String text) {
        return text.contains(".") || text.contains("/") ? "" : "; substations is model, by-name or a CSV file";
    }

    private Fields read(Path file) {
        Node root = Trees.parse(sources.text(file));
        if (root.isBlank()) {
            throw new InputException(file + " is empty: a study needs at least one key, such as 'version: 1'");
        }
        Node node = ResultFile.is(root) ? ResultFile.section(root, "study") : root;
        // First, since a newer version would explain unknown keys.
        ResultFile.checkVersion(node);
        Fields fields = fields(node, "the study",
                Stream.concat(Study.simpleKeys().stream(), OTHER_KEYS.stream()).toArray(String[]::new));
        for (String key : Study.simpleKeys()) {
            if (!key.equals(SUBSTATIONS)) {
                fields.text(key, text -> study.set(key, text));
            }
        }
        fields.get(SUBSTATIONS).ifPresent(this::substations);
        fields.get("scope").ifPresent(this::scope);
        requirements(fields);
        devices(fields);
        fields.get("weights").ifPresent(value -> study.weights(pairs.numbers(value, Column.BUS, Column.WEIGHT)));
        fields.get("costs").ifPresent(this::costs);
        fields.get("solver-parameters").ifPresent(this::solverParameters);
        return fields;
    }

    private Fields fields(Node node, String what, String... keys) {
        Fields fields = Fields.of(node, what, keys);
        fields.blankKeys().forEach(key -> sources.warn(key.place() + ": '" + key.text() + "' has no value, so its"
                + " default holds"));
        return fields;
    }

    private void list(Fields fields, String key, Column kind, Consumer<Selection> use) {
        fields.get(key).ifPresent(value -> use.accept(equipment.selection(value, kind)));
    }

    private void substations(Node node) {
        if (!(node instanceof Node.Scalar word)) {
            study.substations(pairs.substations(node));
        } else if (isGrouping(word.text())) {
            study.set(SUBSTATIONS, word.text());
        } else {
            try {
                study.substations(Pairs.substations(word.text(),
                        sources.table(word, 2, Column.BUS, Column.SUBSTATION)));
            } catch (InputException e) {
                throw new InputException(e.getMessage() + groupingHint(word.text()), e);
            }
        }
    }

    private void scope(Node node) {
        Fields fields = fields(node, "scope", "min-kv", "countries", "areas");
        Scope base = defaults.scope();
        Scope regions = base
                .withCountries(fields.get("countries").map(value -> equipment.selection(value, Column.REGION))
                        .orElse(base.countries()))
                .withAreas(fields.get("areas").map(value -> equipment.selection(value, Column.REGION))
                        .orElse(base.areas()));
        study.scope(regions);
        fields.number("min-kv", kv -> study.scope(regions.withMinKv(kv)));
    }

    private void requirements(Fields fields) {
        list(fields, "prohibited", Column.SITE, study::prohibited);
        list(fields, "mandatory", Column.SITE, study::mandatory);
        list(fields, "measured-buses", Column.BUS, study::measuredBuses);
        list(fields, "critical-buses", Column.BUS, study::criticalBuses);
        list(fields, "critical-lines", Column.BRANCH, study::criticalLines);
        list(fields, "super-critical-lines", Column.BRANCH, study::superCriticalLines);
        list(fields, "observed-taps", Column.BRANCH, study::observedTaps);
        list(fields, "survive-for", Column.BUS, study::surviveFor);
        fields.get("zero-injection-buses").ifPresent(node -> {
            Fields changes = fields(node, "zero-injection-buses", "add", "remove");
            list(changes, "add", Column.BUS, study::addedZeroInjection);
            list(changes, "remove", Column.BUS, study::removedZeroInjection);
        });
    }

    private void devices(Fields fields) {
        fields.get("existing").ifPresent(node -> {
            Fields existing = fields(node, "existing", "pmus", "relays", "known-buses");
            existing.get("pmus").ifPresent(value -> study.existingPmus(equipment.pmus(value)));
            existing.get("relays").ifPresent(value -> study.existingRelays(equipment.ends(value, "an existing relay")));
            list(existing, "known-buses", Column.BUS, study::knownBuses);
        });
        fields.get("meters").ifPresent(node -> {
            Fields meters = fields(node, "meters", "injections", "flows");
            list(meters, "injections", Column.BUS, study::injectionMeters);
            list(meters, "flows", Column.BRANCH, study::flowMeters);
        });
    }

    private void costs(Node node) {
        Fields fields = fields(node, "costs", "outage", "concentrator", "relay", "pmus", "devices", SUBSTATIONS);
        Costs.Builder costs = defaults.costs().toBuilder();
        fields.number("outage", costs::outage);
        fields.number("concentrator", costs::concentrator);
        fields.number("relay", costs::relay);
        fields.text("devices", text -> costs.devices(Values.choice("devices", text, DeviceKinds.class)));
        fields.get("pmus").ifPresent(value -> costs.pmus(models(value)));
        fields.get(SUBSTATIONS).ifPresent(value -> costs.substations(pairs.numbers(value, Column.SITE, Column.PRICE)));
        study.costs(node.place().locate(costs::build));
    }

    private static List<PmuModel> models(Node node) {
        List<PmuModel> models = new ArrayList<>();
        for (Node entry : Equipment.entries(node)) {
            Fields fields = Fields.of(entry, "a PMU model", "price", "channels", "name");
            Node.Scalar price = fields.require("price").scalar("price");
            Node.Scalar channels = fields.require("channels").scalar("channels");
            double amount = price.place().locate(() -> Values.number("price", price.text()));
            int count = channels.place().locate(() -> Values.integer("channels", channels.text()));
            PmuModel model = entry.place().locate(() -> PmuModel.of(amount, count));
            models.add(fields.get("name").map(name -> model.withName(name.scalar("name").text())).orElse(model));
        }
        return models;
    }

    /** Only the solver knows its parameters, so it is the one to refuse an unknown name. */
    private void solverParameters(Node node) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw node.place().error("solver-parameters needs keys with values, such as 'particles: 50'");
        }
        Map<String, Node.Entry> seen = new HashMap<>();
        Map<String, String> parameters = new TreeMap<>(defaults.solverParameters());
        for (Node.Entry entry : mapping.entries()) {
            String name = Words.normalise(entry.key().text());
            Fields.refuseRepeat(seen.put(name, entry), entry);
            parameters.put(name, entry.value().scalar(name).text());
        }
        study.solverParameters(parameters);
    }
}
