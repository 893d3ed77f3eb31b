package org.pmuplan.formats;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.pmuplan.InputException;
import org.pmuplan.formats.internal.syntax.IoErrors;

/** A file that is written whole or not at all, and never over an input. A failure is an {@link InputException}. */
public final class OutputFile {

    /** Writes a file's content to a writer or a stream. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private static final int MOST_LINKS = 40;

    private final Path typed;
    private final Path target;
    private final boolean stream;

    private OutputFile(Path typed, Path target, boolean stream) {
        this.typed = typed;
        this.target = target;
        this.stream = stream;
    }

    /** Makes sure now, before the work is done, that the file can be written. Leaves the disk as it was. */
    public static OutputFile checked(Path file, Collection<Path> inputs) {
        try {
            if (Files.isDirectory(file)) {
                throw refusal(file, "it is a folder");
            }
            for (Path input : inputs) {
                if (Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                    throw refusal(file, "it is an input of this run");
                }
            }
            if (Files.exists(file) && !Files.isWritable(file)) {
                throw refusal(file, "it is read-only");
            }
            // A pipe or a device must not be replaced, nor the file behind an open descriptor.
            Path absolute = file.toAbsolutePath();
            if (Files.exists(file) && (!Files.isRegularFile(file) || absolute.startsWith("/dev/fd")
                    || absolute.startsWith("/proc") || absolute.toString().startsWith("/dev/std"))) {
                return new OutputFile(file, absolute, true);
            }
            OutputFile output = new OutputFile(file, behindLinks(file), false);
            Files.delete(Files.createFile(Files.exists(output.target) ? output.draft() : output.target));
            return output;
        } catch (IOException e) {
            throw refusal(file, IoErrors.reason(e));
        }
    }

    /** Follows a link even where its file doesn't exist yet. */
    private static Path behindLinks(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw refusal(file, "its links form a loop");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        Path folder = path.getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw refusal(file, "there is no folder " + folder);
        }
        return folder.toRealPath().resolve(path.getFileName());
    }

    private static InputException refusal(Path file, String cause) {
        return new InputException("cannot write " + file + ": " + cause);
    }

    /** Whether writing this file would replace the other. */
    public boolean replaces(OutputFile other) {
        return !stream && target.equals(other.target);
    }

    /** Writes UTF-8. */
    public void writeText(Content<Writer> content) {
        writeBytes(out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.writeTo(writer);
            writer.close();
        });
    }

    public void writeBytes(Content<OutputStream> content) {
        try {
            if (stream) {
                fill(target, content, StandardOpenOption.APPEND);
            } else {
                replace(content);
            }
        } catch (IOException e) {
            throw refusal(typed, IoErrors.reason(e));
        } catch (UncheckedIOException e) {
            throw refusal(typed, IoErrors.reason(Objects.requireNonNull(e.getCause())));
        }
    }

    private void replace(Content<OutputStream> content) throws IOException {
        Path draft = Files.createFile(draft());
        try {
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            fill(draft, content, StandardOpenOption.WRITE);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                force(channel);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A run that was cancelled by an interrupt still saves its plan: the flag would close the channel. */
    private static void force(FileChannel channel) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            channel.force(false);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static void fill(Path file, Content<OutputStream> content, StandardOpenOption mode) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, mode))) {
            content.writeTo(out);
        }
    }

    private Path draft() {
        return target.resolveSibling(".pmuplan-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }
}
