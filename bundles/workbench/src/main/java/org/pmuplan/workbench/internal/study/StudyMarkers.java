package org.pmuplan.workbench.internal.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.formats.InputFiles;
import org.pmuplan.formats.internal.editor.LineMessage;
import org.pmuplan.formats.internal.editor.SolverLine;
import org.pmuplan.study.Study;
import org.pmuplan.workbench.internal.Locations;
import org.pmuplan.workbench.internal.Service;

/** The markers of one study, which may stand on the tables that it names too. */
final class StudyMarkers {

    private static final String TYPE = "org.pmuplan.workbench.studyProblem";
    private static final String OWNER = "study";

    private final IFile study;

    StudyMarkers(IFile study) {
        this.study = study;
    }

    /**
     * Reads the study, and marks what is wrong with it.
     *
     * @param ofRun what a run has found, which counts only where it names a line of the study or its tables
     * @return the files that were read, or are missing
     */
    List<Path> renew(Path location, @Nullable InputException ofRun) throws CoreException {
        InputFiles files = InputFiles.create();
        Optional<String> error;
        try {
            Study read = files.study(location);
            Service.current().ifPresent(service -> SolverLine.check(location, read, service.solvers()));
            error = Optional.ofNullable(ofRun).map(Throwable::getMessage)
                    .filter(message -> LineMessage.of(message, files.files()).isPresent());
        } catch (InputException e) {
            error = Optional.ofNullable(e.getMessage());
        }
        clear();
        for (String warning : files.warnings()) {
            add(IMarker.SEVERITY_WARNING, warning, files.files());
        }
        if (error.isPresent()) {
            add(IMarker.SEVERITY_ERROR, error.get(), files.files());
        }
        return files.files();
    }

    void clear() throws CoreException {
        for (IMarker marker : Locations.root().findMarkers(TYPE, false, IResource.DEPTH_INFINITE)) {
            // Markers follow a file that is moved, and its new name gets its own.
            if (owner().equals(marker.getAttribute(OWNER, ""))) {
                marker.delete();
            }
        }
    }

    private void add(int severity, String message, List<Path> files) throws CoreException {
        Map<String, Object> attributes = new HashMap<>(Map.of(OWNER, owner(), IMarker.SEVERITY, severity,
                IMarker.MESSAGE, message));
        Optional<LineMessage> placed = LineMessage.of(message, files);
        Optional<IFile> holder = placed.flatMap(at -> Locations.of(study).equals(Optional.of(at.file()))
                ? Optional.of(study) : Locations.inWorkspace(at.file())).filter(IFile::exists);
        if (placed.isPresent() && holder.isPresent()) {
            attributes.put(IMarker.MESSAGE, placed.get().text());
            attributes.put(IMarker.LINE_NUMBER, placed.get().line());
        }
        IFile file = holder.orElse(study);
        Studies.fallbackEditor(file).ifPresent(id -> attributes.put(IDE.EDITOR_ID_ATTR, id));
        file.createMarker(TYPE, attributes);
    }

    private String owner() {
        return study.getFullPath().toString();
    }
}
