package org.pmuplan.it.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Reads and writes a workbook as rows of text, to edit it as a planner would. It uses the POI that PowSyBl brings. */
final class Sheets {

    private Sheets() {
    }

    static Map<String, List<List<String>>> of(Path file) throws IOException {
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        DataFormatter text = new DataFormatter(Locale.ROOT);
        try (InputStream in = Files.newInputStream(file); XSSFWorkbook book = new XSSFWorkbook(in)) {
            for (Sheet sheet : book) {
                List<List<String>> rows = new ArrayList<>();
                sheet.forEach(row -> rows.add(IntStream.range(0, row.getLastCellNum())
                        .mapToObj(cell -> text.formatCellValue(row.getCell(cell)))
                        .collect(Collectors.toCollection(ArrayList::new))));
                sheets.put(sheet.getSheetName(), rows);
            }
        }
        return sheets;
    }

    /** Changes the rows of one sheet, the first of which has the headings. A year becomes a number, as it is typed. */
    static void edit(Path file, String name, Consumer<List<List<String>>> change) throws IOException {
        Map<String, List<List<String>>> sheets = of(file);
        change.accept(sheets.get(name));
        try (OutputStream out = Files.newOutputStream(file); XSSFWorkbook book = new XSSFWorkbook()) {
            sheets.forEach((title, rows) -> {
                Sheet sheet = book.createSheet(title);
                rows.forEach(cells -> add(sheet.createRow(sheet.getPhysicalNumberOfRows()), cells));
            });
            book.write(out);
        }
    }

    private static void add(Row row, List<String> cells) {
        for (int cell = 0; cell < cells.size(); cell++) {
            if (cells.get(cell).matches("20\\d\\d")) {
                row.createCell(cell).setCellValue(Double.parseDouble(cells.get(cell)));
            } else {
                row.createCell(cell).setCellValue(cells.get(cell));
            }
        }
    }
}
