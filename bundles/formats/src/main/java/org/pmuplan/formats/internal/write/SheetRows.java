package org.pmuplan.formats.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The content of one worksheet. A cell is a string, a number or {@link Money}. */
final class SheetRows {

    enum Look { PLAIN, TITLE, HEADINGS, BOLD, PROSE }

    record Money(double amount) {
    }

    record Row(Look look, List<?> cells) {
    }

    final String name;
    /** Whether it is one table under one row of headings, to sort and filter. */
    final boolean isTable;
    final List<Row> rows = new ArrayList<>();

    SheetRows(String name, boolean isTable) {
        this.name = name;
        this.isTable = isTable;
    }

    SheetRows add(Look look, Object... cells) {
        rows.add(new Row(look, List.of(cells)));
        return this;
    }

    SheetRows gap() {
        return add(Look.PLAIN);
    }

    /** The columns by their headings. */
    <T> SheetRows table(Map<String, Function<T, Object>> columns, List<T> items) {
        add(Look.HEADINGS, columns.keySet().toArray());
        items.forEach(item -> add(Look.PLAIN, columns.values().stream().map(cell -> cell.apply(item)).toArray()));
        return this;
    }
}
