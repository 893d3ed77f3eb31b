package org.pmuplan.workbench.internal.result;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.pmuplan.formats.internal.editor.SortableTable;

/** The bill of materials in a native table. A click on a heading sorts by that column, and another turns it round. */
final class BillTable {

    /** Short, since the ids of CGMES would push the amounts out of sight. */
    private static final int WIDEST_CHARACTERS = 12;
    private static final int WIDEST_LAST_CHARACTERS = 200;
    /** For the sort arrow and the cell's margins. */
    private static final int PADDING = 30;

    private final Table table;
    private SortableTable bill = new SortableTable(List.of(), List.of());

    BillTable(Composite parent) {
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.addListener(SWT.SetData,
                event -> ((TableItem) event.item).setText(bill.rows().get(event.index).toArray(String[]::new)));
    }

    Control control() {
        return table;
    }

    void show(SortableTable read) {
        bill = read;
        GC ruler = new GC(table);
        try {
            for (String heading : bill.headings()) {
                int index = table.getColumnCount();
                TableColumn column = new TableColumn(table, bill.holdsNumbers(index) ? SWT.RIGHT : SWT.LEFT);
                column.setText(heading);
                column.setMoveable(true);
                column.setWidth(PADDING + Math.max(ruler.textExtent(heading).x, widthOfCells(index, ruler)));
                column.addListener(SWT.Selection, event -> sortBy(column, index));
            }
        } finally {
            ruler.dispose();
        }
        table.setItemCount(bill.rows().size());
    }

    private int widthOfCells(int index, GC ruler) {
        int longest = bill.rows().stream().mapToInt(row -> row.get(index).length()).max().orElse(0);
        int most = index == bill.headings().size() - 1 ? WIDEST_LAST_CHARACTERS : WIDEST_CHARACTERS;
        return ruler.textExtent("0").x * Math.min(longest, most);
    }

    private void sortBy(TableColumn column, int index) {
        boolean falling = column.equals(table.getSortColumn()) && table.getSortDirection() == SWT.UP;
        bill = bill.sortedBy(index, falling);
        table.setSortColumn(column);
        table.setSortDirection(falling ? SWT.DOWN : SWT.UP);
        table.deselectAll();
        table.clearAll();
    }
}
