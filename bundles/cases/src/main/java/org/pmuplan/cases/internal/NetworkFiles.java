package org.pmuplan.cases.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells from a file's name and first bytes whether it is worth offering as a case. */
public final class NetworkFiles {

    private static final Pattern OTHER_ARCHIVES = Pattern.compile("(?i).*\\.(jar|docx|pptx|xlsx|od[pst])");

    private NetworkFiles() {
    }

    /** Archives are not opened, so any may hold one. */
    public static boolean mayHoldNetwork(Path file) {
        String name = String.valueOf(file.getFileName());
        if (!Files.isRegularFile(file) || OTHER_ARCHIVES.matcher(name).matches()) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(Format.HEAD);
            return Packing.of(head).isPresent() || Format.of(name, head).isPresent();
        } catch (IOException e) {
            // Offered, so that the reader gets to say what is wrong.
            return true;
        }
    }
}
