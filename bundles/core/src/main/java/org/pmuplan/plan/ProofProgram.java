package org.pmuplan.plan;

import java.io.IOException;
import java.io.Writer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The 0/1 program on which a solver's proof rests, before any reduction, so that another solver can repeat the proof.
 * Comments at the head of the text say what its optimum should be. The text is ASCII, and the writer is left open.
 */
@ProviderType
public interface ProofProgram {
    /** As free-format MPS. */
    void writeMps(Writer out) throws IOException;

    /** In CPLEX's LP format. */
    void writeLp(Writer out) throws IOException;
}
