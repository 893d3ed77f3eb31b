package org.pmuplan.formats.internal.read;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.formats.internal.syntax.Column;
import org.pmuplan.formats.internal.syntax.Node;
import org.pmuplan.formats.internal.syntax.Place;
import org.pmuplan.formats.internal.syntax.Table;
import org.pmuplan.formats.internal.syntax.TextFile;
import org.pmuplan.formats.internal.syntax.Trees;
import org.pmuplan.formats.internal.syntax.Workbook;
import org.pmuplan.internal.keys.Key;
import org.pmuplan.internal.text.Amounts;

/** Opens the files of one run, and remembers them and what was assumed in reading them. */
public final class Sources {

    private static final Pattern WITH_SHEET = Pattern.compile("(?i).*?\\.xls[xm]#(.+)");

    private final @Nullable Charset codePage;
    private final Map<Path, byte[]> contents = new HashMap<>();
    private final Map<Path, TextFile> texts = new HashMap<>();
    private final Map<Path, Workbook> workbooks = new HashMap<>();
    private final Map<Place, List<String>> passedOver = new LinkedHashMap<>();
    private final Map<String, Place> currencies = new LinkedHashMap<>();
    private final Set<Path> files = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private long listedRows;

    public Sources(@Nullable Charset codePage) {
        this.codePage = codePage;
    }

    /** Each file is read once, so that a pipe may serve as both study and plan. */
    private byte[] bytes(Path named) {
        Path file = withoutSheet(named);
        files.add(file);
        return contents.computeIfAbsent(file, TextFile::bytes);
    }

    private static Optional<String> sheet(Path named) {
        Matcher parts = WITH_SHEET.matcher(named.toString());
        return parts.matches() && !Files.exists(named) ? Optional.of(parts.group(1)) : Optional.empty();
    }

    private static Path withoutSheet(Path named) {
        String text = named.toString();
        return sheet(named).map(sheet -> Path.of(text.substring(0, text.length() - sheet.length() - 1))).orElse(named);
    }

    TextFile text(Path file) {
        return texts.computeIfAbsent(file, path -> TextFile.decode(path.toString(), bytes(path), codePage, this::warn));
    }

    /** Empty for a text file. The name may end in {@code #} and a sheet. */
    Optional<Workbook> workbook(Path named) {
        return Optional.of(bytes(named)).filter(TextFile::isWorkbook).map(bytes -> workbooks
                .computeIfAbsent(withoutSheet(named), file -> new Workbook(file.toString(), bytes)));
    }

    /** Whether this is a workbook with these sheets, of which none is named. */
    boolean isWholeWorkbook(Path named, String... sheets) {
        return sheet(named).isEmpty() && workbook(named).filter(book -> book.hasSheets(sheets)).isPresent();
    }

    Table table(Path file, int required, Column... columns) {
        Table table = workbook(file).map(book -> book.table(sheet(file), List.of(columns), required, this::warn))
                .orElseGet(() -> Table.read(text(file), List.of(columns), required, this::warn));
        // One table may serve several keys, each with a column of its own.
        table.header().ifPresent(place -> passedOver.computeIfAbsent(place, any -> new ArrayList<>(table.passedOver()))
                .retainAll(table.passedOver()));
        return table;
    }

    /** Refuses a price that is marked with another currency than an earlier one. */
    double price(String what, Node.Scalar typed) {
        Amounts.currencyIn(typed.text()).ifPresent(currency -> currency(currency, typed.place()));
        return typed.place().locate(() -> Amounts.price(what, typed.text()));
    }

    /** As {@link #price}, for an amount of any size. */
    double budget(String what, Node.Scalar typed) {
        Amounts.currencyIn(typed.text()).ifPresent(currency -> currency(currency, typed.place()));
        return typed.place().locate(() -> Key.atLeast(what, 0, Amounts.budget(what, typed.text())));
    }

    private void currency(String currency, Place place) {
        if (!currencies.containsKey(currency)) {
            refuseOtherCurrency(currency, place + ": this price");
            currencies.put(currency, place);
        }
    }

    void refuseOtherCurrency(String currency, String subject) {
        currencies.forEach((earlier, place) -> {
            if (!Amounts.mayBeOneCurrency(currency, earlier)) {
                throw new InputException(subject + " is in " + currency + ", but the price in " + place + " is in "
                        + earlier + "; nothing is converted, so give all in one currency");
            }
        });
    }

    /** The file that another one names, read so that a failure names both. */
    Path named(Node.Scalar name) {
        Path file = resolve(name);
        name.place().locate(() -> workbook(file).isPresent() ? file : text(file));
        return file;
    }

    /** The table that another file names. */
    Table table(Node.Scalar name, int required, Column... columns) {
        Table table = table(named(name), required, columns);
        listedRows += table.rows().size();
        Trees.checkCount(listedRows, name.place());
        return table;
    }

    /** A relative path starts at the folder of the file that holds it, and may be written as on Windows. */
    static Path resolve(Node.Scalar name) {
        try {
            Path holder = Path.of(name.place().file());
            Path file = holder.resolveSibling(name.text().strip());
            return Files.exists(withoutSheet(file)) ? file
                    : holder.resolveSibling(name.text().strip().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw name.place().error("'" + name.text() + "' is not a file name: " + e.getReason());
        }
    }

    /** For a table that pmuplan has written, whose other columns are no mistake. */
    void expectOtherColumns(Table table) {
        table.header().ifPresent(passedOver::remove);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    public List<Path> files() {
        return List.copyOf(files);
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        passedOver.forEach((place, columns) -> {
            if (!columns.isEmpty()) {
                all.add(place + (columns.size() == 1 ? ": this column is" : ": these columns are") + " passed over: "
                        + String.join(", ", columns));
            }
        });
        return List.copyOf(all);
    }
}
