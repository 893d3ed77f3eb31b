package org.pmuplan.matpower;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Text as editors save it: UTF-8 or UTF-16, with or without a mark, else the Western code page. */
public final class TextDecoder {

    private static final char UNDECODED = '\ufffd';

    private TextDecoder() {
    }

    public static String decode(byte[] bytes) {
        String text = withMark(bytes);
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    private static String withMark(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE || bytes[1] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF || bytes[0] == 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        String whole = new String(bytes, StandardCharsets.UTF_8);
        return whole.indexOf(UNDECODED) < 0 ? whole : lineByLine(bytes);
    }

    /** An old header pasted above newer text must not garble that text. */
    private static String lineByLine(byte[] bytes) {
        Charset western = Charset.forName("windows-1252");
        StringBuilder text = new StringBuilder(bytes.length);
        for (int start = 0, end = 1; end <= bytes.length; end++) {
            if (end == bytes.length || bytes[end - 1] == '\n') {
                String line = new String(bytes, start, end - start, StandardCharsets.UTF_8);
                text.append(line.indexOf(UNDECODED) < 0 ? line : new String(bytes, start, end - start, western));
                start = end;
            }
        }
        return text.toString();
    }
}
