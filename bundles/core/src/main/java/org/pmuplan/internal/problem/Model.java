package org.pmuplan.internal.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.feature.CostTerm;
import org.pmuplan.feature.Limit;
import org.pmuplan.feature.Part;
import org.pmuplan.feature.Shortcut;
import org.pmuplan.grid.Bay;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.keys.Features;
import org.pmuplan.internal.keys.Key;
import org.pmuplan.internal.lookup.Finder;
import org.pmuplan.internal.lookup.FoundPlan;
import org.pmuplan.internal.lookup.Matches;
import org.pmuplan.internal.model.Prices;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.model.Variables;
import org.pmuplan.internal.requirement.Exemptions;
import org.pmuplan.internal.requirement.ObservedBuses;
import org.pmuplan.internal.requirement.Rule;
import org.pmuplan.internal.requirement.Separator;
import org.pmuplan.internal.requirement.StateRequirement;
import org.pmuplan.internal.units.Units;
import org.pmuplan.internal.view.LoadedState;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Demand;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Problem;
import org.pmuplan.plan.Section;
import org.pmuplan.plan.Site;
import org.pmuplan.plan.StageBudgets;
import org.pmuplan.plan.State;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Sites;
import org.pmuplan.study.Study;
import org.pmuplan.study.StudyKey;
import org.pmuplan.study.TieBreak;

/** The one implementation of {@link Problem}, with the detail that pmuplan's own solvers need. Immutable. */
public final class Model implements Problem {
    private final Study study;
    private final AppliedStudy shared;
    private final Era era;
    private final List<StateModel> states;
    private final List<StateRequirement> requirements;
    private final Exemptions exemptions;
    private @Nullable Listed listed;

    private record Listed(List<Demand> demands, boolean sayAll) {
    }

    private Model(Study study, AppliedStudy shared, Era era, List<StateModel> states,
            List<StateRequirement> requirements, Exemptions exemptions) {
        this.study = study;
        this.shared = shared;
        this.era = era;
        this.states = states;
        this.requirements = requirements;
        this.exemptions = exemptions;
    }

    /** Applies a study to a grid as it was loaded. */
    public static Model of(Grid loaded, Study study) {
        return of(LoadedState.only(loaded), study);
    }

    public static Model of(List<LoadedState> loaded, Study study) {
        return of(loaded, study, Networks.NONE);
    }

    public static Model of(List<LoadedState> loaded, Study study, Networks networks) {
        loaded.stream().filter(state -> state.fromStep() != null).findFirst().ifPresent(later -> {
            throw new InputException("the state " + later.name() + " holds from the step " + later.fromStep()
                    + ", and only a programme has steps");
        });
        return of(loaded, study, false, networks);
    }

    private static Model of(List<LoadedState> loaded, Study study, boolean isProgramme, Networks networks) {
        AppliedStudy applied = new AppliedStudy(loaded, study, isProgramme, LoadedState.matches(loaded),
                Features.askedBy(study), networks);
        applied.settle();
        return in(study, applied, applied.last(), rule -> true);
    }

    private static Model in(Study study, AppliedStudy applied, Era era, Predicate<Rule> isDue) {
        return new Model(study, applied, era, List.copyOf(era.states), era.rules.stream()
                .filter(each -> isDue.test(each.rule())).map(Rule.InState::requirement).toList(), Exemptions.NONE);
    }

    /** The end of a programme: its last grid, with all rules due. */
    public static Model ofProgramme(List<LoadedState> loaded, Study study, Networks networks) {
        return of(loaded, study, true, networks);
    }

    /** The grid of the step with this index, with some of the rules. */
    public Model inStep(int step, Predicate<Rule> isDue) {
        return in(study, shared, shared.eras.get(shared.calendar.at(step)), isDue);
    }

    public Era era() {
        return era;
    }

    /** Whether a device can be wired to this end while the grid is as it is here. */
    public boolean hasBay(int end) {
        return shared.baysByEra.isEmpty() || shared.baysByEra.get(shared.eras.indexOf(era)).get(end);
    }

    /** Whether the grid has just one state, at all times. Its indices are then those of {@link #grid()}. */
    public boolean hasOneState() {
        return shared.calendar.states.size() == 1;
    }

    public boolean isProgramme() {
        return shared.isProgramme;
    }

    public Built built() {
        return shared.built;
    }

    /** A programme is ranked as a whole, so a site of a past step counts no more, unless it is opened for nothing. */
    public boolean countsSite(int site) {
        return !shared.built.sites().get(site) || sites().get(site).freeEnds().length == 0;
    }

    public static Model of(Problem problem) {
        if (problem instanceof Model model) {
            return model;
        }
        throw new IllegalArgumentException("the problem was not made by pmuplan");
    }

    /** The same problem, where a plan may violate what this one does, and as far. */
    public Model excusing(Check plan) {
        return new Model(study, shared, era, states, requirements, plan.exemptions()).requiring(plan.partsMet());
    }

    public Model requiring(List<StateRequirement> more) {
        return new Model(study, shared, era, states, Stream.concat(requirements.stream(), more.stream()).toList(),
                exemptions);
    }

    /** The same sites for the first states alone, and with no wish but for the objective. Not under a budget. */
    public Model firstStates(int count) {
        return new Model(study.toBuilder().tieBreak(TieBreak.NONE).alternatives(0).classifySites(false).build(), shared,
                era, states.subList(0, count),
                requirements.stream().filter(each -> each.state().index() < count).toList(), exemptions);
    }

    /** One of the states as a problem of its own, with the same devices and meters, and no requirement or part. */
    public Model alone(Grid loaded) {
        GivenPlan devices = GivenPlan.NONE.withBays(Arrays.stream(shared.sites.existing.ends()).mapToObj(grid()::bay)
                .toList());
        Study own = study.toBuilder().sites(Sites.SUBSTATION).prohibited(Selection.NONE).existingPmus(List.of())
                .existingRelays(List.of()).keep(List.of(devices)).through(null).build();
        AppliedStudy applied = new AppliedStudy(LoadedState.only(loaded), own, false, shared.matches.another(),
                List.of(), Networks.NONE);
        return in(own, applied, applied.last(), rule -> false);
    }

    public Exemptions exemptions() {
        return exemptions;
    }

    @Override
    public Grid grid() {
        return shared.joint.grid();
    }

    @Override
    public List<State> states() {
        return Collections.unmodifiableList(states);
    }

    public List<StateModel> stateModels() {
        return states;
    }

    @Override
    public boolean isInService(int bus) {
        return era.busesInService.get(bus);
    }

    @Override
    public Study study() {
        return study;
    }

    @Override
    public List<String> notes() {
        return Collections.unmodifiableList(shared.notes);
    }

    @Override
    public List<Site> sites() {
        return shared.sites.sites;
    }

    @Override
    public int siteOf(int bus) {
        return shared.sites.siteOfBus[bus];
    }

    /** The site that could newly measure this end; -1 if it is measured already, or at a fictitious bus. */
    public int siteOfFreeEnd(int end) {
        return shared.sites.ofFreeEnd(end);
    }

    @Override
    public boolean conducts(int branch) {
        return Variables.conducts(grid().branches().get(branch), study);
    }

    @Override
    public boolean isExisting(int end) {
        return shared.sites.existing.measures(end);
    }

    @Override
    public boolean isKnown(int bus) {
        return era.facts.meters().knownBuses().get(bus);
    }

    @Override
    public boolean hasInjectionMeter(int bus) {
        return era.facts.meters().injections().get(bus);
    }

    @Override
    public boolean hasFlowMeter(int branch) {
        return era.facts.meters().flows().get(branch);
    }

    /** Those of all the states. */
    public List<StateRequirement> requirements() {
        return requirements;
    }

    @Override
    public List<Part> parts() {
        return shared.additions.parts();
    }

    public List<Limit> limits() {
        return shared.limits;
    }

    public List<CostTerm> costTerms() {
        return shared.costTerms;
    }

    /** The keys by which the study asks more of a plan than to observe what it can. */
    public List<Key<?>> demandingKeys() {
        Set<StudyKey<?>> ofParts = parts().stream().filter(part -> !(part instanceof CostTerm)).map(Part::key)
                .collect(Collectors.toSet());
        return study.keysSet().stream().<Key<?>>map(Key::of)
                .filter(key -> key.isDemanding() || ofParts.contains(key) && !key.isBudget()).toList();
    }

    /** Whether every part does. */
    public boolean allows(Shortcut shortcut) {
        return parts().stream().allMatch(part -> part.allows(shortcut));
    }

    List<Section> sections(Assessment plan) {
        return shared.additions.sections().stream().map(section -> section.apply(plan)).toList();
    }

    /** Not one of the requirements: its violations only lower the coverage. */
    public StateRequirement coverage(StateModel state) {
        return ObservedBuses.coverage(state, bus -> weight(state, bus) > 0);
    }

    @Override
    public List<Demand> demands() {
        return listed().demands();
    }

    @Override
    public boolean demandsSayAll() {
        return listed().sayAll();
    }

    private synchronized Listed listed() {
        if (listed == null) {
            DistinctDemands demands = new DistinctDemands(states.size());
            boolean sayAll = new Separator(exemptions, requirements, demands::add).listAhead(() -> false);
            listed = new Listed(demands.list(), sayAll);
        }
        return listed;
    }

    @Override
    public List<Demand> demandsBrokenBy(Plan plan, BooleanSupplier timeIsUp) {
        DistinctDemands demands = new DistinctDemands(states.size());
        new Separator(exemptions, requirements, demands::add).accepts(plan, Separator.Waivers.NONE, timeIsUp);
        return demands.list().stream().filter(demand -> Ints.filter(demand.members(),
                demand.countsSites() ? plan::opens : plan::measures).length < demand.count()).toList();
    }

    public Prices prices() {
        return shared.prices;
    }

    @Override
    public long price(int substation, int measurements) {
        return shared.prices.of(substation, measurements);
    }

    @Override
    public long weight(int bus) {
        return era.facts.weights()[bus];
    }

    public long weight(StateModel state, int bus) {
        return era.weights.ofState().get(state.index())[bus];
    }

    @Override
    public long budget(Measure measure) {
        Optional<? extends Number> most = measure == Measure.SITES ? study.maxSites()
                : measure == Measure.COST ? study.maxCost() : Optional.empty();
        return most.map(limit -> units(measure).mostWithin(shared.built.leftOf(measure, limit.doubleValue())))
                .orElse(Long.MAX_VALUE);
    }

    @Override
    public BigDecimal amount(Measure measure, long count) {
        BigDecimal sum = units(measure).amount(count);
        return measure == Measure.COVERAGE && states.size() > 1
                ? sum.divide(BigDecimal.valueOf(states.size()), MathContext.DECIMAL128) : sum;
    }

    /** For each step, the units that it and those before it may spend. */
    public long[] budgets(StageBudgets stages) {
        long[] budgets = new long[stages.amounts().size()];
        Arrays.setAll(budgets, step -> units(Measure.of(stages.unit())).mostWithin(Math.min(Double.MAX_VALUE,
                Units.sum(stages.amounts().stream().limit(step + 1).mapToDouble(amount -> amount)))));
        return budgets;
    }

    public Units units(Measure measure) {
        return measure == Measure.COST ? shared.prices.units()
                : measure == Measure.COVERAGE ? era.weights.units() : Units.ONE;
    }

    @Override
    public Plan open(BitSet opened) {
        return shared.sites.open(opened);
    }

    /** Opens every site that isn't prohibited. No plan meets a requirement that this one doesn't. */
    public Plan allOpen() {
        return open(Ints.toBitSet(IntStream.range(0, sites().size()).filter(site -> !sites().get(site).isProhibited())
                .toArray()));
    }

    /** A new record of items, to {@link Matches#settle() settle} apart from the study's. */
    public Matches matches() {
        return shared.matches.another();
    }

    public Finder finder(Matches matches) {
        return new Finder(grid(), shared.wholeGrids, matches);
    }

    /** Finds the equipment of a given plan. */
    public Plan resolve(GivenPlan given, List<String> moreNotes) {
        Matches matches = matches();
        FoundPlan found = FoundPlan.of(given, "plan", finder(matches), study, end -> true);
        moreNotes.addAll(0, matches.settle());
        return shared.sites.measuring(found.buses(), found.ends());
    }

    @Override
    public Plan measuring(Collection<Bay> bays) {
        return resolve(GivenPlan.NONE.withBays(List.copyOf(bays)), new ArrayList<>());
    }

    @Override
    public Check assess(Plan plan) {
        return assess(List.of(plan));
    }

    /** @param steps what each step of a programme so far opens and measures */
    public Check assess(List<Plan> steps) {
        return new Check(this, steps);
    }
}
