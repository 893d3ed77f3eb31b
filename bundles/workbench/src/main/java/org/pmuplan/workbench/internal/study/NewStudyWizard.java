package org.pmuplan.workbench.internal.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.pmuplan.formats.internal.editor.StudySchema;

/** Writes a short study, and beside it the schema that its first line names. */
public final class NewStudyWizard extends BasicNewResourceWizard {

    private static final String TEMPLATE = "study.yaml";

    @Override
    public void init(IWorkbench workbench, IStructuredSelection current) {
        super.init(workbench, current);
        setWindowTitle("New PMU Study");
    }

    @Override
    public void addPages() {
        WizardNewFileCreationPage page = new WizardNewFileCreationPage("file", getSelection()) {
            @Override
            protected InputStream getInitialContents() {
                return Objects.requireNonNull(NewStudyWizard.class.getResourceAsStream(TEMPLATE));
            }
        };
        page.setTitle("PMU Study");
        page.setDescription("Create a study, and beside it the schema that gives completion in a YAML editor.");
        page.setFileName(TEMPLATE);
        page.setFileExtension("yaml");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile study = ((WizardNewFileCreationPage) getStartingPage()).createNewFile();
        if (study == null) {
            return false;
        }
        Job.create("Writing the schema of PMU studies", monitor -> {
            writeSchema(study.getParent().getFile(IPath.fromOSString(StudySchema.FILE_NAME)));
        }).schedule();
        selectAndReveal(study);
        Optional<String> editor = Studies.fallbackEditor(study);
        IWorkbenchPage page = getWorkbench().getActiveWorkbenchWindow().getActivePage();
        try {
            editor.ifPresent(id -> IDE.setDefaultEditor(study, id));
            IDE.openEditor(page, study);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
        return true;
    }

    /** Replaces that of an earlier release. */
    private static void writeSchema(IFile file) throws CoreException {
        StringWriter schema = new StringWriter();
        try {
            StudySchema.write(schema);
        } catch (IOException e) {
            throw new CoreException(Status.error("cannot write " + file.getName(), e));
        }
        file.write(schema.toString().getBytes(StandardCharsets.UTF_8), true, false, true, null);
    }
}
