package org.pmuplan.robot;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.internal.cairo.Cairo;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.jspecify.annotations.Nullable;

/** What the robot can do. All of it runs on the UI thread. */
final class Orders {

    private static final int WIDTH = 1280;
    private static final int HEIGHT = 860;
    /** SWT counts a frame, which only a window manager would draw. */
    private static final Point TRIM = new Point(6, 29);

    private Orders() {
    }

    static Object carryOut(String order, List<String> words) throws CoreException, CommandException {
        String first = words.isEmpty() ? "" : words.get(0);
        switch (order) {
            case "look" -> {
                return Widgets.screen();
            }
            case "menu" -> {
                return Arrays.stream(filled(contextMenu()).getItems()).map(MenuItem::getText).map(Widgets::plain)
                        .toList();
            }
            case "command" -> {
                return Objects.requireNonNullElse(command(first), "");
            }
            case "project" -> openProject(first);
            case "select" -> select(words);
            case "choose" -> choose(contextMenu(), words);
            case "menu bar" -> choose(page().getWorkbenchWindow().getShell().getMenuBar(), words);
            case "view" -> page().showView(first);
            case "expand" -> Widgets.visible(Tree.class).flatMap(tree -> Arrays.stream(tree.getItems()))
                    .filter(item -> item.getText().startsWith(first)).toList().forEach(Orders::expand);
            case "node" -> selectNode(first);
            case "press" -> click(Widgets.named(first, Widgets.visible(Button.class).filter(Button::isEnabled),
                    Button::getText));
            case "tool" -> click(Widgets.named(first, Widgets.visible(ToolBar.class).flatMap(bar -> Arrays.stream(
                    bar.getItems())), item -> String.valueOf(item.getToolTipText())));
            case "column" -> click(Widgets.named(first, Widgets.visible(Table.class).flatMap(table -> Arrays.stream(
                    table.getColumns())), TableColumn::getText));
            case "tab" -> turnTo(first);
            case "fill" -> fill(first, words.get(1));
            case "type" -> Widgets.visible(Text.class).findFirst().orElseThrow().setText(first);
            case "edit" -> edit(first, words.get(1));
            case "pick" -> pick(first);
            case "tidy" -> tidy();
            case "close editors" -> page().closeAllEditors(false);
            case "screenshot" -> screenshot(first);
            case "quit" -> Display.getCurrent().asyncExec(() -> PlatformUI.getWorkbench().close());
            default -> throw new IllegalArgumentException("no such order: " + order);
        }
        return "";
    }

    private static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    private static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    /** Parameters follow the id, as in {@code id(name=value,name=value)}. */
    private static @Nullable Object command(String call) throws CommandException {
        IWorkbenchWindow window = page().getWorkbenchWindow();
        return window.getService(IHandlerService.class)
                .executeCommand(window.getService(ICommandService.class).deserialize(call), null);
    }

    /** With whatever its folder in the workspace now holds. */
    private static void openProject(String name) throws CoreException {
        page().getWorkbenchWindow().getShell().setBounds(0, 0, WIDTH, HEIGHT);
        IProject project = root().getProject(name);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
    }

    /** Leaves no dialog, editor or project. */
    private static void tidy() throws CoreException {
        Widgets.visible(Shell.class).filter(shell -> shell.getParent() != null).toList().forEach(Shell::close);
        page().closeAllEditors(false);
        root().delete(true, true, null);
    }

    private static void select(List<String> paths) throws CoreException {
        IViewPart explorer = page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(paths.stream().map(root()::findMember)
                .toList()));
        int selected = ((StructuredSelection) explorer.getSite().getSelectionProvider().getSelection()).size();
        if (selected != paths.size()) {
            throw new IllegalStateException("the explorer does not show all of " + paths);
        }
    }

    private static void expand(TreeItem item) {
        Event event = new Event();
        event.item = item;
        item.getParent().notifyListeners(SWT.Expand, event);
        item.setExpanded(true);
    }

    private static void selectNode(String name) {
        TreeItem node = Widgets.named(name, Widgets.visible(Tree.class).flatMap(Widgets::nodes), TreeItem::getText);
        node.getParent().setSelection(node);
        Event event = new Event();
        event.item = node;
        node.getParent().notifyListeners(SWT.Selection, event);
    }

    private static Menu contextMenu() {
        return Widgets.visible(Tree.class).filter(tree -> tree.getColumnCount() == 0 && tree.getMenu() != null)
                .findFirst().orElseThrow().getMenu();
    }

    private static Menu filled(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        return menu;
    }

    private static void choose(Menu top, List<String> labels) {
        Menu menu = top;
        for (String label : labels) {
            MenuItem item = Widgets.named(label, Arrays.stream(filled(menu).getItems()), MenuItem::getText);
            if (item.getMenu() == null) {
                // Queued first, since hiding the menu queues the disposal of its items.
                click(item);
                top.notifyListeners(SWT.Hide, new Event());
                return;
            }
            menu = item.getMenu();
        }
    }

    /** Later, since it may open a dialog and stay there. */
    private static void click(Widget widget) {
        widget.getDisplay().asyncExec(() -> widget.notifyListeners(SWT.Selection, new Event()));
    }

    /** Enters the row of a list that has a cell beginning so. */
    private static void pick(String start) {
        TableItem row = Widgets.visible(Table.class).flatMap(table -> Arrays.stream(table.getItems()))
                .filter(item -> item.getText(1).startsWith(start)).findFirst().orElseThrow();
        row.getParent().setSelection(row);
        row.getDisplay().asyncExec(() -> row.getParent().notifyListeners(SWT.DefaultSelection, new Event()));
    }

    private static void turnTo(String title) {
        CTabItem tab = Widgets.named(title, Widgets.visible(CTabFolder.class)
                .flatMap(folder -> Arrays.stream(folder.getItems())), CTabItem::getText);
        tab.getParent().setSelection(tab);
        Event event = new Event();
        event.item = tab;
        tab.getParent().notifyListeners(SWT.Selection, event);
    }

    private static void fill(String label, String text) {
        Label before = Widgets.named(label, Widgets.visible(Label.class), Label::getText);
        List<Control> siblings = List.of(before.getParent().getChildren());
        Combo combo = (Combo) siblings.get(siblings.indexOf(before) + 1);
        combo.setText(text);
        combo.notifyListeners(SWT.Selection, new Event());
    }

    /** Replaces a text in the open editor, and saves. */
    private static void edit(String old, String replacement) {
        StyledText text = (StyledText) page().getActiveEditor().getAdapter(Control.class);
        text.replaceTextRange(text.getText().indexOf(old), old.length(), replacement);
        page().saveEditor(page().getActiveEditor(), false);
    }

    private static void screenshot(String file) {
        Point size = page().getWorkbenchWindow().getShell().getSize();
        Image image = new Image(Display.getCurrent(), size.x - TRIM.x, size.y - TRIM.y);
        GC screen = new GC(Display.getCurrent());
        // Cairo would give its last copy of the screen again.
        Cairo.cairo_surface_mark_dirty(Cairo.cairo_get_target(screen.handle));
        screen.copyArea(image, 0, 0);
        screen.dispose();
        ImageLoader writer = new ImageLoader();
        writer.data = new ImageData[] {image.getImageData()};
        writer.save(file, SWT.IMAGE_PNG);
        image.dispose();
    }
}
