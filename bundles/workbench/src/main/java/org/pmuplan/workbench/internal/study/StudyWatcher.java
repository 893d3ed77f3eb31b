package org.pmuplan.workbench.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.pmuplan.workbench.internal.Locations;

/** Checks each study at the start, and whenever it or one of its tables changes. A builder would need a nature. */
public final class StudyWatcher implements IStartup {

    private final Queue<IFile> changed = new ConcurrentLinkedQueue<>();
    private final Job checking = Job.createSystem("Checking PMU studies", (ICoreRunnable) monitor -> checkChanged());

    @Override
    public void earlyStartup() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(event -> {
            collect(event.getDelta());
            if (!changed.isEmpty()) {
                checking.schedule();
            }
        }, IResourceChangeEvent.POST_CHANGE);
        try {
            Locations.root().accept(proxy -> {
                if (proxy.getType() == IResource.FILE && Studies.mayBe(proxy.getName())) {
                    changed.add((IFile) proxy.requestResource());
                }
                return true;
            }, IResource.NONE);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
        checking.schedule();
    }

    private void collect(IResourceDelta delta) {
        if (delta.getResource() instanceof IFile file && (delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0)) {
            changed.add(file);
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            collect(child);
        }
    }

    private void checkChanged() {
        List<IFile> files = new ArrayList<>();
        Set<Path> locations = new HashSet<>();
        for (IFile file = changed.poll(); file != null; file = changed.poll()) {
            files.add(file);
            Locations.of(file).ifPresent(locations::add);
        }
        files.addAll(StudyChecks.reading(locations));
        // A build's output holds copies of the sources.
        files.stream().distinct().filter(file -> Studies.mayBe(file.getName())
                && !file.isDerived(IResource.CHECK_ANCESTORS)).forEach(file -> StudyChecks.check(file, null));
    }
}
