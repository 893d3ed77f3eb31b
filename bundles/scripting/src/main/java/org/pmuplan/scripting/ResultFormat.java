package org.pmuplan.scripting;

import java.io.IOException;
import java.io.Writer;
import org.pmuplan.formats.ResultWriter;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.report.HtmlReport;

/** The values of {@code --output-format}. */
enum ResultFormat {
    JSON, CSV, HTML;

    void write(PlacementResult result, Writer out) throws IOException {
        switch (this) {
            case JSON -> ResultWriter.json(result, out);
            case CSV -> ResultWriter.csv(result, out);
            case HTML -> HtmlReport.write(result, out);
        }
    }
}
