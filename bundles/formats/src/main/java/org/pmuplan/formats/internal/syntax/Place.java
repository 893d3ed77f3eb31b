package org.pmuplan.formats.internal.syntax;

import java.util.function.Supplier;
import org.pmuplan.InputException;

/** Where a value was written. The remark says what was assumed in reading it, and may be empty. */
public record Place(String file, int line, String remark) {

    public Place(String file, int line) {
        this(file, line, "");
    }

    public Place withRemark(String more) {
        return new Place(file, line, remark.isEmpty() ? more : remark + "; " + more);
    }

    public InputException error(String cause) {
        return new InputException(this + ": " + cause);
    }

    /** Adds this place to the error of a step that knows nothing of files. */
    public <T> T locate(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw new InputException(this + ": " + e.getMessage(), e);
        }
    }

    @Override
    public String toString() {
        return file + ", line " + line + (remark.isEmpty() ? "" : " (" + remark + ")");
    }
}
