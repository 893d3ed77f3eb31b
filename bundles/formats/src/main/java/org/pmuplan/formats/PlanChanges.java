package org.pmuplan.formats;

import java.io.IOException;
import java.io.Writer;
import org.pmuplan.formats.internal.write.Differences;
import org.pmuplan.formats.internal.write.JsonPrinter;

/** What changes from one result file to another. {@link InputFiles#changes} makes it. */
public final class PlanChanges {

    private final Differences differences;

    PlanChanges(Differences differences) {
        this.differences = differences;
    }

    /** For people. The wording may change in any release. */
    public String summary() {
        return differences.text();
    }

    /** For programs. The writer is flushed, and left open. */
    public void json(Writer out) throws IOException {
        JsonPrinter.print(differences.json(), out);
        out.flush();
    }
}
