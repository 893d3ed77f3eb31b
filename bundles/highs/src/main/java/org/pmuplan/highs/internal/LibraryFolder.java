package org.pmuplan.highs.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/**
 * A fresh folder that only this user can write, from which native libraries are loaded. It is fresh because the JVM
 * lets only one class loader load a given file, and an updated bundle has a new class loader.
 */
final class LibraryFolder implements AutoCloseable {

    private static final String PREFIX = "pmuplan-highs-";

    private final NativePlatform platform;
    private final Path folder;

    LibraryFolder(NativePlatform platform, Path parent) throws IOException {
        this.platform = platform;
        if (platform == NativePlatform.WINDOWS_X86_64) {
            deleteLeftovers(parent);
        }
        folder = Files.createTempDirectory(parent, PREFIX).toAbsolutePath();
    }

    Path extract(String resource) throws IOException {
        try (InputStream in = LibraryFolder.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new NoSuchFileException(resource, null, "not in the bundle");
            }
            byte[] library = in.readAllBytes();
            if (platform.isLinux()) {
                ElfSearchPath.remove(library);
                StrayOutput.blank(library);
            }
            return Files.write(folder.resolve(resource.substring(resource.lastIndexOf('/') + 1)), library);
        }
    }

    @Override
    public void close() {
        deleteWhereAllowed(folder.toFile());
    }

    /** Windows keeps a loaded library until its process ends. A young folder may be about to be loaded from. */
    private static void deleteLeftovers(Path parent) {
        long anHourAgo = System.currentTimeMillis() - TimeUnit.HOURS.toMillis(1);
        File[] leftovers = parent.toFile().listFiles(file -> file.getName().startsWith(PREFIX)
                && !Files.isSymbolicLink(file.toPath()) && file.lastModified() < anHourAgo);
        for (File leftover : leftovers == null ? new File[0] : leftovers) {
            if (new File(leftover, "highs.dll").delete()) {
                leftover.delete();
            }
        }
    }

    private static void deleteWhereAllowed(File folder) {
        File[] files = folder.listFiles();
        for (File file : files == null ? new File[0] : files) {
            file.delete();
        }
        folder.delete();
    }
}
