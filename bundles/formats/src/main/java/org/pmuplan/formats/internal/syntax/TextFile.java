package org.pmuplan.formats.internal.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;

/** A file's text, whatever its encoding, with no byte-order mark and with plain line feeds. */
public record TextFile(String name, String text) {

    private static final int MOST_BYTES = Maxima.FILE_MEGABYTES << 20;
    private static final int SAMPLED_BYTES = 256;

    /** Reads a file or a pipe. */
    public static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException("cannot read " + file + ": it is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
            if (bytes == null || bytes.length > MOST_BYTES) {
                throw new InputException(file + " is larger than the limit of " + Maxima.FILE_MEGABYTES + " MB");
            }
            return bytes;
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + IoErrors.reason(e), e);
        }
    }

    public static boolean isWorkbook(byte[] bytes) {
        return startsWith(bytes, 'P', 'K', 3, 4);
    }

    /** @param codePage for a file that is not Unicode; without one, Windows-1252 is assumed with a warning */
    public static TextFile decode(String name, byte[] bytes, @Nullable Charset codePage, Consumer<String> warnings) {
        if (isWorkbook(bytes)) {
            throw new InputException(name + " is a workbook or an archive, not text; a study is YAML or JSON, and"
                    + " names a workbook as {file: ...}");
        }
        if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException(name + " is an old workbook, or one with a password; save it as a plain .xlsx, or"
                    + " as CSV");
        }
        Optional<Charset> marked = unicodeForm(bytes);
        Charset charset = marked.orElse(StandardCharsets.UTF_8);
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        boolean valid = !charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
        TextFile file = tidy(name, chars.flip().toString());
        if (valid) {
            return file.checked();
        }
        Place fault = file.placeOf(file.text.length());
        if (marked.isPresent()) {
            throw fault.error("the file begins as " + charset + " but is not that from here on; save it again");
        }
        file = tidy(name, new String(bytes, codePage == null ? Charset.forName("windows-1252") : codePage)).checked();
        if (codePage == null) {
            warnings.accept(fault + ": the file is not UTF-8, so it was read as Windows-1252; if that is wrong, save"
                    + " it as UTF-8");
        }
        return file;
    }

    private static Optional<Charset> unicodeForm(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        // Without a mark, UTF-16 shows in the zero half of each ASCII character.
        int sampled = Math.min(bytes.length, SAMPLED_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sampled; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 8 > sampled) {
            return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != start[i]) {
                return false;
            }
        }
        return true;
    }

    private static TextFile tidy(String name, String raw) {
        String text = raw.replace("\uFEFF", "").replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        // DOS tools end a file with Ctrl-Z.
        return new TextFile(name, text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text);
    }

    private TextFile checked() {
        int zero = text.indexOf(0);
        if (zero >= 0) {
            throw placeOf(zero).error("this is not a text file, or it mixes encodings: it holds a zero byte");
        }
        return this;
    }

    public Place line(int line) {
        return new Place(name, line);
    }

    /** The place of the character at this index. */
    public Place placeOf(int index) {
        return line(1 + (int) text.chars().limit(index).filter(c -> c == '\n').count());
    }

    public boolean hasExtension(String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith("." + extension);
    }
}
