package org.pmuplan.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.ints.Marks;
import org.pmuplan.internal.model.Scenario;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.model.Tap;
import org.pmuplan.internal.requirement.Causes;
import org.pmuplan.internal.requirement.Finding;
import org.pmuplan.internal.requirement.StateRequirement;
import org.pmuplan.internal.rules.Observation;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Observed;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.StateAssessment;
import org.pmuplan.plan.Unmet;

/** The part of a {@link Check} that concerns one state. */
final class StateCheck implements StateAssessment {
    final List<Finding> findings = new ArrayList<>();
    private final Model model;
    private final StateModel state;
    private final Grid grid;
    private final List<StateRequirement> requirements;
    private final Observation observation;
    private final BitSet measuredBuses;
    private long coverage = -1;
    private int @Nullable [] indices;
    private @Nullable List<List<Integer>> darkGroups;

    StateCheck(Model model, StateModel state, Plan plan) {
        this.model = model;
        this.state = state;
        grid = state.grid();
        requirements = model.requirements().stream().filter(each -> each.state() == state).toList();
        observation = new Observation(state, plan);
        Finding.forEach(requirements, observation, () -> true, findings::add);
        measuredBuses = Ints.toBitSet(state.knownBuses());
        for (int end = 0; end < 2 * grid.branches().size(); end++) {
            if (observation.isMeasured(end)) {
                measuredBuses.set(grid.busAt(end));
            }
        }
    }

    @Override
    public StateModel state() {
        return state;
    }

    @Override
    public boolean meetsStudy() {
        return findings.stream().noneMatch(finding -> Arrays.stream(finding.subjects())
                .anyMatch(subject -> model.exemptions().binds(finding.requirement(), subject, finding.scenario())));
    }

    Stream<StateRequirement> partsMet() {
        return findings.stream().map(Finding::requirement).distinct()
                .flatMap(failed -> failed.partMetBy(observation).stream());
    }

    List<Unmet> causes() {
        return Causes.of(state, requirements, observation, findings);
    }

    @Override
    public Observed observed(int bus) {
        if (measuredBuses.get(bus)) {
            return Observed.MEASURED;
        }
        return observation.isDirect(bus) ? Observed.NEIGHBOUR : observation.isDark(bus) ? Observed.NO
                : Observed.DEDUCED;
    }

    @Override
    public int count(Observed how) {
        return (int) state.realBuses().stream().filter(bus -> observed(bus) == how).count();
    }

    @Override
    public int boi(int bus) {
        return indices()[bus];
    }

    private synchronized int[] indices() {
        if (indices == null) {
            indices = new int[grid.buses().size()];
            Marks seen = new Marks(indices.length);
            for (int bus : Ints.of(measuredBuses)) {
                indices[bus]++;
                seen.clear();
                for (int end : grid.endsAt(bus)) {
                    if (observation.isMeasured(end) && state.conducts(Grid.branchOf(end))
                            && seen.add(grid.farBus(end))) {
                        indices[grid.farBus(end)]++;
                    }
                }
            }
        }
        return indices;
    }

    int sori() {
        return Arrays.stream(indices()).sum();
    }

    int deducedBuses() {
        return (int) IntStream.range(0, grid.buses().size()).filter(bus -> observed(bus) == Observed.DEDUCED).count();
    }

    @Override
    public int requiredBuses() {
        return state.realBuses().cardinality();
    }

    @Override
    public int observedBuses() {
        return requiredBuses() - realBuses(observation.newlyDark()).size();
    }

    @Override
    public double coverage() {
        return model.units(Measure.COVERAGE).amount(covered()).doubleValue();
    }

    synchronized long covered() {
        if (coverage < 0) {
            BitSet covered = state.realBuses();
            Finding.forEach(List.of(model.coverage(state)), observation, () -> true,
                    finding -> Arrays.stream(finding.subjects()).forEach(covered::clear));
            coverage = covered.stream().mapToLong(bus -> model.weight(state, bus)).sum();
        }
        return coverage;
    }

    boolean canEstimate(Tap tap) {
        return observation.canEstimate(tap);
    }

    @Override
    public synchronized List<List<Integer>> darkGroups() {
        if (darkGroups == null) {
            darkGroups = observation.darkGroups().stream()
                    .sorted(Comparator.comparingInt(group -> -group.length)).map(this::realBuses).toList();
        }
        return darkGroups;
    }

    /** Tells of each measured end, with the buses that its loss alone would blind. */
    synchronized void forEachMeasurement(BiConsumer<Integer, List<Integer>> blinds) {
        for (int end = 0; end < 2 * grid.branches().size(); end++) {
            if (observation.isMeasured(end)) {
                blinds.accept(end, realBuses(observation.after(Scenario.losingMeasurement(state, end)).newlyDark()));
            }
        }
    }

    private List<Integer> realBuses(int[] variables) {
        return Arrays.stream(variables)
                .filter(variable -> state.variables().isVoltage(variable) && !grid.buses().get(variable).isFictitious())
                .boxed().toList();
    }
}
