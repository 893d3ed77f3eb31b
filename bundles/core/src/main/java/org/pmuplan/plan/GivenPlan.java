package org.pmuplan.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pmuplan.grid.Bay;
import org.pmuplan.grid.Bus;
import org.pmuplan.grid.Grid;
import org.pmuplan.grid.Yard;
import org.pmuplan.internal.keys.Key;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Item;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;

/** A plan to check or to keep, with its equipment named by text. */
public final class GivenPlan {

    /** Opens nothing, to judge the existing devices alone. */
    public static final GivenPlan NONE = ofSites(Selection.NONE);

    private final Selection sites;
    private final @Nullable List<BranchEnds> measurements;
    private final List<Bay> bays;
    private final Map<Bay, Yard> yards;
    private final @Nullable String step;
    private final @Nullable Double cost;

    private GivenPlan(Selection sites, @Nullable List<BranchEnds> measurements, List<Bay> bays, Map<Bay, Yard> yards,
            @Nullable String step, @Nullable Double cost) {
        this.sites = sites;
        this.measurements = measurements;
        this.bays = bays;
        this.yards = yards;
        this.step = step;
        this.cost = cost;
    }

    /** Opens these sites, and measures every branch end there. */
    public static GivenPlan ofSites(Selection sites) {
        return new GivenPlan(sites, null, List.of(), Map.of(), null, null);
    }

    /** The result's new measurements, by names that hold on a later model too. */
    public static GivenPlan of(PlacementResult result) {
        return of(result.problem(), result.assessment().plan());
    }

    /** One for each of the result's stages, with its step and its cost: to keep {@link Study#through()} one of them. */
    public static List<GivenPlan> ofSteps(PlacementResult result) {
        return result.stages().stream().map(stage -> of(result.problem(), stage.opened()).inStep(stage.name())
                .withCost(stage.cost())).toList();
    }

    private static GivenPlan of(Problem problem, Plan plan) {
        Grid grid = problem.grid();
        Map<Bay, Yard> yards = new HashMap<>();
        plan.ends().stream().forEach(end -> yards.put(grid.bay(end), grid.yard(end)));
        return ofSites(new Selection(plan.sites().stream().mapToObj(problem.sites()::get).map(site -> {
            Bus bus = grid.buses().get(site.buses()[0]);
            boolean lasts = problem.study().sites() == Sites.SUBSTATION || bus.hasLastingId();
            return Item.of(lasts || bus.busbars().isEmpty() ? site.id() : bus.busbars().get(0)).optional();
        }).toList())).withBays(problem.bays(plan)).withYards(yards);
    }

    /** Measures just these ends, and any {@link #bays()}. Their sites are opened too. */
    public GivenPlan withMeasurements(List<BranchEnds> ends) {
        return new GivenPlan(sites, List.copyOf(ends), bays, yards, step, cost);
    }

    /** Measures just these bays, and any {@link #measurements()}. A bay that the grid lacks gets a note instead. */
    public GivenPlan withBays(List<Bay> measured) {
        return new GivenPlan(sites, measurements == null ? List.of() : measurements, List.copyOf(measured), yards, step,
                cost);
    }

    /** Where some of the bays were. They are found there too, and at no other voltage. */
    public GivenPlan withYards(Map<Bay, Yard> ofBays) {
        return new GivenPlan(sites, measurements, bays, Map.copyOf(ofBays), step, cost);
    }

    /** As what one step of a programme builds. */
    public GivenPlan inStep(String name) {
        return new GivenPlan(sites, measurements, bays, yards, name.strip(), cost);
    }

    /** What its step has spent. Without this, that is worked out at the study's prices. */
    public GivenPlan withCost(double amount) {
        return new GivenPlan(sites, measurements, bays, yards, step, Key.atLeast("the cost of a step", 0, amount));
    }

    public Selection sites() {
        return sites;
    }

    /** Absent where the sites measure all that they can. */
    public Optional<List<BranchEnds>> measurements() {
        return Optional.ofNullable(measurements);
    }

    public List<Bay> bays() {
        return bays;
    }

    public Map<Bay, Yard> yards() {
        return yards;
    }

    public Optional<String> step() {
        return Optional.ofNullable(step);
    }

    public Optional<Double> cost() {
        return Optional.ofNullable(cost);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof GivenPlan plan && sites.equals(plan.sites)
                && Objects.equals(measurements, plan.measurements) && bays.equals(plan.bays)
                && yards.equals(plan.yards) && Objects.equals(step, plan.step) && Objects.equals(cost, plan.cost);
    }

    @Override
    public int hashCode() {
        return Objects.hash(sites, measurements, bays, step);
    }
}
