package org.pmuplan.report;

import java.io.IOException;
import java.io.Writer;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.report.internal.Page;

/** Writes a result as one HTML page that needs no other file and no network. */
public final class HtmlReport {
    private HtmlReport() {
    }

    /** The page declares UTF-8, so the writer must encode that. It is flushed, and left open. */
    public static void write(PlacementResult result, Writer out) throws IOException {
        out.write(Page.of(result));
        out.flush();
    }
}
