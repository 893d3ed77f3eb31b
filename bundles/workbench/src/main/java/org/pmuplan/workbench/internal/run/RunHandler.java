package org.pmuplan.workbench.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.ElementTreeSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.pmuplan.InputException;
import org.pmuplan.iidm.PmuPlacementProvider;
import org.pmuplan.workbench.internal.Locations;
import org.pmuplan.workbench.internal.Service;

/** Starts the job of any of the commands, and returns the future of its result. */
public final class RunHandler extends AbstractHandler {

    @Override
    public CompletableFuture<Object> execute(ExecutionEvent event) throws ExecutionException {
        Action action = Action.ofCommand(event.getCommand().getId());
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        CompletableFuture<Object> outcome = new CompletableFuture<>();
        try {
            PmuPlacementProvider provider = Service.current().orElseThrow(() -> new InputException("the placement"
                    + " service is not running: the bundle org.pmuplan.iidm and Felix SCR must be started"));
            Choices given = Choices.parse(id -> Objects.requireNonNullElse(event.getParameter(id), ""));
            boolean asks = asks(event.getParameter("dialog"));
            Optional<Subject> subject = subject(HandlerUtil.getCurrentStructuredSelection(event).toList(),
                    window.getShell(), action);
            Optional<Choices> choices = subject.flatMap(cases -> asks
                    ? new RunDialog(window.getShell(), action, cases, provider.solvers(), given).ask()
                    : Optional.of(given)).filter(RunHandler::saveEditors);
            if (subject.isPresent() && choices.isPresent()) {
                showProgress(window.getActivePage());
                new RunJob(new Run(provider, action, subject.get(), choices.get()), window, outcome).start();
            } else {
                outcome.cancel(false);
            }
        } catch (InputException e) {
            outcome.completeExceptionally(e);
            // Later, so that a host gets its future without waiting for the user.
            window.getShell().getDisplay().asyncExec(() -> MessageDialog.openError(window.getShell(), action.title,
                    e.getMessage()));
        }
        return outcome;
    }

    private static boolean asks(String dialog) {
        if (dialog != null && !List.of("true", "false").contains(dialog)) {
            throw new InputException("the parameter dialog must be true or false, not '" + dialog + "'");
        }
        return !"false".equals(dialog);
    }

    /** Quick Access has the commands whatever is selected. */
    private static Optional<Subject> subject(List<?> selected, Shell shell, Action action) {
        if (selected.stream().anyMatch(Subject::isCase)) {
            return Optional.of(Subject.of(selected));
        }
        ElementTreeSelectionDialog dialog = new ElementTreeSelectionDialog(shell, new WorkbenchLabelProvider(),
                new WorkbenchContentProvider());
        dialog.setTitle(action.title);
        dialog.setMessage("Select a network's file or folder. Several are states of one grid.");
        dialog.setEmptyListMessage("No project is open. Put the network into one first.");
        dialog.setHelpAvailable(false);
        dialog.setInput(Locations.root());
        dialog.addFilter(new ViewerFilter() {
            @Override
            public boolean select(Viewer viewer, Object parent, Object element) {
                return element instanceof IContainer folder ? folder.isAccessible() : Subject.isCase(element);
            }
        });
        dialog.setValidator(chosen -> chosen.length > 0 ? Status.OK_STATUS : Status.error(""));
        return dialog.open() == Window.OK ? Optional.of(Subject.of(Arrays.asList(dialog.getResult())))
                : Optional.empty();
    }

    /** The run reads the disk. Any file of the study's project may be one of its tables. */
    private static boolean saveEditors(Choices choices) {
        return IDE.saveAllEditors(Stream.concat(choices.study().stream(), choices.plan().stream())
                .flatMap(file -> Locations.inWorkspace(file).stream()).map(IResource::getProject)
                .toArray(IResource[]::new), true);
    }

    private static void showProgress(IWorkbenchPage page) {
        try {
            page.showView(IPageLayout.ID_PROGRESS_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
