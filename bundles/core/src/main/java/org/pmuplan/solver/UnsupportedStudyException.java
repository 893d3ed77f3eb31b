package org.pmuplan.solver;

import java.util.List;
import org.pmuplan.InputException;

/** A solver's refusal of the parts of a study that it cannot honour. */
public final class UnsupportedStudyException extends InputException {

    private static final long serialVersionUID = 1L;

    /** Each part is named as in a study file, such as {@code max-channels} or {@code survive: line-loss}. */
    public UnsupportedStudyException(String solver, List<String> parts) {
        super("the solver " + solver + " cannot honour " + String.join(", ", parts));
    }
}
