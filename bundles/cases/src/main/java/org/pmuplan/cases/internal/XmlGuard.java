package org.pmuplan.cases.internal;

import java.io.IOException;
import java.io.InputStream;
import org.pmuplan.InputException;

/**
 * Refuses a document type, the one way for XML to name other files or to expand without bound, and deep nesting. It
 * looks at bytes, since parsing the file twice would cost a good part of the import's time.
 */
final class XmlGuard {

    private enum State { TEXT, OPENED, DECLARATION, TAG, QUOTED, SKIPPING }

    private static final int COMMENT_END = '-' << 16 | '-' << 8 | '>';
    private static final int CDATA_END = ']' << 16 | ']' << 8 | '>';
    private static final int INSTRUCTION_END = '?' << 8 | '>';

    private final String place;
    private State state = State.TEXT;
    private int recent;
    private int awaited;
    private int depth;

    private XmlGuard(String place) {
        this.place = place;
    }

    static void check(Part part) throws IOException {
        XmlGuard guard = new XmlGuard(part.place());
        byte[] buffer = new byte[Format.HEAD];
        try (InputStream in = part.open()) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    // UTF-16 pads the characters of markup with zeros.
                    if (buffer[i] != 0) {
                        guard.accept(buffer[i] & 0xFF);
                    }
                }
            }
        }
    }

    private void accept(int next) {
        recent = (recent << 8 | next) & 0xFFFFFF;
        state = switch (state) {
            case TEXT -> next == '<' ? State.OPENED : State.TEXT;
            case OPENED -> opened(next);
            case DECLARATION -> declaration(next);
            case TAG -> inTag(next);
            case QUOTED -> next == awaited ? State.TAG : State.QUOTED;
            case SKIPPING -> recent == awaited || (recent & 0xFFFF) == awaited ? State.TEXT : State.SKIPPING;
        };
    }

    private State opened(int next) {
        if (next == '!') {
            return State.DECLARATION;
        }
        if (next == '?') {
            awaited = INSTRUCTION_END;
            return State.SKIPPING;
        }
        depth += next == '/' ? -1 : 1;
        if (depth > Limits.DEEPEST_XML) {
            throw Limits.exceeded(place, "XML elements are nested", Limits.DEEPEST_XML + " levels");
        }
        return State.TAG;
    }

    private State declaration(int next) {
        if (next != '-' && next != '[') {
            throw new InputException(place + ": it has a DOCTYPE, which could make the reader open other files;"
                    + " network files need none, so remove it");
        }
        awaited = next == '-' ? COMMENT_END : CDATA_END;
        // The dashes that open a comment don't close it.
        recent = 0;
        return State.SKIPPING;
    }

    private State inTag(int next) {
        if (next == '"' || next == '\'') {
            awaited = next;
            return State.QUOTED;
        }
        if (next == '>' && (recent >> 8 & 0xFF) == '/') {
            depth--;
        }
        return next == '>' ? State.TEXT : State.TAG;
    }
}
