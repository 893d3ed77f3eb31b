package org.pmuplan.workbench.internal.result;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** The bill of materials in a native table. A click on a heading sorts by that column, and another turns it round. */
final class BillTable {

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final int MOST_DIGITS = 18;
    private static final Pattern DIGITS = Pattern.compile("\\d{1," + MOST_DIGITS + "}");
    private static final int WIDEST_CHARACTERS = 40;
    /** For the sort arrow and the cell's margins. */
    private static final int PADDING = 36;

    private final Table table;
    private final List<List<String>> rows = new ArrayList<>();

    BillTable(Composite parent) {
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.addListener(SWT.SetData,
                event -> ((TableItem) event.item).setText(rows.get(event.index).toArray(String[]::new)));
    }

    /** The headings, and then the rows. */
    static List<List<String>> read(Path csv) throws IOException {
        try (CSVParser parser = CSVParser.parse(Files.readString(csv).replace("\uFEFF", ""), CSVFormat.DEFAULT)) {
            List<List<String>> all = parser.stream().map(CSVRecord::toList).toList();
            if (all.isEmpty() || all.stream().anyMatch(row -> row.size() != all.get(0).size())) {
                throw new IOException("it needs a row of headings, and as many cells in every other row");
            }
            return all;
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    Control control() {
        return table;
    }

    void show(List<List<String>> all) {
        rows.addAll(all.subList(1, all.size()));
        GC ruler = new GC(table);
        try {
            for (String heading : all.get(0)) {
                int index = table.getColumnCount();
                TableColumn column = new TableColumn(table, holdsNumbers(index) ? SWT.RIGHT : SWT.LEFT);
                column.setText(heading);
                String longest = all.stream().map(row -> row.get(index)).max(Comparator.comparingInt(String::length))
                        .orElse(heading);
                column.setWidth(PADDING
                        + ruler.textExtent(longest.substring(0, Math.min(longest.length(), WIDEST_CHARACTERS))).x);
                column.addListener(SWT.Selection, event -> sortBy(column, index));
            }
        } finally {
            ruler.dispose();
        }
        table.setItemCount(rows.size());
    }

    private boolean holdsNumbers(int index) {
        return rows.stream().allMatch(row -> row.get(index).isEmpty() || NUMBER.matcher(row.get(index)).matches());
    }

    private void sortBy(TableColumn column, int index) {
        boolean falling = column.equals(table.getSortColumn()) && table.getSortDirection() == SWT.UP;
        Comparator<List<String>> order = holdsNumbers(index)
                ? Comparator.comparing(row -> row.get(index).isEmpty() ? BigDecimal.ZERO : new BigDecimal(row.get(index)))
                : Comparator.comparing(row -> withDigitsAligned(row.get(index)), String.CASE_INSENSITIVE_ORDER);
        rows.sort(falling ? order.reversed() : order);
        table.setSortColumn(column);
        table.setSortDirection(falling ? SWT.DOWN : SWT.UP);
        table.deselectAll();
        table.clearAll();
    }

    /** So that SUB-2 comes before SUB-10. */
    private static String withDigitsAligned(String text) {
        return DIGITS.matcher(text).replaceAll(digits -> "0".repeat(MOST_DIGITS - digits.group().length())
                + digits.group());
    }
}
