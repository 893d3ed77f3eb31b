package org.pmuplan.formats.internal.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Substation;
import org.pmuplan.internal.handover.ComplianceTable;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.internal.handover.Proofs;
import org.pmuplan.internal.handover.Purchase;
import org.pmuplan.internal.handover.WorkOrder;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Bill;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Observed;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Site;
import org.pmuplan.plan.SiteRole;
import org.pmuplan.plan.Stage;
import org.pmuplan.plan.StateAssessment;
import org.pmuplan.plan.Status;
import org.pmuplan.plan.Unmet;
import org.pmuplan.study.Sites;

/** The summary of a plan that was found, checked or staged. */
public final class ResultText {

    private static final int MOST_FINDINGS = 15;

    private final PlacementResult result;
    private final Grid grid;
    private final Assessment plan;
    private final Screen page = new Screen();
    private final boolean severalStates;
    /** For the buses whose ids don't last. */
    private final Map<String, String> labels = new HashMap<>();

    private ResultText(PlacementResult result) {
        this.result = result;
        grid = result.grid();
        plan = result.assessment();
        severalStates = plan.states().size() > 1;
        grid.buses().stream().filter(bus -> !bus.hasLastingId()).forEach(bus -> labels.put(bus.id(), bus.label()));
    }

    public static String of(PlacementResult result) {
        return new ResultText(result).whole();
    }

    private String whole() {
        GridText.introduce(page, result.problem());
        page.gap();
        List<String> causes = result.unmet().stream().map(Unmet::cause).toList();
        if (Lookups.isCheck(result)) {
            page.line(Headline.of(result)).gap().fact("Opens", opened());
            facts();
            states();
            FeatureOutput.addTo(page, plan);
            page.list("Not met:", causes, MOST_FINDINGS);
            darkGroups();
            criticalMeasurements();
        } else if (result.status() == Status.INFEASIBLE) {
            page.line(Headline.of(result)).list("Cannot be met:", causes, causes.size());
            Proofs.restsOn(result).ifPresent(basis -> page.gap().fact("Proof", basis));
            if (!result.study().bestEffort()) {
                page.gap().line("With best-effort, a plan meets all the other requirements.");
            }
        } else {
            page.line("Open " + opened() + ", at a cost of " + money() + ".")
                    .line(Headline.of(result)).gap();
            facts();
            page.fact("Solver", result.solver() + String.format(Locale.ROOT, ", %.2f s", result.solveSeconds()));
            Proofs.restsOn(result).ifPresent(basis -> page.fact("Proof", basis));
            states();
            stages();
            result.curve().ifPresentOrElse(curve -> CurveTable.addTo(page, curve), this::bills);
            FeatureOutput.addTo(page, plan);
            page.list("Left unmet:", causes, Screen.MOST_ROWS);
            darkGroups();
            alternatives();
            siteRoles();
        }
        result.verification().ifPresent(proof -> VerificationText.addTo(page, proof, this::listed));
        return page.list("Notes:", result.notes(), severalStates ? MOST_FINDINGS : result.notes().size()).toString();
    }

    private String money() {
        return Names.money(result.study(), Words.number(plan.cost()));
    }

    private String listed(List<String> ids) {
        return Words.list(ids.stream().map(id -> labels.getOrDefault(id, id)).toList());
    }

    private void states() {
        if (severalStates) {
            StateFigures.addTo(page, result);
        }
    }

    private String opened() {
        return plan.plan().siteCount() + " of " + Lookups.sites(result.study(), result.problem().sites().size())
                + (result.study().sites() == Sites.BUS
                ? ", in " + Words.count(plan.bills().size(), "substation", "substations") : "");
    }

    private void facts() {
        page.fact("Devices", Words.count(plan.pmus(), "PMU", "PMUs") + ", "
                + Words.count(plan.relays(), "relay", "relays") + " and "
                + Words.count((long) Lookups.total(plan, Bill::concentrators), "concentrator", "concentrators")
                + ", for " + Words.count(plan.plan().ends().cardinality(), "new measurement", "new measurements"));
        page.fact("Cost", money() + " = outages "
                + Words.number(Lookups.total(plan, Bill::outageCost)) + " + concentrators "
                + Words.number(Lookups.total(plan, Bill::concentratorCost)) + " + PMUs "
                + Words.number(Lookups.total(plan, Bill::pmuCost)) + " + relays "
                + Words.number(Lookups.total(plan, Bill::relayCost)) + result.study().costs().lines().stream()
                .map(line -> " + " + line.name() + " " + Words.number(Lookups.total(plan, line)))
                .collect(Collectors.joining())
                + Purchase.charged(plan).stream().map(item -> " + " + item.name().toLowerCase(Locale.ROOT) + " "
                        + Words.number(item.cost())).collect(Collectors.joining()));
        if (severalStates) {
            page.fact("Observed", "every bus in " + plan.states().stream().filter(state -> state.darkGroups().isEmpty())
                    .count() + " of " + plan.states().size() + " states");
        } else {
            StateAssessment state = plan.states().get(0);
            page.fact("Observed", plan.observedBuses() + " of " + Lookups.buses(plan.requiredBuses()) + ": "
                    + state.count(Observed.MEASURED) + " measured, " + state.count(Observed.NEIGHBOUR)
                    + " from a neighbour, " + state.count(Observed.DEDUCED) + " deduced");
        }
        if ((severalStates || plan.coverage() != plan.observedBuses()) && Measure.COVERAGE.isAimOf(result.study())) {
            page.fact("Coverage", Words.number(plan.coverage()) + (severalStates ? ", the mean over the states" : ""));
        }
        Map<Integer, Long> busesByIndex = realBuses().boxed()
                .collect(Collectors.groupingBy(bus -> Math.min(plan.boi(bus), 3), Collectors.counting()));
        page.fact("Redundancy", "SORI " + plan.sori() + ", TSORI " + plan.tsori()
                + (severalStates ? " over all states; the lowest" : ";") + " BOI is 1 at "
                + Lookups.buses(busesByIndex.getOrDefault(1, 0L)) + ", 2 at " + busesByIndex.getOrDefault(2, 0L)
                + ", more at " + busesByIndex.getOrDefault(3, 0L));
        int transformers = Lookups.shownGrid(result.problem()).transformerCount();
        if (transformers > 0) {
            page.fact("Taps", plan.observedTaps().size() + " of " + transformers + " can be estimated");
        }
    }

    private IntStream realBuses() {
        return IntStream.range(0, grid.buses().size()).filter(result.problem()::isInService)
                .filter(bus -> !grid.buses().get(bus).isFictitious());
    }

    private void bills() {
        Map<Integer, List<String>> sites = Lookups.openedSites(result).stream().collect(
                Collectors.groupingBy(Site::substation, Collectors.mapping(Site::id, Collectors.toList())));
        Map<Integer, String> steps = result.study().steps().isEmpty() ? Map.of() : WorkOrder.of(result).stream()
                .collect(Collectors.toMap(order -> order.bill().substation(), WorkOrder::steps));
        List<List<Object>> rows = new ArrayList<>();
        for (Bill bill : plan.bills()) {
            Substation substation = grid.substations().get(bill.substation());
            rows.add(List.of(substation.id(),
                    substation.name().filter(name -> !name.equals(substation.id())).orElse(""),
                    result.study().sites() == Sites.BUS ? listed(sites.getOrDefault(bill.substation(), List.of()))
                            : "", bill.measurements(), bill.pmus(), bill.relays(), bill.cost(),
                    steps.getOrDefault(bill.substation(), "")));
        }
        page.table(List.of("Substation", "Name", "Buses", "Measurements", "PMUs", "Relays", "Cost", "Step"), rows,
                Screen.MOST_ROWS);
    }

    private void stages() {
        List<List<Object>> rows = new ArrayList<>();
        List<String> details = new ArrayList<>();
        for (Stage stage : result.stages()) {
            Assessment sofar = stage.assessment();
            String step = Names.step(result, rows.size());
            rows.add(List.of(Names.namesSteps(result.study()) ? step : rows.size() + 1,
                    stage.newSiteIds().size(), stage.cost(), sofar.cost(), sofar.observedBuses(),
                    Words.percent(sofar.observedBuses(), sofar.requiredBuses()),
                    result.study().weights().isEmpty() ? "" : sofar.coverage(), sofar.depth()));
            details.add(step + ". " + (stage.newSiteIds().isEmpty() ? "Opens nothing"
                    : "Opens " + listed(stage.newSiteIds())) + ". " + stage.proof());
        }
        page.table(List.of("Step", "Sites", "Cost", "Total cost", "Observed buses", "%", "Coverage", "Depth"),
                rows, rows.size()).list("Steps:", details, details.size());
        ComplianceTable.of(result).ifPresent(section -> FeatureOutput.addTo(page, section));
    }

    private void darkGroups() {
        page.list("Unobserved groups of buses (depth " + plan.depth() + "):", plan.states().stream()
                .flatMap(state -> state.darkGroups().stream().map(group -> Lookups.buses(group.size())
                        + (severalStates ? " in " + state.state().name() : "") + ": "
                        + Lookups.busLabels(state.state().grid(), group))).toList(), MOST_FINDINGS);
    }

    private void criticalMeasurements() {
        List<String> lines = new TreeMap<>(plan.criticalMeasurements()).entrySet().stream()
                .sorted((a, b) -> b.getValue().size() - a.getValue().size())
                .map(entry -> Lookups.branchId(grid, entry.getKey()) + " at "
                        + grid.buses().get(grid.busAt(entry.getKey())).label() + ": "
                        + Lookups.busLabels(grid, entry.getValue())).toList();
        page.list(Words.count(lines.size(), "measurement", "measurements") + " whose loss alone would blind a bus:",
                lines, MOST_FINDINGS);
    }

    private void alternatives() {
        Set<String> chosen = Set.copyOf(plan.siteIds());
        List<List<Object>> rows = new ArrayList<>();
        for (Assessment other : result.alternatives()) {
            Set<String> its = Set.copyOf(other.siteIds());
            List<String> added = other.siteIds().stream().filter(site -> !chosen.contains(site)).toList();
            List<String> dropped = plan.siteIds().stream().filter(site -> !its.contains(site)).toList();
            String change = added.isEmpty() && dropped.isEmpty() ? "the same sites" : dropped.isEmpty()
                    ? "also " + listed(added) : added.isEmpty() ? "without " + listed(dropped)
                    : listed(added) + " instead of " + listed(dropped);
            rows.add(List.of(rows.size() + 1, other.cost(), other.sori(),
                    other.plan().equals(plan.plan()) ? "the plan above" : change));
        }
        page.table(List.of("Alternative", "Cost", "SORI", "Sites"), rows, Screen.MOST_ROWS);
    }

    private void siteRoles() {
        List<String> lines = new ArrayList<>();
        for (SiteRole role : SiteRole.values()) {
            List<String> sites = Lookups.sitesWithRole(result, role);
            if (!sites.isEmpty()) {
                lines.add(sites.size() + " " + switch (role) {
                    case EVERY -> "in every one: ";
                    case SOME -> "in some: ";
                    case NONE -> "in none: ";
                    case UNDECIDED -> "undecided when the time ran out: ";
                } + listed(sites));
            }
        }
        page.list("Sites of the optimal plans:", lines, lines.size());
    }
}
