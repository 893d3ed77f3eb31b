package org.pmuplan.it.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads and writes a workbook as rows of text, to edit it as a planner would. */
final class Sheets {

    private Sheets() {
    }

    static Map<String, List<List<String>>> of(Path file) throws IOException {
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            for (Sheet sheet : book.getSheets().toList()) {
                sheets.put(sheet.getName(), sheet.read().stream().<List<String>>map(row -> row.stream()
                        .map(cell -> cell == null ? "" : cell.getText())
                        .collect(Collectors.toCollection(ArrayList::new)))
                        .collect(Collectors.toCollection(ArrayList::new)));
            }
        }
        return sheets;
    }

    /** Changes the rows of one sheet, the first of which has the headings. */
    static void edit(Path file, String name, Consumer<List<List<String>>> change) throws IOException {
        Map<String, List<List<String>>> sheets = of(file);
        change.accept(sheets.get(name));
        try (OutputStream out = Files.newOutputStream(file); Workbook book = new Workbook(out, "test", "1.0")) {
            sheets.forEach((title, rows) -> {
                Worksheet sheet = book.newWorksheet(title);
                for (int row = 0; row < rows.size(); row++) {
                    for (int cell = 0; cell < rows.get(row).size(); cell++) {
                        sheet.value(row, cell, rows.get(row).get(cell));
                    }
                }
            });
        }
    }
}
