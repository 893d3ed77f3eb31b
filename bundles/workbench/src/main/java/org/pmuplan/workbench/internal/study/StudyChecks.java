package org.pmuplan.workbench.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.workbench.internal.Locations;

/** The workspace's studies, each with the files that its markers depend on. */
public final class StudyChecks {

    private static final Map<IFile, List<Path>> FILES_READ = new ConcurrentHashMap<>();

    private StudyChecks() {
    }

    public static List<Path> knownStudies() {
        return FILES_READ.keySet().stream().flatMap(study -> Locations.of(study).stream()).sorted().toList();
    }

    /** Only a run has a grid, and so finds the items that match nothing. Not for the UI thread. */
    public static void afterRun(Path study, @Nullable InputException failure) {
        Locations.inWorkspace(study).filter(IFile::exists).ifPresent(file -> {
            try {
                Studies.rememberUse(file);
            } catch (CoreException e) {
                ILog.get().log(e.getStatus());
            }
            check(file, failure);
        });
    }

    static List<IFile> reading(Set<Path> files) {
        return FILES_READ.entrySet().stream().filter(study -> study.getValue().stream().map(Path::normalize)
                .anyMatch(files::contains)).map(Map.Entry::getKey).toList();
    }

    /** Forgets a file that is a study no more. */
    static synchronized void check(IFile file, @Nullable InputException ofRun) {
        try {
            Optional<Path> location = Locations.of(file);
            if (location.isPresent() && Studies.is(file)) {
                FILES_READ.put(file, new StudyMarkers(file).renew(location.get(), ofRun));
            } else if (FILES_READ.remove(file) != null) {
                new StudyMarkers(file).clear();
            }
        } catch (CoreException e) {
            // A file that went meanwhile is checked again for that.
            if (file.exists()) {
                ILog.get().log(e.getStatus());
            }
        }
    }
}
