package org.pmuplan.exact.internal.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a program, splits it, and solves each piece by the cheapest means that proves it. It remembers the pieces of
 * its last call, so after a few new rows only those that they touch are solved again.
 */
public final class ProgramSolver {

    /** How hard to work on a piece that is too wide for elimination. */
    public enum Effort {
        /** A short local search, where the piece allows one. */
        QUICK,
        /** A long one from a fresh start, which gives another solution at each call. */
        EXPLORE,
        /** The MIP backend. */
        PROOF
    }

    /** Hears of the first level's best value, which is NaN without a solution, and of its bound. */
    public interface Listener {
        void onProgress(double best, double bound);
    }

    private static final int QUICK_STEPS_PER_COLUMN = 5;
    private static final int THOROUGH_STEPS_PER_COLUMN = 20;

    private final Resources resources;
    private final Map<String, Long> statistics = new ConcurrentHashMap<>();
    private Map<Piece, Known> remembered = new HashMap<>();

    public ProgramSolver(Resources resources) {
        this.resources = resources;
        statistics.put("mipSolves", 0L);
    }

    /** For a side question, whose pieces should not displace those that this one remembers. */
    public ProgramSolver another() {
        return new ProgramSolver(resources);
    }

    public Map<String, Long> statistics() {
        return statistics;
    }

    /** The size of the largest piece that the last call left without proof. */
    public int largestOpenPiece() {
        return remembered.values().stream().filter(known -> !known.outcome.proven())
                .mapToInt(known -> known.piece.size).max().orElse(0);
    }

    /** Makes a solution of some values by choosing more columns; null where a limit is in the way. */
    public static boolean @Nullable [] complete(Program program, Question question, boolean[] hint, boolean prune) {
        List<Row> rows = new ArrayList<>(program.rows());
        rows.addAll(question.conditions());
        return Greedy.complete(new Piece(program.columnCount(), rows, question.costs(program.columnCount())), hint,
                prune);
    }

    /** The hint need not be a solution. */
    public Outcome solve(Program program, Question question, boolean[] hint, Effort effort, Listener listener) {
        Reducer reducer = new Reducer(program, question, resources.reductions());
        if (reducer.matrix.infeasible) {
            return Outcome.infeasible(question.levels().size());
        }
        List<Split.Part> parts = Split.of(reducer.matrix, reducer.costs);
        count(program, parts);
        Map<Piece, Known> current = new HashMap<>();
        List<Known> pieces = new ArrayList<>();
        for (Split.Part part : parts) {
            Known known = current.computeIfAbsent(part.piece(),
                    piece -> remembered.containsKey(piece) ? remembered.get(piece) : firstLook(part, hint));
            if (known.outcome.isInfeasible()) {
                return known.outcome;
            }
            pieces.add(known);
        }
        remembered = current;
        double[] offset = reducer.offset();
        List<Known> open = pieces.stream().filter(known -> known.wants(effort)).distinct()
                .sorted(Comparator.comparingInt(known -> -known.piece.size)).toList();
        Runnable report = () -> report(offset[0], pieces, listener);
        if (!open.isEmpty()) {
            report.run();
        }
        Crew crew = new Crew();
        crew.run(open.size(), resources.threads(), index -> work(open.get(index), effort,
                () -> crew.isCalledOff() || resources.control().shouldStop(), report));
        return assemble(reducer, offset, parts, pieces, effort);
    }

    private Known firstLook(Split.Part part, boolean[] hint) {
        Piece piece = part.piece();
        EliminationOrder order = piece.blendIsExact() && !resources.control().shouldStop()
                ? EliminationOrder.of(piece, resources.tableLimit()) : null;
        if (order != null) {
            statistics.merge("eliminations", 1L, Long::sum);
            return new Known(piece, Elimination.solve(piece, order));
        }
        boolean[] own = new boolean[piece.size];
        for (int column = 0; column < own.length; column++) {
            own[column] = hint[part.columns()[column]];
        }
        return new Known(piece, new Outcome(Greedy.complete(piece, own, true), DualBound.of(piece), false));
    }

    private void work(Known known, Effort effort, BooleanSupplier stop, Runnable report) {
        Piece piece = known.piece;
        long seed = statistics.getOrDefault("rounds", 0L);
        boolean[] start = known.outcome.values();
        boolean searchable = start != null && piece.isCovering();
        if (start != null && searchable && (effort != Effort.PROOF || !known.workedOn)) {
            long patience = (long) piece.size
                    * (effort == Effort.QUICK ? QUICK_STEPS_PER_COLUMN : THOROUGH_STEPS_PER_COLUMN);
            boolean[] from = effort == Effort.EXPLORE ? Greedy.complete(piece, new boolean[piece.size], true) : start;
            known.shown = LocalSearch.improve(piece, from == null ? start : from, patience, seed, stop);
            if (Question.compare(piece.value(known.shown), piece.value(start)) < 0) {
                known.learn(new Outcome(known.shown, known.outcome.bound(), false));
            }
            report.run();
        }
        if ((effort == Effort.PROOF || !searchable) && !stop.getAsBoolean()) {
            known.learn(new MipSolve(piece, known.outcome, resources, stop, (best, bound) -> {
                known.best = best;
                known.bound = bound;
                report.run();
            }).run(() -> statistics.merge("mipSolves", 1L, Long::sum)));
        }
        known.workedOn = true;
    }

    private synchronized void report(double offset, List<Known> pieces, Listener listener) {
        listener.onProgress(offset + pieces.stream().mapToDouble(known -> known.best).sum(),
                offset + pieces.stream().mapToDouble(known -> known.bound).sum());
    }

    private static Outcome assemble(Reducer reducer, double[] bound, List<Split.Part> parts, List<Known> pieces,
                                    Effort effort) {
        boolean[] values = new boolean[reducer.matrix.state.length];
        boolean whole = true;
        boolean proven = true;
        for (int index = 0; index < parts.size(); index++) {
            Outcome outcome = pieces.get(index).outcome;
            if (outcome.isInfeasible()) {
                return outcome;
            }
            boolean[] own = effort == Effort.EXPLORE ? pieces.get(index).shown : outcome.values();
            whole &= own != null;
            proven &= outcome.proven();
            for (int column = 0; own != null && column < own.length; column++) {
                values[parts.get(index).columns()[column]] = own[column];
            }
            for (int level = 0; level < bound.length; level++) {
                bound[level] += outcome.bound()[level];
            }
        }
        reducer.expand(values);
        return new Outcome(whole ? values : null, bound, proven);
    }

    private void count(Program program, List<Split.Part> parts) {
        statistics.merge("rounds", 1L, Long::sum);
        statistics.put("columns", (long) program.columnCount());
        statistics.put("rows", (long) program.rows().size());
        statistics.put("columnsLeft", parts.stream().mapToLong(part -> part.piece().size).sum());
        statistics.put("rowsLeft", parts.stream().mapToLong(part -> part.piece().rows.size()).sum());
        statistics.put("pieces", (long) parts.size());
        statistics.put("largestPiece", parts.stream().mapToLong(part -> part.piece().size).max().orElse(0));
    }

    /** What is known of one piece so far. */
    private static final class Known {

        final Piece piece;
        Outcome outcome;
        /** The latest solution, where the outcome has the best. */
        boolean @Nullable [] shown;
        boolean workedOn;
        volatile double best;
        volatile double bound;

        Known(Piece piece, Outcome outcome) {
            this.piece = piece;
            this.outcome = outcome;
            learn(outcome);
        }

        void learn(Outcome news) {
            outcome = news;
            boolean[] values = news.values();
            shown = values;
            best = values == null ? Double.NaN : piece.value(values)[0];
            bound = news.bound()[0];
        }

        boolean wants(Effort more) {
            return !outcome.proven() && (!workedOn || more != Effort.QUICK);
        }
    }
}
