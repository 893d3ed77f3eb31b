package org.pmuplan.exact.internal.program;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pmuplan.mip.MipBackend;
import org.pmuplan.mip.MipControl;
import org.pmuplan.mip.MipModel;
import org.pmuplan.mip.MipResult;

/**
 * Solves a piece with the MIP backend. All levels go into one objective where its weights stay small, which is several
 * times quicker; else each level is solved in turn, and held at its optimum for the next.
 */
final class MipSolve implements MipControl {

    /** HiGHS is told to call a value whole within this, which times the heaviest weight is far from one step. */
    private static final String BLEND_TOLERANCE = "1e-7";
    private static final double HEAVIEST_BLEND = 2e6;
    /** After local search the start is nearly always optimal, so the time is better spent on the proof. */
    private static final Map<String, String> HIGHS_FOR_COVERS = Map.of("mip_heuristic_run_rins", "false",
            "mip_heuristic_run_rens", "false", "mip_heuristic_run_root_reduced_cost", "false",
            "mip_pscost_minreliable", "2");
    /** On budgets and on selective monitoring, its presolve takes longer than it saves. */
    private static final Map<String, String> HIGHS_FOR_OTHERS = Map.of("presolve", "off");

    private final Piece piece;
    private final Resources resources;
    private final MipBackend backend;
    private final BooleanSupplier stop;
    private final ProgramSolver.Listener listener;
    private final boolean blended;
    private final double[] bound;
    private boolean @Nullable [] best;
    private int level;

    MipSolve(Piece piece, Outcome known, Resources resources, BooleanSupplier stop, ProgramSolver.Listener listener) {
        this.piece = piece;
        this.resources = resources;
        this.stop = stop;
        this.listener = listener;
        backend = resources.backend().get();
        bound = known.bound().clone();
        best = known.values();
        blended = isHighs() && bound.length > 1 && piece.blendIsExact()
                && Arrays.stream(piece.blend()).allMatch(cost -> Math.abs(cost) <= HEAVIEST_BLEND);
    }

    private boolean isHighs() {
        return backend.name().equals("highs");
    }

    Outcome run(Runnable onCall) {
        for (level = 0; level < (blended ? 1 : bound.length); level++) {
            if (best != null && Arrays.stream(objective()).allMatch(cost -> cost == 0)) {
                continue;
            }
            onCall.run();
            MipResult result = backend.solve(model(), this);
            if (result.status() == MipResult.Status.INFEASIBLE && best == null) {
                return Outcome.infeasible(bound.length);
            }
            result.values().ifPresent(this::offer);
            if (result.status() == MipResult.Status.STOPPED) {
                raiseBound(result.bound());
            }
            boolean[] found = best;
            if (result.status() != MipResult.Status.OPTIMAL || found == null) {
                return new Outcome(found, bound, false);
            }
            bound[level] = piece.value(found)[level];
        }
        return piece.solvedBy(Objects.requireNonNull(best));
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

    private boolean raiseBound(double proven) {
        double before = bound[level];
        bound[level] = Math.max(before, piece.roundUp(level, blended ? piece.firstLevelBound(proven) : proven));
        return bound[level] > before;
    }

    private double[] objective() {
        return blended ? piece.blend() : piece.costs[level];
    }

    private MipModel model() {
        MipModel model = new MipModel();
        for (double cost : objective()) {
            model.addColumn(cost, 0, 1, true);
        }
        for (Row row : piece.rows) {
            model.addRow(row.columns, IntStream.range(0, row.columns.length).mapToDouble(row::weight).toArray(),
                    row.need, Double.POSITIVE_INFINITY);
        }
        for (int earlier = 0; earlier < level; earlier++) {
            double[] costs = piece.costs[earlier];
            int[] columns = IntStream.range(0, piece.size).filter(column -> costs[column] != 0).toArray();
            double room = Question.room(bound[earlier]);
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
    public synchronized Optional<double[]> start() {
        return Optional.ofNullable(best)
                .map(values -> IntStream.range(0, values.length).mapToDouble(i -> values[i] ? 1 : 0).toArray());
    }

    @Override
    public Map<String, String> options() {
        Map<String, String> options = new HashMap<>();
        if (isHighs()) {
            // A greedy start is as good as the feasibility jump's.
            options.put("mip_heuristic_run_feasibility_jump", Boolean.toString(best == null));
            options.putAll(piece.isCovering() ? HIGHS_FOR_COVERS : HIGHS_FOR_OTHERS);
        }
        if (blended) {
            options.put("mip_feasibility_tolerance", BLEND_TOLERANCE);
        }
        options.putAll(resources.backendOptions());
        return options;
    }

    @Override
    public synchronized void onSolution(double[] values, double objective) {
        offer(values);
        report();
    }

    @Override
    public synchronized void onBound(double proven) {
        if (raiseBound(proven)) {
            report();
        }
    }

    private void report() {
        listener.onProgress(best == null ? Double.NaN : piece.value(best)[0], bound[0]);
    }
}
