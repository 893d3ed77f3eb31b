package org.pmuplan.matpower.text;

import org.pmuplan.matpower.text.Value.Unknown;

/** An expression has no value that can be known. Whether that matters depends on where the value would go. */
final class NotData extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final int line;
    private final String reason;

    /** A fault of the statement at hand. */
    NotData(String reason) {
        this(new Unknown(0, reason));
    }

    NotData(Unknown cause) {
        super(cause.reason(), null, false, false);
        line = cause.line();
        reason = cause.reason();
    }

    Unknown in(int statementLine) {
        return new Unknown(line > 0 ? line : statementLine, reason);
    }
}
