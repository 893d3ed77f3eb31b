package org.pmuplan.exact.internal.program;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pmuplan.mip.MipControl;
import org.pmuplan.mip.MipModel;
import org.pmuplan.mip.MipResult;

/** Solves a piece with the MIP backend, level by level, holding each at its optimum for the next. */
final class MipSolve implements MipControl {

    private final Piece piece;
    private final Resources resources;
    private final BooleanSupplier stop;
    private final ProgramSolver.Listener listener;
    private final double[] bound;
    private boolean @Nullable [] best;
    private int level;
    private double firstValue;

    MipSolve(Piece piece, Outcome known, Resources resources, BooleanSupplier stop, ProgramSolver.Listener listener) {
        this.piece = piece;
        this.resources = resources;
        this.stop = stop;
        this.listener = listener;
        bound = known.bound().clone();
        best = known.values();
        firstValue = best == null ? Double.NaN : piece.value(best)[0];
    }

    Outcome run(Runnable onCall) {
        for (level = 0; level < bound.length; level++) {
            if (best != null && Arrays.stream(piece.costs[level]).allMatch(cost -> cost == 0)) {
                continue;
            }
            onCall.run();
            MipResult result = resources.backend().get().solve(model(), this);
            if (result.status() == MipResult.Status.INFEASIBLE && best == null) {
                return Outcome.infeasible(bound.length);
            }
            result.values().ifPresent(this::offer);
            if (result.status() != MipResult.Status.OPTIMAL || best == null) {
                if (result.status() == MipResult.Status.STOPPED) {
                    bound[level] = Math.max(bound[level], piece.roundUp(level, result.bound()));
                }
                return new Outcome(best, bound, false);
            }
            bound[level] = piece.value(best)[level];
        }
        return new Outcome(best, bound, true);
    }

    /** A solution that only ties is passed over: the start is likelier to satisfy the rows that are not yet known. */
    private void offer(double[] solution) {
        boolean[] values = new boolean[piece.size];
        for (int column = 0; column < values.length; column++) {
            values[column] = solution[column] > 0.5;
        }
        if (best == null || Question.compare(piece.value(values), piece.value(best)) < 0) {
            best = values;
        }
    }

    private MipModel model() {
        MipModel model = new MipModel();
        for (double cost : piece.costs[level]) {
            model.addColumn(cost, 0, 1, true);
        }
        for (Row row : piece.rows) {
            model.addRow(row.columns, IntStream.range(0, row.columns.length).mapToDouble(row::weight).toArray(),
                    row.need, Double.POSITIVE_INFINITY);
        }
        for (int earlier = 0; earlier < level; earlier++) {
            double[] costs = piece.costs[earlier];
            int[] columns = IntStream.range(0, piece.size).filter(column -> costs[column] != 0).toArray();
            double room = 1e-7 + 1e-13 * Math.abs(bound[earlier]);
            model.addRow(columns, Arrays.stream(columns).mapToDouble(column -> costs[column]).toArray(),
                    bound[earlier] - room, bound[earlier] + room);
        }
        return model;
    }

    @Override
    public double timeLimitSeconds() {
        return resources.control().secondsLeft();
    }

    @Override
    public boolean cancelled() {
        return stop.getAsBoolean();
    }

    @Override
    public Optional<double[]> start() {
        return Optional.ofNullable(best)
                .map(values -> IntStream.range(0, values.length).mapToDouble(i -> values[i] ? 1 : 0).toArray());
    }

    @Override
    public Map<String, String> options() {
        Map<String, String> options = new HashMap<>();
        options.putAll(resources.backendOptions());
        return options;
    }

    @Override
    public synchronized void onSolution(double[] values, double objective) {
        if (level == 0) {
            firstValue = objective;
            listener.onProgress(firstValue, bound[0]);
        }
    }

    @Override
    public synchronized void onBound(double proven) {
        if (level == 0 && proven > bound[0]) {
            bound[0] = Math.max(bound[0], piece.roundUp(0, proven));
            listener.onProgress(firstValue, bound[0]);
        }
    }
}
