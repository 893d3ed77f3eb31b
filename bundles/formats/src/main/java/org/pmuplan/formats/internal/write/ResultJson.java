package org.pmuplan.formats.internal.write;

import static org.pmuplan.formats.internal.write.JsonObject.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pmuplan.formats.internal.read.ResultFile;
import org.pmuplan.grid.Bay;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Substation;
import org.pmuplan.internal.handover.Names;
import org.pmuplan.internal.handover.Proofs;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Basis;
import org.pmuplan.plan.Bill;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Site;
import org.pmuplan.plan.SiteRole;
import org.pmuplan.plan.Stage;
import org.pmuplan.plan.Status;
import org.pmuplan.plan.Unmet;

/** The result file, as docs/results.md describes it. Keys may be added within a version, never changed. */
public final class ResultJson {

    /** The keys that a result may lack, and so no feature's section may take. */
    private static final Set<String> OPTIONAL_KEYS = Set.of("proof", "states", "growth", "charges",
            "criticalMeasurements", "alternatives", "siteRoles", "stages", "compliance", "curve", "convergence",
            "verification");

    private final PlacementResult result;
    private final Grid grid;
    private final Assessment assessment;

    private ResultJson(PlacementResult result) {
        this.result = result;
        grid = result.grid();
        assessment = result.assessment();
    }

    public static JsonObject of(PlacementResult result) {
        return new ResultJson(result).whole();
    }

    static JsonObject network(Grid grid) {
        return new JsonObject().put("id", grid.id()).put("buses", grid.buses().size())
                .put("substations", grid.substations().size()).put("lines", grid.lineCount())
                .put("transformers", grid.transformerCount());
    }

    static JsonObject summary(PlacementResult result) {
        Assessment plan = result.assessment();
        return new JsonObject().put("sites", plan.plan().siteCount()).put("substations", plan.bills().size())
                .put("pmus", plan.pmus()).put("relays", plan.relays()).put("cost", plan.cost())
                .putAny("lowerBound", result.lowerBound().filter(Double::isFinite))
                .put("requiredBuses", plan.requiredBuses()).put("observedBuses", plan.observedBuses())
                .put("sori", plan.sori()).put("tsori", plan.tsori()).put("observedTaps", plan.observedTaps().size())
                .put("measurements", plan.plan().ends().cardinality()).put("depth", plan.depth())
                .put("coverage", plan.coverage())
                .putAny("coverageBound", result.coverageBound().filter(Double::isFinite))
                .putAny("provenAims", result.provenAims().stream().map(Words::of).toList());
    }

    /** The id, and where that is a computed one, those that last. */
    static JsonObject identity(Bus bus) {
        JsonObject json = new JsonObject().put("id", bus.id());
        return bus.hasLastingId() ? json : json.put("voltageLevel", bus.voltageLevel()).put("busbars", bus.busbars());
    }

    private JsonObject whole() {
        JsonObject json = new JsonObject().put("format", ResultFile.FORMAT).put("version", ResultFile.VERSION)
                .put("status", Words.of(result.status())).put("solver", result.solver())
                .put("network", network(Lookups.shownGrid(result.problem()))).put("study", StudyJson.of(result.study()))
                .put("summary", summary(result)).putAny("proof", proof())
                .putAny("states", StateFigures.json(assessment))
                .putAny("growth", StateFigures.growthJson(result))
                .put("sites", Lookups.openedSites(result).stream().map(this::site).toList())
                .put("substations", assessment.bills().stream().map(this::bill).toList())
                .putAny("charges", FeatureOutput.chargesJson(assessment))
                .put("buses", IntStream.range(0, grid.buses().size()).filter(result.problem()::isInService)
                        .mapToObj(this::bus).toList())
                .put("observedTaps", assessment.observedTaps())
                .put("darkGroups", assessment.darkGroups().stream().map(group -> Lookups.busIds(grid, group)).toList());
        if (Lookups.isCheck(result)) {
            json.put("criticalMeasurements", criticalMeasurements());
        }
        json.putAny("alternatives", result.alternatives().stream().map(ResultJson::alternative).toList())
                .putAny("siteRoles", siteRoles())
                .putAny("stages", IntStream.range(0, result.stages().size()).mapToObj(this::stage).toList())
                .putAny("compliance", ComplianceJson.of(result))
                .putAny("curve", result.curve().map(CurveTable::json))
                .putAny("convergence", result.convergence().stream().map(point -> new JsonObject()
                        .put("iteration", point.iteration()).put("sites", point.sites())
                        .put("cost", point.cost())).toList())
                .putAny("verification", result.verification().map(VerificationJson::of))
                .put("unmet", result.unmet().stream().map(ResultJson::unmet).toList())
                .put("notes", result.notes())
                .put("timing", new JsonObject().put("readSeconds", rounded(result.readSeconds()))
                        .put("solveSeconds", rounded(result.solveSeconds())));
        if (result.status() != Status.INFEASIBLE || Lookups.isCheck(result)) {
            FeatureOutput.addSections(json, assessment, OPTIONAL_KEYS);
        }
        return json;
    }

    private JsonObject proof() {
        List<JsonObject> bounds = new ArrayList<>();
        Proofs.bounds(result).forEach((aim, bound) -> bounds.add(new JsonObject().put("aim", Words.of(aim))
                .put("bound", result.problem().amount(aim, bound.units()).doubleValue())
                .put("met", bound.units() == assessment.value(aim)).put("restsOn", restsOn(bound.basis()))));
        return Proofs.hasAny(result) ? new JsonObject().put("restsOn", restsOn(result.basis())).put("bounds", bounds)
                : new JsonObject();
    }

    static List<String> restsOn(Basis basis) {
        return Stream.concat(Stream.of("exact arithmetic"), basis.trusted().stream()).toList();
    }

    static JsonObject unmet(Unmet unmet) {
        return new JsonObject().put("requirement", unmet.requirement()).put("subject", unmet.subject())
                .put("cause", unmet.cause());
    }

    private JsonObject site(Site site) {
        return new JsonObject().put("id", site.id()).put("substation", grid.substations().get(site.substation()).id())
                .put("buses", Lookups.busIds(grid, Arrays.stream(site.buses()).boxed()
                        .filter(result.problem()::isInService).toList()))
                .putAny("busbars", Arrays.stream(site.buses()).mapToObj(grid.buses()::get)
                        .filter(bus -> !bus.hasLastingId()).flatMap(bus -> bus.busbars().stream()).toList())
                .put("measurements", Lookups.measuredEnds(result, site).mapToObj(this::end).toList());
    }

    private JsonObject end(int end) {
        Bay bay = grid.bay(end);
        Bus bus = grid.buses().get(grid.busAt(end));
        String branch = Lookups.branchId(grid, end);
        JsonObject json = new JsonObject().put("branch", branch).put("bus", bus.id())
                .put("voltageLevel", bay.voltageLevel())
                .putAny("equipment", Optional.of(bay.branch()).filter(id -> !id.equals(branch)))
                .putAny("side", Lookups.side(bay)).put("kv", bus.nominalKv()).putAny("step", Names.stepOf(result, end));
        return bus.hasLastingId() ? json : json.put("busbars", bus.busbars());
    }

    private JsonObject bill(Bill bill) {
        Substation substation = grid.substations().get(bill.substation());
        List<JsonObject> models = new ArrayList<>();
        bill.pmuModels().forEach((model, count) -> {
            if (count > 0) {
                models.add(new JsonObject().put("name", model.name()).put("count", count));
            }
        });
        return new JsonObject().put("id", substation.id()).putAny("name", substation.name())
                .put("pmus", bill.pmus()).put("relays", bill.relays()).put("cost", bill.cost())
                .put("measurements", bill.measurements()).put("concentrators", bill.concentrators())
                .putAny("openings", Optional.of(bill.openings()).filter(count -> count > 1)).put("pmuModels", models)
                .put("costs", new JsonObject().put("outage", bill.outageCost())
                        .put("concentrator", bill.concentratorCost()).put("pmus", bill.pmuCost())
                        .put("relays", bill.relayCost()).putAny("lines", new JsonObject().putAll(bill.lineCosts())));
    }

    private JsonObject bus(int bus) {
        JsonObject json = identity(grid.buses().get(bus))
                .put("observed", Words.of(assessment.observed(bus))).put("boi", assessment.boi(bus));
        result.verification().ifPresent(proof -> VerificationJson.addError(json, proof, grid.buses().get(bus).id()));
        return grid.buses().get(bus).isFictitious() ? json.put("fictitious", true) : json;
    }

    private List<JsonObject> criticalMeasurements() {
        return new TreeMap<>(assessment.criticalMeasurements()).entrySet().stream().map(entry -> end(entry.getKey())
                .put("existing", result.problem().isExisting(entry.getKey()))
                .put("blinds", Lookups.busIds(grid, entry.getValue()))).toList();
    }

    private static JsonObject alternative(Assessment plan) {
        return new JsonObject().put("sites", plan.siteIds()).put("cost", plan.cost())
                .put("sori", plan.sori()).put("tsori", plan.tsori());
    }

    private JsonObject siteRoles() {
        JsonObject roles = new JsonObject();
        if (!result.siteRoles().isEmpty()) {
            for (SiteRole role : SiteRole.values()) {
                roles.put(Words.of(role), Lookups.sitesWithRole(result, role));
            }
        }
        return roles;
    }

    private JsonObject stage(int step) {
        Stage stage = result.stages().get(step);
        Assessment sofar = stage.assessment();
        return new JsonObject().put("sites", stage.newSiteIds()).put("cost", stage.cost())
                .put("totalSites", sofar.plan().siteCount()).put("totalCost", sofar.cost())
                .put("observedBuses", sofar.observedBuses()).put("coverage", sofar.coverage())
                .put("coverageBound", stage.coverageBound())
                .put("depth", sofar.depth()).put("proof", stage.proof()).put("restsOn", restsOn(stage.basis()))
                .putAny("name", Optional.of(stage.name()).filter(any -> Names.namesSteps(result.study())))
                .put("requiredBuses", sofar.requiredBuses())
                .putAny("verification", stage.verification().map(VerificationJson::of));
    }
}
