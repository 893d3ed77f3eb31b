package org.pmuplan.formats.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pmuplan.formats.internal.syntax.Column;
import org.pmuplan.formats.internal.syntax.Node;
import org.pmuplan.formats.internal.syntax.Table;
import org.pmuplan.grid.Bay;
import org.pmuplan.internal.text.Values;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Item;
import org.pmuplan.study.Selection;

/** Reads the plan in a workbook that pmuplan has written, and in whose bill a planner may have changed the rows. */
public final class WorkbookPlan {

    public static final String BILL = "Bill";
    public static final String BAYS = "Bays";
    public static final String KEPT = "Kept";

    private static final Column STEP = Column.text("step");
    private static final Pattern BETWEEN_STEPS = Pattern.compile("\\s*\\|\\s*");

    /** A row of the bays. */
    private record Wire(String substation, Bay bay, Optional<Node.Scalar> kv, String step) {
    }

    /** @param wires none where the sites measure all that they can */
    private record Opening(List<Item> sites, String step, List<Wire> wires) {
    }

    private final Sources sources;
    private final Path file;
    private final List<Opening> openings = new ArrayList<>();

    static boolean isOne(Sources sources, Path file) {
        return sources.isWholeWorkbook(file, BILL, BAYS);
    }

    /** The bill's substations, each with its listed bays; one with none has all. */
    WorkbookPlan(Sources sources, Path file) {
        this.sources = sources;
        this.file = file;
        Map<String, List<Wire>> wired = wires(BAYS).stream()
                .collect(Collectors.groupingBy(Wire::substation, LinkedHashMap::new, Collectors.toList()));
        Map<String, List<List<Node.Scalar>>> billed = table(BILL, 1, Column.SUBSTATION, Column.text("sites"), STEP)
                .stream().collect(Collectors.groupingBy(row -> row.get(0).text(), LinkedHashMap::new,
                        Collectors.toList()));
        billed.forEach((substation, rows) -> add(substation, rows, wired.getOrDefault(substation, List.of())));
        wired.keySet().removeAll(billed.keySet());
        if (!wired.isEmpty()) {
            sources.warn(file + ": the bays of substations that the sheet " + BILL + " doesn't list are left out ("
                    + Words.list(List.copyOf(wired.keySet())) + ")");
        }
    }

    private List<List<Node.Scalar>> table(String sheet, int required, Column... columns) {
        Table table = sources.table(Path.of(file + "#" + sheet), required, columns);
        sources.expectOtherColumns(table);
        return table.rows();
    }

    /** Ids may begin or end with a blank, as those of PSS/E and UCTE do. */
    private List<Wire> wires(String sheet) {
        return table(sheet, 2, Column.CHANNEL, Column.text("voltagelevel"), Column.SUBSTATION, Column.text("side"),
                Column.text("kv"), STEP).stream().map(row -> {
                    Node.Scalar side = row.get(3);
                    Bay bay = new Bay(row.get(0).untrimmed(), row.get(1).untrimmed(),
                            side.isBlank() ? 0 : side.place().locate(() -> Values.integer("side", side.text())));
                    if (sheet.equals(BAYS) && row.get(2).isBlank()) {
                        throw row.get(0).place().error("the bay " + bay + " has no substation");
                    }
                    return new Wire(row.get(2).text(), bay, Optional.of(row.get(4)).filter(kv -> !kv.isBlank()),
                            row.get(5).text());
                }).toList();
    }

    /** The bill says in which steps a substation is opened, and a bay's own step only in which of these it is wired. */
    private void add(String substation, List<List<Node.Scalar>> rows, List<Wire> wires) {
        List<Item> sites = rows.stream().map(row -> row.get(row.get(1).isBlank() ? 0 : 1))
                .flatMap(names -> Arrays.stream(names.untrimmed().split(" \\| "))
                        .map(name -> Equipment.item(new Node.Scalar(name, names.place())))).distinct().toList();
        List<String> steps = rows.stream().flatMap(row -> Arrays.stream(BETWEEN_STEPS.split(row.get(2).text(), -1)))
                .distinct().toList();
        if (wires.isEmpty()) {
            openings.add(new Opening(sites, steps.get(0), wires));
            return;
        }
        Map<String, List<Wire>> byStep = new LinkedHashMap<>();
        steps.forEach(step -> byStep.put(step, new ArrayList<>()));
        List<Wire> strays = new ArrayList<>();
        wires.forEach(wire -> byStep.getOrDefault(wire.step(), wire.step().isEmpty()
                ? Objects.requireNonNull(byStep.get(steps.get(0))) : strays).add(wire));
        Optional<String> moved = steps.stream().filter(step -> byStep.getOrDefault(step, wires).isEmpty()).findFirst();
        moved.ifPresent(step -> byStep.put(step, strays));
        if (!strays.isEmpty()) {
            sources.warn(file + ": the sheet " + BILL + " opens " + substation + " in " + Words.list(steps) + ", so its"
                    + " bays of " + Words.list(strays.stream().map(Wire::step).distinct().toList())
                    + moved.map(step -> " are taken for those of " + step).orElse(" are left out"));
        }
        byStep.values().removeIf(List::isEmpty);
        List<Item> mayBeGone = sites.stream().map(Item::optional).toList();
        byStep.forEach((step, own) -> openings.add(new Opening(mayBeGone, step, own)));
    }

    GivenPlan whole() {
        return plan(openings);
    }

    /** None where no row has a step. */
    List<GivenPlan> bySteps() {
        return openings.stream().allMatch(opening -> opening.step().isEmpty()) ? List.of()
                : openings.stream().map(Opening::step).distinct().map(step -> plan(openings.stream()
                .filter(opening -> opening.step().equals(step)).toList()).inStep(step)).toList();
    }

    /** What was built before this plan, by its steps. */
    List<KeptFile> kept() {
        List<Wire> wires = sources.isWholeWorkbook(file, KEPT) ? wires(KEPT) : List.of();
        return wires.stream().map(Wire::step).distinct().map(step -> {
            GivenPlan plan = plan(List.of(new Opening(List.of(), step,
                    wires.stream().filter(wire -> wire.step().equals(step)).toList())));
            return new KeptFile(List.of(plan), step.isEmpty() ? List.of() : List.of(plan.inStep(step)));
        }).toList();
    }

    private static GivenPlan plan(List<Opening> openings) {
        ListedBays bays = new ListedBays();
        openings.stream().flatMap(opening -> opening.wires().stream())
                .forEach(wire -> bays.add(wire.bay(), wire.substation(), wire.kv()));
        return bays.addTo(GivenPlan.ofSites(new Selection(openings.stream().flatMap(each -> each.sites().stream())
                .distinct().toList())).withMeasurements(openings.stream().filter(each -> each.wires().isEmpty())
                .map(each -> new BranchEnds(new Selection(each.sites()), Selection.NONE)).toList()));
    }
}
