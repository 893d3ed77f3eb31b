package org.pmuplan.formats.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pmuplan.InputException;
import org.pmuplan.formats.internal.syntax.Column;
import org.pmuplan.formats.internal.syntax.Fields;
import org.pmuplan.formats.internal.syntax.Node;
import org.pmuplan.formats.internal.syntax.TextFile;
import org.pmuplan.formats.internal.syntax.Trees;
import org.pmuplan.internal.keys.Features;
import org.pmuplan.internal.keys.Key;
import org.pmuplan.internal.text.Values;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Item;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;

/** Reads a plan to check or to keep: a result, or a list of sites as YAML, JSON or a table. */
public final class PlanParser {

    private static final Pattern YAML_LIST = Pattern.compile("(?i)\\s*+(---|- |sites *:)");

    private final Sources sources;
    private final Equipment equipment;

    public PlanParser(Sources sources) {
        this.sources = sources;
        equipment = new Equipment(sources);
    }

    /** Warns where a result was made under other rules than those of the study that will judge it. */
    public GivenPlan parse(Path file, Optional<Study> judge) {
        if (WorkbookPlan.isOne(sources, file)) {
            return new WorkbookPlan(sources, file).whole();
        }
        Node root = tree(file).orElse(null);
        if (root == null) {
            return GivenPlan.ofSites(new Selection(sources.table(file, 1, Column.SITE, Column.VOLTAGE).rows().stream()
                    .flatMap(row -> equipment.inRow(row, 0, Column.SITE).stream()).toList()));
        }
        if (root.isBlank()) {
            throw new InputException(file + " lists nothing");
        }
        if (ResultFile.is(root)) {
            judge.ifPresent(study -> Fields.find(root, "study").ifPresent(made -> compare(file, made, study)));
            return plan(ResultFile.section(root, "sites"), Item::optional);
        }
        ResultFile.checkVersion(root);
        return plan(root instanceof Node.Mapping ? Fields.of(root, "the plan", "sites", "version").require("sites")
                : root, UnaryOperator.identity());
    }

    /** Empty for a table. */
    private Optional<Node> tree(Path file) {
        return sources.workbook(file).isPresent() ? Optional.empty()
                : Optional.of(sources.text(file)).filter(PlanParser::isTree).map(Trees::parse);
    }

    /** Empty for any other file. */
    public Optional<Node> result(Path file) {
        return tree(file).filter(ResultFile::is);
    }

    /** What each of a result's stages builds; none where it has no stages. */
    List<GivenPlan> bySteps(Node result) {
        List<GivenPlan> steps = new ArrayList<>();
        for (Node stage : Fields.find(result, "stages").map(Equipment::entries).orElse(List.of())) {
            String name = Fields.find(stage, "name").map(typed -> typed.scalar("name").text())
                    .orElse(Integer.toString(steps.size() + 1));
            Set<String> ids = Equipment.entries(ResultFile.section(stage, "sites")).stream()
                    .map(id -> id.scalar("sites").text()).collect(Collectors.toSet());
            List<Node> sites = Equipment.entries(ResultFile.section(result, "sites")).stream()
                    .filter(site -> ids.contains(ResultFile.section(site, "id").scalar("id").text())).toList();
            // The first results give a step to a site only.
            GivenPlan plan = plan(sites, Item::optional, measurement -> Fields.find(measurement, "step")
                    .filter(step -> !step.scalar("step").text().equals(name)).isEmpty());
            steps.add(withCost(plan.inStep(name), Fields.find(stage, "cost")));
        }
        return steps;
    }

    GivenPlan withCost(GivenPlan step, Optional<Node> cost) {
        return cost.map(typed -> typed.scalar("cost"))
                .map(typed -> typed.place().locate(() -> step.withCost(Values.number("cost", typed.text()))))
                .orElse(step);
    }

    private static boolean isTree(TextFile file) {
        return file.hasExtension("json") || file.hasExtension("yaml") || file.hasExtension("yml")
                || !file.hasExtension("csv")
                && (Trees.beginsWithBracket(file) || YAML_LIST.matcher(file.text()).lookingAt());
    }

    /** @param mark makes a result's items optional, since a later model may lack them */
    private GivenPlan plan(Node list, UnaryOperator<Item> mark) {
        return plan(Equipment.entries(list), mark, measurement -> true);
    }

    private GivenPlan plan(List<Node> entries, UnaryOperator<Item> mark, Predicate<Node> isWanted) {
        List<Item> sites = new ArrayList<>();
        List<BranchEnds> ends = new ArrayList<>();
        ListedBays bays = new ListedBays();
        boolean listsEnds = false;
        for (Node entry : entries) {
            Optional<Fields> site = Fields.find(entry, "id").map(any -> Fields.of(entry, "a site", "id", "substation",
                    "buses", "busbars", "measurements"));
            Selection opened = marked(site.map(fields -> Selection.of(lastingId(fields)))
                    .orElseGet(() -> equipment.selection(entry, Column.SITE)), mark);
            Optional<List<Node>> measurements = site.flatMap(fields -> fields.get("measurements"))
                    .map(Equipment::entries);
            sites.addAll(opened.items());
            listsEnds |= measurements.isPresent();
            measurements.ifPresentOrElse(all -> all.stream().filter(isWanted).forEach(each ->
                    addMeasurement(each, site.flatMap(fields -> fields.get("substation")), mark, ends, bays)),
                    () -> ends.add(new BranchEnds(opened, Selection.NONE)));
        }
        GivenPlan plan = GivenPlan.ofSites(new Selection(sites));
        return listsEnds ? bays.addTo(plan.withMeasurements(ends)) : plan;
    }

    /** A site that is one bus may have a computed id, which on another day means another bus. */
    private static Item lastingId(Fields site) {
        Node.Scalar id = site.require("id").scalar("id");
        boolean isBus = site.get("substation").filter(name -> !name.scalar("substation").text().equals(id.text()))
                .isPresent();
        return Equipment.item(site.get("busbars").filter(any -> isBus).flatMap(all -> Equipment.entries(all).stream()
                .findFirst()).map(first -> first.scalar("busbars")).orElse(id));
    }

    private void addMeasurement(Node node, Optional<Node> substation, UnaryOperator<Item> mark, List<BranchEnds> ends,
            ListedBays bays) {
        if (Fields.find(node, "voltageLevel").isEmpty()) {
            equipment.ends(node, "a measurement").forEach(end -> ends.add(new BranchEnds(marked(end.buses(), mark),
                    marked(end.branches(), mark))));
            return;
        }
        Fields fields = measurement(node);
        // Inside one voltage level, a bus with a lasting id tells the end even where the sides were swapped.
        if (fields.get("side").isPresent() && fields.get("bus").isPresent() && fields.get("equipment").isEmpty()
                && fields.get("busbars").isEmpty()) {
            ends.add(new BranchEnds(marked(equipment.some(fields, "bus", Column.BUS), mark),
                    marked(equipment.some(fields, "branch", Column.BRANCH), mark)));
        } else {
            bays.add(fields, substation);
        }
    }

    static Fields measurement(Node node) {
        return Fields.of(node, "a measurement", "branch", "bus", "voltageLevel", "side", "equipment", "busbars", "kv",
                "step");
    }

    private static Selection marked(Selection selection, UnaryOperator<Item> mark) {
        return new Selection(selection.items().stream().map(mark).toList());
    }

    private void compare(Path file, Node made, Study judge) {
        Map<String, Object> inForce = judge.simpleValues();
        List<String> differences = new ArrayList<>();
        for (String key : Features.simpleKeys().stream().filter(Key::decidesVerdict).map(Key::name).toList()) {
            Object value = inForce.get(key);
            String now = value instanceof Double number ? Words.number(number) : String.valueOf(value);
            if (Fields.find(made, key).orElse(made) instanceof Node.Scalar then && !then.text().equalsIgnoreCase(now)) {
                differences.add(key + ": " + then.text());
            }
        }
        if (Fields.find(made, "keep").isPresent() && judge.keep().isEmpty()) {
            differences.add("an earlier plan kept");
        }
        if (!differences.isEmpty()) {
            sources.warn(file + " was made with " + Words.list(differences) + ", unlike this check; to judge it by its"
                    + " own study, give it as the study too");
        }
    }
}
