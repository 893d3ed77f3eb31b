package org.pmuplan.workbench.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.pmuplan.InputException;

/** Between the workspace's resources and the files on disk, which are all that the services read. */
public final class Locations {

    private Locations() {
    }

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    /** Empty for a virtual folder, or a resource on another machine. */
    public static Optional<Path> of(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(IPath::toPath);
    }

    /** The file need not exist. Of nested projects, it is the innermost one's. */
    public static Optional<IFile> inWorkspace(Path file) {
        return Arrays.stream(root().findFilesForLocationURI(file.normalize().toUri()))
                .filter(found -> found.getProject().isOpen())
                .min(Comparator.comparingInt(found -> found.getFullPath().segmentCount()));
    }

    /** As {@link #parse} takes it. */
    public static String label(Path file) {
        return inWorkspace(file).map(found -> found.getFullPath().makeRelative().toString()).orElse(file.toString());
    }

    /** An absolute path is one on disk; any other begins with the name of a project. */
    public static Path parse(String text) {
        try {
            if (Path.of(text).isAbsolute()) {
                return Path.of(text);
            }
        } catch (InvalidPathException e) {
            throw new InputException("'" + text + "' is not a file name: " + e.getReason(), e);
        }
        IPath path = IPath.fromOSString(text);
        if (path.isEmpty() || !(root().findMember(path.uptoSegment(1)) instanceof IProject project)) {
            throw new InputException("'" + text + "' is neither an absolute path, nor one that begins with a project");
        }
        return of(path.segmentCount() == 1 ? project : root().getFile(path))
                .orElseThrow(() -> new InputException(text + " is not on this machine's disk"));
    }
}
