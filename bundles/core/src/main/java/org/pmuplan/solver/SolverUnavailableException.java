package org.pmuplan.solver;

import org.pmuplan.InputException;

/** A solver lacks something on this machine, such as a native library. */
public final class SolverUnavailableException extends InputException {

    private static final long serialVersionUID = 1L;

    public SolverUnavailableException(String message) {
        super(message);
    }
}
