package org.pmuplan.internal.planner;

import org.pmuplan.InputException;

/** A solver found neither a plan nor a proof that there is none. Another solver, or more time, may. */
public final class NoPlanException extends InputException {

    private static final long serialVersionUID = 1L;

    NoPlanException(String message) {
        super(message);
    }
}
