package org.pmuplan.mip;

import java.util.ArrayList;
import java.util.List;

/** A program to minimise, filled in column by column and row by row. Not safe for use by several threads. */
public final class MipModel {

    /** A variable. */
    public record Column(double cost, double lower, double upper, boolean integer) {
    }

    /** {@code lower <= sum of coefficient * column <= upper}; a bound may be infinite. Don't change the arrays. */
    public record Row(int[] columns, double[] coefficients, double lower, double upper) {
    }

    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    /** Returns the new column's index. */
    public int addColumn(double cost, double lower, double upper, boolean integer) {
        columns.add(new Column(cost, lower, upper, integer));
        return columns.size() - 1;
    }

    /** A column may stand in a row only once. */
    public void addRow(int[] rowColumns, double[] coefficients, double lower, double upper) {
        if (rowColumns.length != coefficients.length) {
            throw new IllegalArgumentException("row " + rows.size() + " needs one coefficient for each column");
        }
        for (int column : rowColumns) {
            if (column < 0 || column >= columns.size()) {
                throw new IllegalArgumentException("row " + rows.size() + " holds the unknown column " + column);
            }
        }
        rows.add(new Row(rowColumns.clone(), coefficients.clone(), lower, upper));
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    public List<Row> rows() {
        return List.copyOf(rows);
    }
}
