package org.pmuplan.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.model.StateNotes;
import org.pmuplan.internal.requirement.Exemptions;
import org.pmuplan.internal.requirement.Fault;
import org.pmuplan.internal.requirement.Finding;
import org.pmuplan.internal.requirement.StateRequirement;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Bill;
import org.pmuplan.plan.Charge;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Observed;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Section;
import org.pmuplan.plan.Site;
import org.pmuplan.plan.StateAssessment;
import org.pmuplan.plan.Unmet;

/** Judges one plan from scratch, knowing nothing of how it was found. */
public final class Check implements Assessment {

    private final Model model;
    private final Plan plan;
    private final List<StateCheck> states;
    private final Spending spending;
    private @Nullable List<Unmet> brokenLimits;
    private @Nullable Worst worst;
    private @Nullable List<Unmet> unmet;
    private @Nullable Map<Integer, List<Integer>> criticalMeasurements;

    /** For each bus of the joint grid, the worst that any state says of it. */
    private record Worst(Observed[] observed, int[] boi) {
    }

    /** @param steps what each step of a programme opens and measures, or else just the plan */
    Check(Model model, List<Plan> steps) {
        this.model = model;
        spending = Spending.of(model, steps);
        plan = spending.plan();
        states = model.stateModels().stream().map(state -> new StateCheck(model, state, plan)).toList();
    }

    public Model model() {
        return model;
    }

    /** Excused or not. */
    public Set<StateRequirement> failing() {
        return states.stream().flatMap(state -> state.findings.stream()).map(Finding::requirement)
                .collect(Collectors.toSet());
    }

    List<StateRequirement> partsMet() {
        return states.stream().flatMap(StateCheck::partsMet).toList();
    }

    /** Excuses all that this plan violates. */
    public Exemptions exemptions() {
        return new Exemptions(states.stream().flatMap(state -> state.findings.stream()).toList());
    }

    /** The violations in words, excused or not. One that several states have stands once. */
    public List<Unmet> causes() {
        return StateNotes.grouped(states.stream().map(StateCheck::state).toList(),
                        state -> states.get(state.index()).causes()).entrySet().stream()
                .<Unmet>map(each -> new Fault(each.getKey().requirement(), each.getKey().subject(),
                        each.getValue() + each.getKey().cause())).toList();
    }

    /** Whether the plan keeps to the prohibitions and the limits, which nothing excuses. */
    public boolean keepsLimits() {
        return brokenLimits().isEmpty();
    }

    private synchronized List<Unmet> brokenLimits() {
        if (brokenLimits == null) {
            Stream<Unmet> prohibited = plan.sites().stream().mapToObj(model.sites()::get).filter(Site::isProhibited)
                    .map(site -> Unmet.of(StudyKeys.PROHIBITED, site.id(), site + " is prohibited, but opened"));
            brokenLimits = Stream.concat(prohibited,
                    model.limits().stream().flatMap(limit -> limit.brokenBy(model, this).stream())).toList();
        }
        return brokenLimits;
    }

    @Override
    public Plan plan() {
        return plan;
    }

    @Override
    public List<String> siteIds() {
        return plan.sites().stream().mapToObj(site -> model.sites().get(site).id()).toList();
    }

    @Override
    public boolean meetsStudy() {
        return keepsLimits() && states.stream().allMatch(StateCheck::meetsStudy);
    }

    @Override
    public synchronized List<Unmet> unmet() {
        if (unmet == null) {
            List<Unmet> all = new ArrayList<>(brokenLimits());
            all.addAll(causes());
            unmet = List.copyOf(all);
        }
        return unmet;
    }

    @Override
    public List<StateAssessment> states() {
        return Collections.unmodifiableList(states);
    }

    @Override
    public Observed observed(int bus) {
        return model.isInService(bus) ? worst().observed()[bus] : Observed.NO;
    }

    @Override
    public int boi(int bus) {
        return worst().boi()[bus] == Integer.MAX_VALUE ? 0 : worst().boi()[bus];
    }

    private synchronized Worst worst() {
        if (worst == null) {
            Observed[] observed = new Observed[model.grid().buses().size()];
            int[] boi = new int[observed.length];
            Arrays.fill(observed, Observed.MEASURED);
            Arrays.fill(boi, Integer.MAX_VALUE);
            for (StateCheck state : states) {
                for (int bus = 0; bus < state.state().grid().buses().size(); bus++) {
                    int joint = state.state().jointBus(bus);
                    Observed how = state.observed(bus);
                    observed[joint] = how.compareTo(observed[joint]) > 0 ? how : observed[joint];
                    boi[joint] = Math.min(boi[joint], state.boi(bus));
                }
            }
            worst = new Worst(observed, boi);
        }
        return worst;
    }

    @Override
    public int sori() {
        return states.stream().mapToInt(StateCheck::sori).sum();
    }

    @Override
    public int tsori() {
        return sori() + states.stream().mapToInt(StateCheck::deducedBuses).sum();
    }

    private IntStream required() {
        return IntStream.range(0, model.grid().buses().size())
                .filter(bus -> model.siteOf(bus) >= 0 && model.isInService(bus));
    }

    @Override
    public int requiredBuses() {
        // A later state may have split a bus of the joint grid.
        return states.size() == 1 ? states.get(0).requiredBuses() : (int) required().count();
    }

    @Override
    public int observedBuses() {
        if (states.size() == 1) {
            return states.get(0).observedBuses();
        }
        Observed[] observed = worst().observed();
        return (int) required().filter(bus -> observed[bus] != Observed.NO).count();
    }

    @Override
    public double coverage() {
        return model.amount(Measure.COVERAGE, value(Measure.COVERAGE)).doubleValue();
    }

    @Override
    public List<String> observedTaps() {
        Map<String, Boolean> inEveryState = new LinkedHashMap<>();
        states.forEach(state -> state.state().variables().taps()
                .forEach(tap -> inEveryState.merge(tap.id(), state.canEstimate(tap), Boolean::logicalAnd)));
        return inEveryState.keySet().stream().filter(inEveryState::get).toList();
    }

    @Override
    public List<List<Integer>> darkGroups() {
        return states.stream().flatMap(state -> state.darkGroups().stream().map(group -> joint(state, group)))
                .distinct().sorted(Comparator.comparingInt(group -> -group.size())).toList();
    }

    private static List<Integer> joint(StateCheck state, List<Integer> buses) {
        return buses.stream().map(state.state()::jointBus).distinct().sorted().toList();
    }

    @Override
    public int depth() {
        return states.stream().flatMap(state -> state.darkGroups().stream()).mapToInt(List::size).max().orElse(0);
    }

    @Override
    public synchronized Map<Integer, List<Integer>> criticalMeasurements() {
        if (criticalMeasurements == null) {
            Map<Integer, List<Integer>> critical = new TreeMap<>();
            states.forEach(state -> state.forEachMeasurement((end, blinded) -> {
                if (!blinded.isEmpty()) {
                    critical.merge(state.state().jointEnd(end), joint(state, blinded), (one, other) ->
                            Stream.concat(one.stream(), other.stream()).distinct().sorted().toList());
                }
            }));
            criticalMeasurements = Collections.unmodifiableMap(critical);
        }
        return criticalMeasurements;
    }

    @Override
    public List<Bill> bills() {
        return spending.bills();
    }

    @Override
    public List<Charge> charges() {
        return spending.charges();
    }

    @Override
    public List<Section> sections() {
        return model.sections(this);
    }

    @Override
    public int pmus() {
        return bills().stream().mapToInt(Bill::pmus).sum();
    }

    @Override
    public int relays() {
        return bills().stream().mapToInt(Bill::relays).sum();
    }

    @Override
    public double cost() {
        return model.amount(Measure.COST, spending.cost()).doubleValue();
    }

    @Override
    public long value(Measure measure) {
        return switch (measure) {
            case COVERAGE -> states.stream().mapToLong(StateCheck::covered).sum();
            case SITES -> plan.sites().stream().filter(model::countsSite).count();
            case COST -> spending.cost();
            case SORI -> sori();
        };
    }
}
