package org.pmuplan.exact.internal.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pmuplan.exact.internal.component.Component;
import org.pmuplan.exact.internal.elimination.Elimination;
import org.pmuplan.exact.internal.elimination.EliminationOrder;
import org.pmuplan.exact.internal.heuristic.DualBound;
import org.pmuplan.exact.internal.heuristic.GreedyCompletion;
import org.pmuplan.exact.internal.heuristic.LocalSearch;
import org.pmuplan.exact.internal.merge.MergeSolve;
import org.pmuplan.exact.internal.mip.MipSolve;
import org.pmuplan.exact.internal.presolve.Presolver;
import org.pmuplan.exact.internal.program.Outcome;
import org.pmuplan.exact.internal.program.Program;
import org.pmuplan.exact.internal.program.ProgressListener;
import org.pmuplan.exact.internal.program.RankedBound;
import org.pmuplan.exact.internal.program.RankedObjective;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.internal.runtime.Log;
import org.pmuplan.internal.text.Words;

/**
 * Reduces a program, splits it, and solves each component by the cheapest means that proves it. It remembers the
 * components of its last call, so after a few new rows only those that they touch are solved again.
 */
public final class ProgramSolver {

    /** How hard to work on a component that is too wide for elimination. */
    public enum Effort {
        /** None beyond a greedy solution. */
        GLANCE,
        /** A short local search, where the component allows one. */
        QUICK,
        /** A long one from a fresh start, which gives another solution at each call. */
        EXPLORE,
        /** Merging and, where that gives up, the MIP backend. */
        PROOF
    }

    private static final int QUICK_STEPS_PER_COLUMN = 5;
    private static final int THOROUGH_STEPS_PER_COLUMN = 20;

    private final Resources resources;
    private final Map<String, Long> statistics = new TreeMap<>();
    private final AtomicLong backendCalls = new AtomicLong();
    private long rounds;
    private int widest;
    private Map<Component, ComponentState> remembered = new HashMap<>();
    private @Nullable Reduced glanced;

    public ProgramSolver(Resources resources) {
        this.resources = resources;
    }

    /** For a side objective, whose components should not displace those that this one remembers. */
    public ProgramSolver another() {
        return new ProgramSolver(resources);
    }

    public Map<String, Long> statistics() {
        Map<String, Long> all = new TreeMap<>(statistics);
        all.putAll(Map.of("rounds", rounds, "mipSolves", backendCalls.get()));
        return all;
    }

    /** Whether any component so far was too wide for elimination. */
    public boolean hasMetWideComponents() {
        return widest > 0;
    }

    /** The size of the largest component that the last call left without proof. */
    public int largestOpenComponent() {
        return remembered.values().stream().filter(state -> !state.outcome.proven())
                .mapToInt(state -> state.component.size()).max().orElse(0);
    }

    /** The size of the largest component that is too wide for elimination. A solve that follows reuses the work. */
    public int widestComponent(Program program, RankedObjective objective) {
        solve(program, objective, new boolean[program.columnCount()], Effort.GLANCE, (best, bound) -> { });
        return largestOpenComponent();
    }

    /** Makes a solution of some values by choosing more columns; null where a limit is in the way. */
    public static boolean @Nullable [] complete(Program program, RankedObjective objective, boolean[] hint,
            boolean prune) {
        List<Row> rows = new ArrayList<>(program.rows());
        rows.addAll(objective.conditions());
        return GreedyCompletion.complete(new Component(program.columnCount(), rows,
                objective.costs(program.columnCount())), hint, prune);
    }

    /** The hint need not be a solution. */
    public Outcome solve(Program program, RankedObjective objective, boolean[] hint, Effort effort,
                         ProgressListener listener) {
        return solve(program, objective, hint, RankedBound.none(objective.levels().size()), effort, listener);
    }

    /** Given a bound, such as the optimum with fewer rows: what meets it needs no further proof. */
    public Outcome solve(Program program, RankedObjective objective, boolean[] hint, RankedBound bound,
                         Effort effort, ProgressListener listener) {
        Reduced reduced = glanced != null && glanced.isOf(program, objective) ? glanced
                : Reduced.of(program, objective, resources.reductions());
        glanced = effort == Effort.GLANCE ? reduced : null;
        Presolver presolver = reduced.presolver();
        if (presolver.isInfeasible()) {
            return Outcome.infeasible(objective.levels().size(), false);
        }
        List<Decomposition.Part> parts = reduced.parts();
        count(program, parts);
        Log.phase(ProgramSolver.class, "round {}, {} effort: {}", rounds, Words.of(effort), statistics);
        Map<Component, ComponentState> current = new HashMap<>();
        List<ComponentState> components = new ArrayList<>();
        for (Decomposition.Part part : parts) {
            ComponentState state = current.computeIfAbsent(part.component(),
                    component -> remembered.containsKey(component) ? remembered.get(component) : firstLook(part, hint));
            if (state.outcome.isInfeasible()) {
                return state.outcome;
            }
            components.add(state);
        }
        remembered = current;
        long[] offset = presolver.offset();
        List<ComponentState> open = components.stream().filter(state -> needsWork(state, effort)).distinct()
                .sorted(Comparator.comparingInt(state -> -state.component.size())).toList();
        if (offset.length == 1 && bound.value(0) > Long.MIN_VALUE && !open.isEmpty()) {
            shareBound(bound.plus(RankedBound.exact(-offset[0])), components, open.get(0));
        }
        Runnable report = () -> report(offset[0], components, listener);
        if (!open.isEmpty()) {
            report.run();
        }
        ParallelJobs jobs = new ParallelJobs();
        jobs.run(open.size(), resources.threads(), index -> work(open.get(index), effort,
                () -> jobs.isCalledOff() || resources.shouldStop(), report));
        return assemble(presolver, offset, parts, components, effort);
    }

    private static boolean needsWork(ComponentState state, Effort effort) {
        return !state.outcome.proven() && effort != Effort.GLANCE && (!state.workedOn || effort != Effort.QUICK);
    }

    /** What the others' solutions leave of a bound on all components is a bound on this one. */
    private static void shareBound(RankedBound bound, List<ComponentState> components, ComponentState largest) {
        List<ComponentState> others = new ArrayList<>(components);
        others.remove(largest);
        if (others.stream().allMatch(state -> state.best != Outcome.NO_VALUE)) {
            long spent = others.stream().mapToLong(state -> state.best).sum();
            RankedBound own = largest.outcome.rankedBound().max(bound.plus(RankedBound.exact(-spent)));
            largest.update(new Outcome(largest.outcome.values(), own, own.value(0) == largest.best));
        }
    }

    private ComponentState firstLook(Decomposition.Part part, boolean[] hint) {
        Component component = part.component();
        EliminationOrder order = component.blend().isExact() && !resources.shouldStop()
                ? EliminationOrder.of(component, resources.tableLimit()) : null;
        if (order != null) {
            statistics.merge("eliminations", 1L, Long::sum);
            return new ComponentState(component, Elimination.solve(component, order));
        }
        widest = Math.max(widest, component.size());
        boolean[] own = new boolean[component.size()];
        for (int column = 0; column < own.length; column++) {
            own[column] = hint[part.columns()[column]];
        }
        return new ComponentState(component, new Outcome(GreedyCompletion.complete(component, own, true),
                DualBound.of(component), false));
    }

    private void work(ComponentState state, Effort effort, BooleanSupplier stop, Runnable report) {
        Component component = state.component;
        boolean searchable = state.outcome.values() != null && component.isCovering();
        ProgressListener progress = (best, bound) -> {
            state.best = best;
            state.bound = bound;
            report.run();
        };
        if (!state.outcome.proven() && (effort == Effort.PROOF || !searchable) && component.blend().isExact()
                && resources.optionLimit() > 0) {
            state.update(MergeSolve.run(component, state.outcome, effort == Effort.PROOF ? resources.optionLimit() : 0,
                    stop, progress));
        }
        if (searchable && !state.outcome.proven() && (effort != Effort.PROOF || !state.workedOn)) {
            search(state, effort, stop);
        }
        report.run();
        if (!state.outcome.proven() && !stop.getAsBoolean() && (effort == Effort.PROOF
                || state.outcome.values() == null || !searchable && resources.optionLimit() == 0)) {
            MipSolve mip = new MipSolve(component, state.outcome, resources.backend(), stop, progress);
            state.update(mip.run());
            backendCalls.addAndGet(mip.calls());
        }
        state.workedOn = true;
    }

    private void search(ComponentState state, Effort effort, BooleanSupplier stop) {
        Component component = state.component;
        boolean[] start = Objects.requireNonNull(state.outcome.values());
        long idleSteps = (long) component.size()
                * (effort == Effort.QUICK ? QUICK_STEPS_PER_COLUMN : THOROUGH_STEPS_PER_COLUMN);
        boolean[] from = effort == Effort.EXPLORE ? GreedyCompletion.complete(component, new boolean[component.size()],
                true) : start;
        state.latestSolution = LocalSearch.improve(component, from == null ? start : from, idleSteps, rounds, stop);
        if (component.beats(state.latestSolution, start)) {
            state.update(new Outcome(state.latestSolution, state.outcome.rankedBound(),
                    Arrays.equals(component.value(state.latestSolution), state.outcome.bound())));
        }
    }

    private synchronized void report(long offset, List<ComponentState> components, ProgressListener listener) {
        boolean complete = components.stream().allMatch(state -> state.best != Outcome.NO_VALUE);
        listener.onProgress(complete ? offset + components.stream().mapToLong(state -> state.best).sum()
                : Outcome.NO_VALUE, offset + components.stream().mapToLong(state -> state.bound).sum());
    }

    private static Outcome assemble(Presolver presolver, long[] offset, List<Decomposition.Part> parts,
            List<ComponentState> components, Effort effort) {
        boolean[] values = new boolean[presolver.costs()[0].length];
        RankedBound bound = RankedBound.exact(offset);
        boolean complete = true;
        boolean proven = true;
        for (int index = 0; index < parts.size(); index++) {
            Outcome outcome = components.get(index).outcome;
            if (outcome.isInfeasible()) {
                return outcome;
            }
            boolean[] own = effort == Effort.EXPLORE ? components.get(index).latestSolution : outcome.values();
            complete &= own != null;
            proven &= outcome.proven();
            for (int column = 0; own != null && column < own.length; column++) {
                values[parts.get(index).columns()[column]] = own[column];
            }
            bound = bound.plus(outcome.rankedBound());
        }
        presolver.expand(values);
        return new Outcome(complete ? values : null, bound, proven);
    }

    private void count(Program program, List<Decomposition.Part> parts) {
        rounds++;
        statistics.put("columns", (long) program.columnCount());
        statistics.put("rows", (long) program.rows().size());
        statistics.put("columnsLeft", parts.stream().mapToLong(part -> part.component().size()).sum());
        statistics.put("rowsLeft", parts.stream().mapToLong(part -> part.component().rows().size()).sum());
        statistics.put("components", (long) parts.size());
        statistics.put("largestComponent", parts.stream().mapToLong(part -> part.component().size()).max().orElse(0));
    }
}
