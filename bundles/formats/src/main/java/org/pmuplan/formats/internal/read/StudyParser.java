package org.pmuplan.formats.internal.read;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.formats.internal.syntax.Column;
import org.pmuplan.formats.internal.syntax.Fields;
import org.pmuplan.formats.internal.syntax.Node;
import org.pmuplan.formats.internal.syntax.Trees;
import org.pmuplan.internal.keys.Features;
import org.pmuplan.internal.keys.Key;
import org.pmuplan.internal.keys.KeyClashException;
import org.pmuplan.internal.keys.ListKey;
import org.pmuplan.internal.keys.NamedListsKey;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.text.Words;
import org.pmuplan.study.Contingency;
import org.pmuplan.study.Located;
import org.pmuplan.study.Scope;
import org.pmuplan.study.Step;
import org.pmuplan.study.Study;
import org.pmuplan.study.Substations;

/** Lays a study file, and then options, over a study's defaults. */
public final class StudyParser {

    private static final String SUBSTATIONS = StudyKeys.SUBSTATIONS.name();
    public static final List<String> SCOPE_KEYS = List.of("min-kv", "countries", "areas");
    public static final List<String> INSTRUMENT_KEYS = InstrumentsParser.KEYS;
    public static final List<String> COST_KEYS = List.of("outage", "concentrator", "relay", "pmus", "devices",
            SUBSTATIONS, LineKind.PER_SUBSTATION.key(), LineKind.PER_NEW_SUBSTATION.key(), LineKind.PER_CHANNEL.key());

    private final Sources sources;
    private final Study defaults;
    private final Study.Builder study;
    private final Equipment equipment;
    private final Pairs pairs;
    private final CostsParser prices;
    private final List<Located> positions = new ArrayList<>();
    private final Map<List<Object>, Contingency> contingencies = new LinkedHashMap<>();
    private final List<KeptFile> kept = new ArrayList<>();
    private List<Step> steps;
    /** For the keys that are neither simple nor plain lists. */
    private final Map<Key<?>, Consumer<Node>> readers = new HashMap<>();

    public StudyParser(Sources sources, Study defaults) {
        this.sources = sources;
        this.defaults = defaults;
        study = defaults.toBuilder();
        equipment = new Equipment(sources);
        pairs = new Pairs(sources);
        prices = new CostsParser(sources);
        positions.addAll(defaults.positions());
        survive(defaults.contingencies());
        steps = defaults.steps();
        readers.put(StudyKeys.SUBSTATIONS, this::substations);
        readers.put(StudyKeys.SCOPE, this::scope);
        readers.put(StudyKeys.COSTS, this::costs);
        readers.put(StudyKeys.SOLVER_PARAMETERS, this::solverParameters);
        readers.put(StudyKeys.CONTINGENCIES, this::contingencies);
        readers.put(StudyKeys.INSTRUMENTS, node -> study.instruments(InstrumentsParser.parse(
                fields(node, "instruments", INSTRUMENT_KEYS.toArray(String[]::new)), node.place())));
        readers.put(StudyKeys.KEEP, node -> kept.addAll(new KeptPlans(sources).read(node)));
        readers.put(StudyKeys.STEPS, node -> {
            steps = new StepsParser(sources).parse(node);
            node.place().locate(() -> study.steps(steps));
        });
        readers.put(StudyKeys.WEIGHTS, node -> study.weights(pairs.weights(node)));
        readers.put(StudyKeys.EXISTING_PMUS, node -> study.existingPmus(equipment.pmus(node)));
        readers.put(StudyKeys.EXISTING_RELAYS, node -> study.existingRelays(equipment.ends(node, "an existing relay")));
        readers.put(StudyKeys.POSITIONS, node -> locate(new PositionsParser(sources).parse(node)));
    }

    public Study parse(@Nullable Path file, Map<String, String> options) {
        Fields fields = file == null ? null : read(file);
        options.forEach(this::option);
        String through = StudyKeys.THROUGH.name();
        keep(defaults.through().isPresent() || fields != null && fields.get(through).isPresent()
                || options.keySet().stream().map(Words::normalise).anyMatch(through::equals));
        try {
            Study whole = study.build();
            whole.currency().ifPresent(currency -> sources.refuseOtherCurrency(currency, "the study"));
            prices.warnOfDefaults(whole);
            return whole;
        } catch (KeyClashException e) {
            throw fields == null || fields.get(e.key()).isEmpty() || options.containsKey(e.key()) ? e
                    : fields.placeOf(e.key()).error(String.valueOf(e.getMessage()));
        }
    }

    private void option(String key, String text) {
        String name = Words.normalise(key);
        if (name.equals(StudyKeys.CONTINGENCIES.name())) {
            survive(new ContingencyParser(sources).parse(path(name, text)));
        } else if (name.equals(StudyKeys.KEEP.name())) {
            kept.addAll(new KeptPlans(sources).read(path(name, text)));
        } else if (name.equals(StudyKeys.POSITIONS.name())) {
            locate(new PositionsParser(sources).parse(path(name, text)));
        } else if (name.equals(SUBSTATIONS) && !isGrouping(text)) {
            substationsTable(text);
        } else {
            study.set(key, text);
        }
    }

    private static Path path(String key, String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException(key + ": '" + text + "' is not a file name: " + e.getReason(), e);
        }
    }

    private void contingencies(Node node) {
        List<Contingency> listed = new ContingencyParser(sources).parse(node);
        node.place().locate(() -> survive(listed));
    }

    /** These three add to what there is. */
    private Study.Builder survive(List<Contingency> more) {
        // A result may hold one without the types that its file gives.
        more.forEach(each -> contingencies.put(List.of(each.name(), each.elements()), each));
        return study.contingencies(List.copyOf(contingencies.values()));
    }

    /** Only a programme of this study's own steps is kept step by step. Any other is built as a whole. */
    private void keep(boolean throughSomeStep) {
        Set<String> names = throughSomeStep ? steps.stream().map(Step::name).collect(Collectors.toSet()) : Set.of();
        study.keep(Stream.concat(defaults.get(StudyKeys.KEEP).stream(),
                kept.stream().flatMap(file -> file.plans(names).stream())).distinct().toList());
    }

    private void locate(List<Located> more) {
        positions.addAll(more);
        study.positions(positions);
    }

    private void substationsTable(String text) {
        try {
            study.substations(Pairs.substations(text, sources.table(Path.of(text), 2, Column.BUS, Column.SUBSTATION)));
        } catch (InputException | InvalidPathException e) {
            throw new InputException(e.getMessage() + groupingHint(text), e);
        }
    }

    private static boolean isGrouping(String text) {
        return List.of(Substations.MODEL.source(), Substations.BY_NAME.source()).contains(Words.normalise(text));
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
        List<Key<?>> keys = Features.keys();
        Fields fields = fields(node, "the study", Stream.concat(keys.stream()
                .map(key -> key.group().orElse(key.name())), Stream.of("version")).distinct().toArray(String[]::new));
        for (Key<?> key : keys) {
            key.group().map(group -> fields.get(group).map(inner -> fields(inner, group, keys.stream()
                    .filter(other -> other.group().equals(key.group())).map(Key::name).toArray(String[]::new))))
                    .orElse(Optional.of(fields)).ifPresent(holder -> read(key, holder));
        }
        return fields;
    }

    private <T> void read(Key<T> key, Fields holder) {
        if (readers.containsKey(key)) {
            holder.get(key.name()).ifPresent(readers.get(key));
        } else if (key instanceof ListKey list) {
            holder.get(key.name()).ifPresent(node -> study.put(list, equipment.selection(node, switch (list.items()) {
                case SITES -> Column.SITE;
                case BUSES -> Column.BUS;
                case BRANCHES -> Column.BRANCH;
            }, key.path())));
        } else if (key instanceof NamedListsKey lists) {
            holder.get(key.name()).ifPresent(node -> study.put(lists, equipment.namedLists(node, key.name())));
        } else if (key.takesSeveralWords() && holder.get(key.name()).orElse(null) instanceof Node.Sequence list) {
            List<String> words = Equipment.entries(list).stream().map(entry -> entry.scalar(key.name()).text())
                    .toList();
            list.place().locate(() -> words.isEmpty() ? study.put(key, key.defaultValue())
                    : study.set(key.name(), String.join(",", words)));
        } else {
            holder.text(key.name(), text -> study.put(key, key.text().orElseThrow().read().apply(text)));
        }
    }

    private Fields fields(Node node, String what, String... keys) {
        Fields fields = Fields.of(node, what, keys);
        fields.blankKeys().forEach(key -> sources.warn(key.place() + ": '" + key.text() + "' has no value, so its"
                + " default holds"));
        return fields;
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
        Fields fields = fields(node, "scope", SCOPE_KEYS.toArray(String[]::new));
        Scope base = defaults.scope();
        Scope regions = base
                .withCountries(fields.get("countries").map(value -> equipment.selection(value, Column.REGION))
                        .orElse(base.countries()))
                .withAreas(fields.get("areas").map(value -> equipment.selection(value, Column.REGION))
                        .orElse(base.areas()));
        study.scope(regions);
        fields.number("min-kv", kv -> study.scope(regions.withMinKv(kv)));
    }

    private void costs(Node node) {
        study.costs(prices.parse(fields(node, "costs", COST_KEYS.toArray(String[]::new)), node.place(),
                defaults.costs()));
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
