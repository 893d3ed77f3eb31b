package org.pmuplan.exact.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.pmuplan.internal.util.Ints;
import org.pmuplan.internal.util.Marks;

/** Applies the {@link Reduction}s until none fits. Each change queues only what it may have made reducible. */
final class Reducer {

    private static final double SAME_COST = 1e-9;
    /** A fold copies one row's columns into others; longer rows would grow more than it saves. */
    private static final int LONGEST_FOLDED = 12;

    final Matrix matrix;
    /** By level, then by column. */
    final double[][] costs;
    private final Program program;
    private final Set<Reduction> rules;
    private final Marks columnMarks;
    private final Marks rowMarks;
    private final double[] paid;
    private final double[] sum;
    private final List<Consumer<boolean[]>> undoSteps = new ArrayList<>();

    Reducer(Program program, Question question, Set<Reduction> rules) {
        this.program = program;
        this.rules = rules;
        matrix = new Matrix(program.columnCount(), program.rows(), question.conditions());
        costs = question.costs(program.columnCount());
        columnMarks = new Marks(program.columnCount());
        rowMarks = new Marks(matrix.need.length);
        paid = question.levels().stream().mapToDouble(Linear::constant).toArray();
        sum = new double[costs.length];
        matrix.propagate();
        int free = Integer.MAX_VALUE;
        for (int left = queueFreeColumns(); left < free && !matrix.infeasible; left = queueFreeColumns()) {
            free = left;
            drain();
        }
    }

    /** A change of a neighbour's cost or rows doesn't queue a column, so all get another look. Returns how many. */
    private int queueFreeColumns() {
        int free = 0;
        for (int column = 0; column < matrix.state.length; column++) {
            if (matrix.state[column] == Matrix.FREE) {
                free++;
                matrix.changedColumns.add(column);
            }
        }
        return free;
    }

    private void drain() {
        while (!matrix.infeasible && !(matrix.changedColumns.isEmpty() && matrix.changedRows.isEmpty())) {
            while (!matrix.infeasible && !matrix.changedColumns.isEmpty()) {
                reduceColumn(matrix.changedColumns.next());
                matrix.propagate();
            }
            while (!matrix.changedRows.isEmpty()) {
                int row = matrix.changedRows.next();
                if (matrix.need[row] > 0 && !matrix.infeasible && rules.contains(Reduction.IMPLIED_ROW)) {
                    dropRowsImpliedBy(row);
                }
            }
        }
    }

    /** What the fixed and folded columns cost, by level. */
    double[] offset() {
        double[] offset = paid.clone();
        for (int level = 0; level < offset.length; level++) {
            for (int column = 0; column < matrix.state.length; column++) {
                offset[level] += matrix.state[column] == Matrix.IN ? costs[level][column] : 0;
            }
        }
        return offset;
    }

    /** Completes the values of the free columns to a solution of the whole program. */
    void expand(boolean[] values) {
        for (int column = 0; column < values.length; column++) {
            values[column] |= matrix.state[column] == Matrix.IN;
        }
        for (int step = undoSteps.size() - 1; step >= 0; step--) {
            undoSteps.get(step).accept(values);
        }
    }

    /** Another row is implied if it lacks no more of this row's columns than this row needs more. */
    private void dropRowsImpliedBy(int row) {
        int[] columns = matrix.columnsOf[row];
        int length = matrix.length[row];
        int rarest = columns[0];
        columnMarks.clear();
        for (int i = 0; i < length; i++) {
            columnMarks.add(columns[i]);
            rarest = matrix.degree[columns[i]] < matrix.degree[rarest] ? columns[i] : rarest;
        }
        int need = matrix.need[row];
        for (int tried = 0; tried < need; tried++) {
            int column = need == 1 ? rarest : columns[tried];
            for (int i = matrix.degree[column] - 1; i >= 0; i--) {
                int other = matrix.rowsOf[column][i];
                int more = need - matrix.need[other];
                if (other != row && more >= 0
                        && holdsMarked(matrix.columnsOf[other], matrix.length[other], columnMarks, length - more)) {
                    matrix.drop(other);
                }
            }
        }
    }

    private static boolean holdsMarked(int[] values, int size, Marks marks, int marked) {
        int spare = size - marked;
        for (int i = 0; i < size && spare >= 0; i++) {
            spare -= marks.has(values[i]) ? 0 : 1;
        }
        return spare >= 0;
    }

    private void reduceColumn(int column) {
        if (matrix.state[column] != Matrix.FREE) {
            return;
        }
        int sign = compare(column, -1);
        if (sign >= 0 && matrix.degree[column] == 0 && matrix.helps[column] == 0) {
            matrix.fix(column, false);
        } else if (sign <= 0 && matrix.harms[column] == 0) {
            matrix.fix(column, true);
        } else if (sign >= 0 && matrix.helps[column] == 0 && isInClausesOnly(column)) {
            if (rules.contains(Reduction.DOMINATED_COLUMN) && isDominated(column)
                    || rules.contains(Reduction.REPLACEABLE_COLUMN) && isReplaceable(column)) {
                matrix.fix(column, false);
            } else if (matrix.harms[column] == 0 && matrix.degree[column] == 1 && rules.contains(Reduction.PENDANT)) {
                removePendant(column);
            } else if (matrix.harms[column] == 0 && matrix.degree[column] == 2 && rules.contains(Reduction.FOLD)) {
                int[] rows = matrix.rowsOf[column];
                if (!fold(column, rows[0], rows[1])) {
                    fold(column, rows[1], rows[0]);
                }
            }
        } else if (matrix.helps[column] == 0 && rules.contains(Reduction.PREFERRED_COLUMN)) {
            chooseBetterMate(column);
        }
    }

    /** A row that can spare just one column has this one or its mate, so the better of the two is safe to choose. */
    private void chooseBetterMate(int column) {
        markRowsOf(column);
        for (int i = 0; i < matrix.degree[column]; i++) {
            int row = matrix.rowsOf[column][i];
            for (int k = 0; matrix.length[row] == matrix.need[row] + 1 && k < matrix.length[row]; k++) {
                if (dominates(matrix.columnsOf[row][k], column)) {
                    matrix.fix(matrix.columnsOf[row][k], true);
                    return;
                }
            }
        }
    }

    private void markRowsOf(int column) {
        rowMarks.clear();
        for (int i = 0; i < matrix.degree[column]; i++) {
            rowMarks.add(matrix.rowsOf[column][i]);
        }
    }

    /** The column's rows must be marked. */
    private boolean dominates(int other, int column) {
        return other != column && matrix.degree[other] >= matrix.degree[column] && compare(other, column) <= 0
                && holdsMarked(matrix.rowsOf[other], matrix.degree[other], rowMarks, matrix.degree[column])
                && harmsNoMore(other, column);
    }

    /** The sign of one column's cost less another's; -1 stands for a cost of zero. */
    private int compare(int column, int other) {
        for (double[] level : costs) {
            double difference = level[column] - (other < 0 ? 0 : level[other]);
            if (Math.abs(difference) > SAME_COST) {
                return difference < 0 ? -1 : 1;
            }
        }
        return 0;
    }

    private boolean isInClausesOnly(int column) {
        for (int i = 0; i < matrix.degree[column]; i++) {
            if (matrix.need[matrix.rowsOf[column][i]] > 1) {
                return false;
            }
        }
        return true;
    }

    private boolean isDominated(int column) {
        int degree = matrix.degree[column];
        int shortest = matrix.rowsOf[column][0];
        markRowsOf(column);
        for (int i = 0; i < degree; i++) {
            int row = matrix.rowsOf[column][i];
            shortest = matrix.length[row] < matrix.length[shortest] ? row : shortest;
        }
        for (int i = 0; i < matrix.length[shortest]; i++) {
            int other = matrix.columnsOf[shortest][i];
            if (dominates(other, column)) {
                boolean twins = matrix.degree[other] == degree && compare(other, column) == 0
                        && matrix.helps[other] == 0 && harmsNoMore(column, other);
                if (!twins || program.merit(other) >= program.merit(column)) {
                    return true;
                }
                matrix.changedColumns.add(other);
            }
        }
        return false;
    }

    private boolean harmsNoMore(int column, int than) {
        if (matrix.harms[column] > 0) {
            for (int row : matrix.weightedOf[column]) {
                if (matrix.isLive(row) && matrix.weight(row, column) < matrix.weight(row, than)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Takes the cheapest harmless stand-in for each row that the earlier stand-ins leave open. */
    private boolean isReplaceable(int column) {
        Arrays.fill(sum, 0);
        rowMarks.clear();
        for (int i = 0; i < matrix.degree[column]; i++) {
            int row = matrix.rowsOf[column][i];
            if (!rowMarks.has(row)) {
                int cheapest = cheapestIn(row, column);
                if (cheapest < 0 || exceedsAfterAdding(cheapest, column)) {
                    return false;
                }
                for (int k = 0; k < matrix.degree[cheapest]; k++) {
                    rowMarks.add(matrix.rowsOf[cheapest][k]);
                }
            }
        }
        return true;
    }

    /** -1 where no other column of the row is harmless and has a cost to pay. */
    private int cheapestIn(int row, int except) {
        int cheapest = -1;
        for (int i = 0; i < matrix.length[row]; i++) {
            int other = matrix.columnsOf[row][i];
            if (other != except && matrix.harms[other] == 0 && (cheapest < 0 || compare(other, cheapest) < 0)
                    && compare(other, -1) >= 0) {
                cheapest = other;
            }
        }
        return cheapest;
    }

    /** A tie counts as exceeding, and is left to the rule that knows the columns' merits. */
    private boolean exceedsAfterAdding(int standIn, int column) {
        int sign = 0;
        for (int level = 0; level < sum.length; level++) {
            sum[level] += costs[level][standIn];
            double difference = sum[level] - costs[level][column];
            sign = sign == 0 && Math.abs(difference) > SAME_COST ? (int) Math.signum(difference) : sign;
        }
        return sign >= 0;
    }

    /** The pair's other column, if it is in cover rows only; else -1. */
    private int partner(int column, int row) {
        int[] pair = matrix.columnsOf[row];
        int other = pair[0] == column ? pair[1] : pair[0];
        return matrix.length[row] == 2 && matrix.isInCoverRowsOnly(other) ? other : -1;
    }

    private void removePendant(int column) {
        int row = matrix.rowsOf[column][0];
        int other = partner(column, row);
        if (other >= 0) {
            pay(column);
            addCost(other, column, -1);
            matrix.drop(row);
            matrix.fix(column, false);
            undoSteps.add(values -> values[column] = !values[other]);
        }
    }

    /**
     * With the rows {column, partner} and {column, rest...}, and one of the rest no dearer than the column, some
     * optimum has just one of column and partner. It has the partner exactly when it has one of the rest, provided that
     * the partner costs the same as the column, or less and the rest is one column, which then bears the difference.
     */
    private boolean fold(int column, int pair, int other) {
        int partner = partner(column, pair);
        int cheapest = cheapestIn(other, column);
        int length = matrix.length[other];
        if (partner < 0 || cheapest < 0 || length > LONGEST_FOLDED || compare(cheapest, column) > 0
                || compare(partner, column) > 0 || compare(partner, column) < 0 && length > 2
                || !isInClausesOnly(partner)) {
            return false;
        }
        int[] rest = Ints.without(Arrays.copyOf(matrix.columnsOf[other], length), column);
        if (Ints.contains(rest, partner)) {
            return false;
        }
        pay(column);
        addCost(rest[0], partner, 1);
        addCost(rest[0], column, -1);
        matrix.drop(pair);
        matrix.drop(other);
        for (int heir : rest) {
            markRowsOf(heir);
            for (int i = 0; i < matrix.degree[partner]; i++) {
                if (!rowMarks.has(matrix.rowsOf[partner][i])) {
                    matrix.insert(matrix.rowsOf[partner][i], heir);
                }
            }
        }
        matrix.fix(column, false);
        matrix.fix(partner, false);
        undoSteps.add(values -> {
            values[partner] = Arrays.stream(rest).anyMatch(heir -> values[heir]);
            values[column] = !values[partner];
        });
        return true;
    }

    private void pay(int column) {
        for (int level = 0; level < paid.length; level++) {
            paid[level] += costs[level][column];
        }
    }

    private void addCost(int column, int of, int sign) {
        for (double[] level : costs) {
            level[column] += sign * level[of];
        }
        matrix.changedColumns.add(column);
    }
}
