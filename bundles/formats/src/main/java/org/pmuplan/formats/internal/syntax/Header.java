package org.pmuplan.formats.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The row of a sheet that names its columns.
 *
 * @param row an index into the sheet's rows
 * @param positions where each wanted column is, or -1
 */
record Header(int row, List<Integer> positions) {

    private static final int MOST_TITLE_ROWS = 10;
    private static final Pattern LEVEL = Pattern.compile("(?i)(voltage[ _-]?)?level\\h*(\\(kV\\)|\\[kV])?");
    private static final Pattern KILOVOLTS = Pattern.compile("(?i)\\d{1,3}([.,]\\d+)?\\h*(kV)?");

    /** The first row that names the first of the wanted columns. */
    static Optional<Header> find(Sheet sheet, List<Column> wanted) {
        List<Sheet.Row> rows = sheet.rows();
        Header found = null;
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS + 1); i++) {
            Header header = at(i, withLevelsInKv(rows, i, wanted), wanted);
            if (header.positions.get(0) < 0) {
                continue;
            }
            // A lone word such as "Substations" is a title where a row below it begins with a heading too.
            if (found == null || rows.get(found.row).filled().size() == 1 && i <= found.row + 2
                    && !rows.get(i).texts().equals(rows.get(found.row).texts())
                    && header.positions.contains(rows.get(i).cells().indexOf(rows.get(i).filled().get(0)))) {
                found = header;
            }
        }
        return Optional.ofNullable(found);
    }

    /** Beside a substation, a "voltage level" of 400 or 225 kV is no id. */
    private static Sheet.Row withLevelsInKv(List<Sheet.Row> rows, int index, List<Column> wanted) {
        Sheet.Row row = rows.get(index);
        List<Node.Scalar> cells = new ArrayList<>(row.cells());
        if (wanted.contains(Column.VOLTAGE) && index + 1 < rows.size()) {
            for (int cell = 0; cell < cells.size(); cell++) {
                if (LEVEL.matcher(cells.get(cell).text()).matches()
                        && KILOVOLTS.matcher(rows.get(index + 1).cell(cell).text()).matches()) {
                    cells.set(cell, new Node.Scalar("kV", row.place()));
                }
            }
        }
        Sheet.Row renamed = new Sheet.Row(cells, row.place());
        return at(index, renamed, wanted).positions.get(0) < 0 ? row : renamed;
    }

    /** Gives out the best matches first, so that two columns never claim one cell. */
    private static Header at(int index, Sheet.Row row, List<Column> wanted) {
        Integer[] positions = new Integer[wanted.size()];
        Arrays.fill(positions, -1);
        for (int round = 0; round < wanted.size(); round++) {
            int bestRank = Integer.MAX_VALUE;
            int bestColumn = -1;
            int bestCell = -1;
            for (int cell = 0; cell < row.cells().size(); cell++) {
                for (int column = 0; column < wanted.size(); column++) {
                    int rank = wanted.get(column).rank(row.cell(cell).text());
                    if (rank >= 0 && rank < bestRank && positions[column] < 0
                            && !Arrays.asList(positions).contains(cell)) {
                        bestRank = rank;
                        bestColumn = column;
                        bestCell = cell;
                    }
                }
            }
            if (bestColumn >= 0) {
                positions[bestColumn] = bestCell;
            }
        }
        return new Header(index, List.of(positions));
    }

    int named() {
        return (int) positions.stream().filter(position -> position >= 0).count();
    }
}
