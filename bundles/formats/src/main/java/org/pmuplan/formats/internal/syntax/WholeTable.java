package org.pmuplan.formats.internal.syntax;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.pmuplan.InputException;

/** Every column of a CSV file that we wrote, and that a spreadsheet may have saved again since. */
public final class WholeTable {

    private WholeTable() {
    }

    /** The headings and then the rows, all equally long. */
    public static List<List<String>> read(Path csv) {
        // What is read is only shown, so a wrong guess at the code page is in plain sight.
        TextFile file = TextFile.decode(csv.toString(), TextFile.bytes(csv), null, warning -> { });
        String headings = file.text().strip().lines().findFirst().orElse("");
        List<Sheet.Row> rows = Sheet.split(file, headings.contains("\t") ? '\t' : headings.contains(";") ? ';' : ',')
                .rows();
        int width = rows.stream().mapToInt(row -> row.cells().size()).max()
                .orElseThrow(() -> new InputException(file.name() + " is empty"));
        return rows.stream().map(row -> IntStream.range(0, width).mapToObj(column -> row.cell(column).text()).toList())
                .toList();
    }
}
