package org.pmuplan;

import org.jspecify.annotations.Nullable;

/** Something that the user can mend: a bad file, study or setup. The message names the cause and the place. */
public class InputException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
