package org.pmuplan.workbench.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.pmuplan.InputException;
import org.pmuplan.formats.internal.editor.SortableTable;
import org.pmuplan.workbench.internal.result.ResultFiles.Kind;

/** Shows the files of a run, a page each: the report, the bill of materials and the summary. */
public final class ResultEditor extends MultiPageEditorPart {

    private static final String ID = "org.pmuplan.workbench.resultEditor";
    private static final int MARGIN = 8;

    public static void open(IWorkbenchPage page, ResultFiles files) throws PartInitException {
        // The name of a result that was deleted is used again, and its editor may still be open.
        for (IEditorReference editor : page.findEditors(null, ID, IWorkbenchPage.MATCH_ID)) {
            if (filesOf(editor.getEditorInput()).equals(Optional.of(files))) {
                page.closeEditors(new IEditorReference[] {editor}, false);
            }
        }
        IDE.openEditor(page, files.path(Kind.JSON).toUri(), ID, true);
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (filesOf(input).isEmpty()) {
            throw new PartInitException(input.getName() + " is no file on this machine named NAME.pmuplan.json");
        }
        super.init(site, input);
        setPartName(files().stem());
    }

    private static Optional<ResultFiles> filesOf(IEditorInput input) {
        return input instanceof IURIEditorInput file && file.getURI() != null
                && "file".equals(file.getURI().getScheme()) ? ResultFiles.of(Path.of(file.getURI())) : Optional.empty();
    }

    private ResultFiles files() {
        return filesOf(getEditorInput()).orElseThrow();
    }

    @Override
    protected void createPages() {
        Path report = files().path(Kind.HTML);
        boolean hasReport = Files.exists(report);
        boolean showsReport = hasReport && addReport(report);
        Path bill = files().path(Kind.CSV);
        BillTable table = Files.exists(bill) ? new BillTable(getContainer()) : null;
        if (table != null) {
            add("Bill of Materials", table.control());
        }
        StyledText summary = addSummary();
        if (!showsReport) {
            setActivePage(getPageCount() - 1);
        }
        String preface = hasReport && !showsReport ? "Eclipse has no browser to show the report in. Open "
                + report.getFileName() + " in your own.\n\n" : "";
        Path text = files().path(Kind.TXT);
        load(text, () -> Files.exists(text) ? Files.readString(text) : "The summary is missing: " + text
                + " is not there. Run the command again to have it.", whole -> summary.setText(preface + whole));
        if (table != null) {
            load(bill, () -> SortableTable.read(bill), table::show);
        }
    }

    private boolean addReport(Path report) {
        try {
            Browser browser = new Browser(getContainer(), SWT.NONE);
            browser.setUrl(report.toUri().toString());
            add("Report", browser);
            return true;
        } catch (SWTError noBrowser) {
            return false;
        }
    }

    private StyledText addSummary() {
        StyledText text = new StyledText(getContainer(), SWT.READ_ONLY | SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        add("Summary", text);
        return text;
    }

    private void add(String title, Control page) {
        setPageText(addPage(page), title);
    }

    private <T> void load(Path file, Reading<T> reading, Consumer<T> show) {
        Control container = getContainer();
        Display display = container.getDisplay();
        Job.create("Reading " + file.getFileName(), monitor -> {
            try {
                T content = reading.read();
                if (!display.isDisposed()) {
                    display.asyncExec(() -> {
                        if (!container.isDisposed()) {
                            show.accept(content);
                        }
                    });
                }
                return Status.OK_STATUS;
            } catch (IOException e) {
                return Status.error("cannot read " + file + ": " + e.getMessage(), e);
            } catch (InputException e) {
                return Status.error(e.getMessage(), e);
            }
        }).schedule();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // A result is never edited.
    }

    @Override
    public void doSaveAs() {
        // Not allowed, below.
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    private interface Reading<T> {
        T read() throws IOException;
    }
}
