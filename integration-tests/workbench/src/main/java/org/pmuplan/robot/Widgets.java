package org.pmuplan.robot;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Finds and reads what is on the screen. */
final class Widgets {

    private Widgets() {
    }

    /** Those of the newest window first. */
    static <T> Stream<T> visible(Class<T> type) {
        Shell[] shells = Display.getCurrent().getShells();
        return IntStream.range(0, shells.length).mapToObj(i -> shells[shells.length - 1 - i])
                .flatMap(Widgets::within).filter(type::isInstance).map(type::cast);
    }

    static <T> T named(String name, Stream<T> candidates, Function<T, String> text) {
        List<T> all = candidates.toList();
        return all.stream().filter(each -> plain(text.apply(each)).equals(name)).findFirst().orElseThrow(
                () -> new NoSuchElementException(name + " is not among " + all.stream().map(text).toList()));
    }

    /** Without its mnemonic and its shortcut. */
    static String plain(String label) {
        return label.replaceAll("&|\t.*", "").strip();
    }

    /** A line for each widget or row. */
    static String screen() {
        return visible(Control.class).flatMap(Widgets::lines).filter(line -> !line.isBlank())
                .collect(Collectors.joining("\n"));
    }

    private static Stream<Control> within(Control control) {
        return !control.isVisible() ? Stream.empty() : Stream.concat(Stream.of(control),
                control instanceof Composite parent ? Arrays.stream(parent.getChildren())
                        .filter(child -> !(child instanceof Shell)).flatMap(Widgets::within) : Stream.empty());
    }

    private static Stream<String> lines(Control control) {
        if (control instanceof Shell shell) {
            return Stream.of("window: " + shell.getText());
        } else if (control instanceof Label label) {
            return Stream.of(plain(label.getText()));
        } else if (control instanceof Link link) {
            return Stream.of(link.getText());
        } else if (control instanceof Button button) {
            return Stream.of("button: " + plain(button.getText()) + (button.isEnabled() ? "" : " (disabled)"));
        } else if (control instanceof Text text) {
            return Stream.of(text.getText());
        } else if (control instanceof StyledText text) {
            return Stream.of(text.getText());
        } else if (control instanceof Combo combo) {
            return Stream.of("combo: " + combo.getText() + " of " + List.of(combo.getItems()));
        } else if (control instanceof CTabFolder folder) {
            return Stream.of("tabs: " + Arrays.stream(folder.getItems()).map(CTabItem::getText).toList());
        } else if (control instanceof Table table) {
            return Stream.concat(Stream.of(Arrays.stream(table.getColumns()).map(TableColumn::getText)
                    .collect(Collectors.joining(" ; ", "headings: ", ""))),
                    Arrays.stream(table.getItems()).map(item -> row("row: ", table.getColumnCount(), item::getText)));
        } else if (control instanceof Tree tree) {
            return nodes(tree).map(node -> row("node: ", tree.getColumnCount(), node::getText));
        }
        return control instanceof Browser browser ? Stream.of("page: " + browser.evaluate(
                "return document.body ? document.body.innerText : ''")) : Stream.empty();
    }

    static Stream<TreeItem> nodes(Tree tree) {
        return Arrays.stream(tree.getItems()).flatMap(Widgets::branch);
    }

    private static Stream<TreeItem> branch(TreeItem item) {
        return Stream.concat(Stream.of(item), Arrays.stream(item.getItems()).flatMap(Widgets::branch));
    }

    private static String row(String kind, int columns, IntFunction<String> cell) {
        return IntStream.range(0, Math.max(1, columns)).mapToObj(cell).collect(Collectors.joining(" ; ", kind, ""));
    }
}
