package org.pmuplan.exact.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pmuplan.internal.util.Groups;
import org.pmuplan.internal.util.IntList;
import org.pmuplan.internal.util.Ints;

/** Splits what is left of a program into pieces that share no row. */
final class Split {

    /** A piece, with the program's index of each of its columns. */
    record Part(Piece piece, int[] columns) {
    }

    private Split() {
    }

    static List<Part> of(Matrix matrix, double[][] costs) {
        List<Row> rows = liveRows(matrix);
        int count = matrix.state.length;
        Groups groups = new Groups(count);
        for (Row row : rows) {
            for (int column : row.columns) {
                groups.join(row.columns[0], column);
            }
        }
        int[] partOf = new int[count];
        int[] local = new int[count];
        int[] sizes = new int[count];
        List<List<Row>> rowsOfPart = new ArrayList<>();
        for (int column = 0; column < count; column++) {
            if (matrix.state[column] != Matrix.FREE) {
                partOf[column] = -1;
                continue;
            }
            int first = groups.find(column);
            partOf[column] = first == column ? rowsOfPart.size() : partOf[first];
            if (first == column) {
                rowsOfPart.add(new ArrayList<>());
            }
            local[column] = sizes[partOf[column]]++;
        }
        for (Row row : rows) {
            rowsOfPart.get(partOf[row.columns[0]]).add(row);
            Arrays.setAll(row.columns, i -> local[row.columns[i]]);
        }
        List<Part> parts = new ArrayList<>();
        for (int[] columns : Ints.members(partOf, rowsOfPart.size())) {
            double[][] own = new double[costs.length][columns.length];
            for (int level = 0; level < costs.length; level++) {
                for (int i = 0; i < columns.length; i++) {
                    own[level][i] = costs[level][columns[i]];
                }
            }
            parts.add(new Part(new Piece(columns.length, rowsOfPart.get(parts.size()), own), columns));
        }
        return parts;
    }

    /** Fresh copies, over the free columns. */
    private static List<Row> liveRows(Matrix matrix) {
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < matrix.need.length; row++) {
            if (matrix.need[row] > 0) {
                int[] columns = Arrays.copyOf(matrix.columnsOf[row], matrix.length[row]);
                Arrays.sort(columns);
                rows.add(Row.cover(columns, matrix.need[row]));
            }
        }
        for (int index = 0; index < matrix.weighted.size(); index++) {
            if (matrix.isLive(index)) {
                Row row = matrix.weighted.get(index);
                IntList free = new IntList();
                double[] weights = new double[row.columns.length];
                double need = row.need;
                for (int i = 0; i < row.columns.length; i++) {
                    if (matrix.state[row.columns[i]] == Matrix.FREE) {
                        weights[free.size()] = row.weight(i);
                        free.add(row.columns[i]);
                    } else if (matrix.state[row.columns[i]] == Matrix.IN) {
                        need -= row.weight(i);
                    }
                }
                rows.add(Row.simplest(free.toArray(), Arrays.copyOf(weights, free.size()), need));
            }
        }
        return rows;
    }
}
