package org.pmuplan.formats.internal.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pmuplan.formats.internal.read.ResultFile;
import org.pmuplan.formats.internal.read.SavedPlan;
import org.pmuplan.grid.Bay;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.internal.text.Amounts;
import org.pmuplan.internal.text.Words;
import org.pmuplan.internal.units.Units;
import org.pmuplan.plan.Status;

/** Two saved plans side by side, as text and as JSON. */
public final class Differences {

    private static final Map<String, String> LABELS = Map.of("substations", "Substations", "measurements", "Bays",
            "pmus", "PMUs", "relays", "Relays", "cost", "Cost", "requiredBuses", "Buses", "observedBuses",
            "Observed buses", "coverage", "Coverage");

    private final SavedPlan older;
    private final SavedPlan newer;
    private final List<String> substationsIn;
    private final List<String> substationsOut;
    private final List<SavedPlan.Measurement> baysIn;
    private final List<SavedPlan.Measurement> baysOut;
    private final long baysBuilt;
    private final List<Moved> baysMoved = new ArrayList<>();
    private final List<StudyChange> keys;

    public Differences(SavedPlan older, SavedPlan newer) {
        this.older = older;
        this.newer = newer;
        KeptBy keptByOlder = new KeptBy(older.study());
        KeptBy keptByNewer = new KeptBy(newer.study());
        substationsIn = substationsOnlyIn(newer, older).stream().filter(id -> !keptByOlder.opens(id)).toList();
        substationsOut = substationsOnlyIn(older, newer).stream().filter(id -> !keptByNewer.opens(id)).toList();
        // A bay lasts where a computed bus id doesn't, but both files must name it.
        boolean byBay = Stream.of(older, newer).flatMap(plan -> plan.measurements().stream())
                .allMatch(end -> end.bay().isPresent());
        Function<SavedPlan.Measurement, Object> identity = end -> byBay ? end.bay() : List.of(end.branch(), end.bus());
        baysIn = baysOnlyIn(newer, older, identity).stream().filter(end -> !keptByOlder.measures(end)).toList();
        baysOut = baysOnlyIn(older, newer, identity).stream().filter(end -> !keptByNewer.measures(end)).toList();
        baysBuilt = older.measurements().stream().filter(keptByNewer::measures).count();
        Map<Object, String> earlierSteps = new HashMap<>();
        older.measurements().forEach(end -> end.step().ifPresent(step -> earlierSteps.put(identity.apply(end), step)));
        newer.measurements().forEach(end -> end.step().ifPresent(step -> {
            String earlier = earlierSteps.getOrDefault(identity.apply(end), step);
            if (!earlier.equals(step)) {
                baysMoved.add(new Moved(end, earlier, step));
            }
        }));
        keys = StudyChange.between(older.study(), newer.study());
    }

    private static List<String> substationsOnlyIn(SavedPlan one, SavedPlan other) {
        return one.substations().keySet().stream().filter(id -> !other.substations().containsKey(id)).toList();
    }

    private static List<SavedPlan.Measurement> baysOnlyIn(SavedPlan one, SavedPlan other,
                                                          Function<SavedPlan.Measurement, Object> identity) {
        Set<Object> shared = other.measurements().stream().map(identity).collect(Collectors.toSet());
        return one.measurements().stream().filter(end -> !shared.contains(identity.apply(end))).toList();
    }

    /** A bay that both plans measure, in different steps. */
    private record Moved(SavedPlan.Measurement bay, String from, String to) {
    }

    /** A figure that both files have. */
    private record Figure(String key, double before, double after) {
        double change() {
            return Units.sum(DoubleStream.of(after, -before));
        }
    }

    private List<Figure> figures() {
        return older.summary().entrySet().stream().flatMap(old -> Stream.ofNullable(newer.summary().get(old.getKey()))
                .map(now -> new Figure(old.getKey(), old.getValue(), now))).toList();
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (baysBuilt > 0) {
            notes.add("the new plan keeps " + Words.count(baysBuilt, "bay", "bays") + " of the old one as built, so"
                    + " nothing of that is out; its figures count only what it adds");
        }
        if (!older.network().equals(newer.network())) {
            notes.add("the networks differ: " + older.network() + " and " + newer.network());
        }
        if (older.study().currency().isPresent() && newer.study().currency().isPresent()
                && !Amounts.mayBeOneCurrency(older.study().currency().get(), newer.study().currency().get())) {
            notes.add("the costs are in different currencies, and cannot be compared");
        }
        Stream.of(older, newer).filter(plan -> plan.status().equals(Words.of(Status.INFEASIBLE)))
                .forEach(plan -> notes.add(plan.file() + " has no plan that meets its study"));
        return notes;
    }

    public String text() {
        Screen page = new Screen().fact("Old", older.file() + ", " + older.status())
                .fact("New", newer.file() + ", " + newer.status()).gap()
                .line(substationsIn.size() + substationsOut.size() + baysIn.size() + baysOut.size() == 0
                        ? baysBuilt > 0 ? "With what it keeps, the new plan has the same substations and bays."
                        : "Both plans open the same substations, and measure the same bays."
                        : Words.count(substationsIn.size(), "substation", "substations") + " in and "
                        + substationsOut.size() + " out; " + Words.count(baysIn.size(), "bay", "bays") + " in and "
                        + baysOut.size() + " out.");
        boolean weighted = Stream.of(older, newer).anyMatch(plan ->
                !Objects.equals(plan.summary().get("coverage"), plan.summary().get("observedBuses")));
        page.table(List.of("", "Old", "New", "Change"), figures().stream()
                .filter(figure -> weighted || !figure.key().equals("coverage"))
                .map(figure -> List.<Object>of(figure.key().equals("cost") ? Names.heading(newer.study(), "Cost")
                        : LABELS.getOrDefault(figure.key(), ""), figure.before(), figure.after(),
                        new Screen.Change(figure.change()))).toList(), Screen.MOST_ROWS);
        page.list("Study keys that differ:", keys.stream().map(StudyChange::text).toList(), keys.size());
        if (keys.isEmpty()) {
            page.gap().line("The studies are the same.");
        }
        return page.list("Substations in:", described(newer, substationsIn, baysIn), Screen.MOST_ROWS)
                .list("Substations out:", described(older, substationsOut, baysOut), Screen.MOST_ROWS)
                .list("Bays in, at substations that both open:", elsewhere(baysIn, substationsIn), Screen.MOST_ROWS)
                .list("Bays out, at substations that both open:", elsewhere(baysOut, substationsOut), Screen.MOST_ROWS)
                .list("In another step:", baysMoved.stream().map(moved -> moved.bay().substation() + ": " + moved.from()
                        + " -> " + moved.to()).distinct().toList(), Screen.MOST_ROWS)
                .list("Notes:", notes(), Screen.MOST_ROWS).toString();
    }

    private static List<String> described(SavedPlan plan, List<String> ids, List<SavedPlan.Measurement> bays) {
        Map<String, Long> own = bays.stream().collect(Collectors.groupingBy(SavedPlan.Measurement::substation,
                Collectors.counting()));
        return ids.stream().map(id -> {
            SavedPlan.Opened opened = Objects.requireNonNull(plan.substations().get(id));
            return opened.label() + ", with " + Words.count(own.getOrDefault(id, 0L), "bay", "bays") + ", for "
                    + Names.money(plan.study(), Words.number(opened.cost()));
        }).toList();
    }

    private static List<String> elsewhere(List<SavedPlan.Measurement> bays, List<String> substations) {
        Set<String> listed = Set.copyOf(substations);
        return bays.stream().filter(end -> !listed.contains(end.substation())).map(end -> end.substation() + ": "
                + end.bay().map(Bay::toString).orElse(end.branch() + " at " + end.bus())).toList();
    }

    public JsonObject json() {
        JsonObject summary = new JsonObject();
        figures().forEach(figure -> summary.put(figure.key(), new JsonObject().put("old", figure.before())
                .put("new", figure.after()).put("change", figure.change())));
        return new JsonObject().put("format", "pmuplan-diff").put("version", ResultFile.VERSION).put("summary", summary)
                .put("substationsIn", substationsIn).put("substationsOut", substationsOut)
                .put("baysIn", json(baysIn)).put("baysOut", json(baysOut))
                .putAny("baysMoved", baysMoved.stream().map(moved -> json(moved.bay()).put("oldStep", moved.from()))
                        .toList())
                .put("study", keys.stream().map(StudyChange::json).toList()).put("notes", notes());
    }

    private static List<JsonObject> json(List<SavedPlan.Measurement> bays) {
        return bays.stream().map(Differences::json).toList();
    }

    private static JsonObject json(SavedPlan.Measurement end) {
        return new JsonObject().put("substation", end.substation()).put("branch", end.branch()).put("bus", end.bus())
                .putAny("voltageLevel", end.bay().map(Bay::voltageLevel))
                .putAny("side", end.bay().flatMap(Lookups::side)).putAny("step", end.step());
    }
}
