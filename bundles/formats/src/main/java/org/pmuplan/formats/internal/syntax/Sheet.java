package org.pmuplan.formats.internal.syntax;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The trimmed cells of a worksheet, or of a CSV file split at one separator, less empty rows and comments. */
record Sheet(char separator, List<Row> rows) {

    /** Excel's {@code ="007"}, and the apostrophe that keeps {@code =A1} from being a formula. */
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"(.*)\"|'([=+@-].*)");

    /** A row ends at its last cell that is not empty. */
    record Row(List<Node.Scalar> cells, Place place) {

        Node.Scalar cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : new Node.Scalar("", place);
        }

        List<Node.Scalar> filled() {
            return cells.stream().filter(cell -> !cell.isBlank()).toList();
        }

        List<String> texts() {
            return cells.stream().map(Node.Scalar::text).toList();
        }
    }

    static Sheet split(TextFile file, char separator) {
        CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true).get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        long cells = 0;
        try (CSVParser parser = CSVParser.parse(file.text(), format)) {
            for (CSVRecord record : parser) {
                Place place = file.line(line);
                Row row = row(record.stream().map(text -> Node.Scalar.trimmed(text, place)).toList(), place);
                cells += record.size();
                Trees.checkCount(cells, row.place());
                if (!row.cells().isEmpty()) {
                    rows.add(row);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw file.line(line).error("a quote is not closed, or text follows a closing quote");
        }
        return new Sheet(separator, rows);
    }

    static Row row(List<Node.Scalar> trimmed, Place place) {
        List<Node.Scalar> cells = new ArrayList<>();
        int length = 0;
        for (Node.Scalar cell : trimmed) {
            Matcher kept = KEPT_AS_TEXT.matcher(cell.text());
            cells.add(kept.matches() ? new Node.Scalar(kept.group(kept.group(1) == null ? 2 : 1), place) : cell);
            length = cell.isBlank() ? length : cells.size();
        }
        // An id may begin with #, so a comment needs a space after it.
        boolean comment = length > 0 && (cells.get(0).text() + " ").startsWith("# ") && (length == 1
                || !cells.get(0).text().equals("#"));
        return new Row(List.copyOf(cells.subList(0, comment ? 0 : length)), place);
    }

    /** The number of cells in the fullest row. */
    int width() {
        return rows.stream().mapToInt(row -> row.filled().size()).max().orElse(0);
    }
}
