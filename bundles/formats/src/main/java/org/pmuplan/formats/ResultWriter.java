package org.pmuplan.formats;

import java.io.IOException;
import java.io.Writer;
import org.pmuplan.compare.Comparison;
import org.pmuplan.formats.internal.write.BillOfMaterials;
import org.pmuplan.formats.internal.write.ComparisonTables;
import org.pmuplan.formats.internal.write.CsvText;
import org.pmuplan.formats.internal.write.GridCensus;
import org.pmuplan.formats.internal.write.JsonObject;
import org.pmuplan.formats.internal.write.JsonPrinter;
import org.pmuplan.formats.internal.write.ResultJson;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Problem;

/** Results for other programs, the same in every locale. Give a UTF-8 writer; it is flushed and left open. */
public final class ResultWriter {

    private ResultWriter() {
    }

    public static void json(PlacementResult result, Writer out) throws IOException {
        print(ResultJson.of(result), out);
    }

    public static void json(Comparison comparison, Writer out) throws IOException {
        print(new ComparisonTables(comparison).json(), out);
    }

    /** The grid as the study sees it. */
    public static void json(Problem problem, Writer out) throws IOException {
        print(new GridCensus(problem).json(), out);
    }

    /** The bill of materials. */
    public static void csv(PlacementResult result, Writer out) throws IOException {
        CsvText.write(BillOfMaterials.rows(result), out);
    }

    public static void csv(Comparison comparison, Writer out) throws IOException {
        CsvText.write(new ComparisonTables(comparison).csv(), out);
    }

    private static void print(JsonObject json, Writer out) throws IOException {
        JsonPrinter.print(json, out);
        out.flush();
    }
}
