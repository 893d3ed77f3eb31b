package org.pmuplan.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.function.Consumer;
import org.pmuplan.compare.Comparison;
import org.pmuplan.explain.Explanation;
import org.pmuplan.formats.internal.write.BillOfMaterials;
import org.pmuplan.formats.internal.write.ComparisonTables;
import org.pmuplan.formats.internal.write.CsvText;
import org.pmuplan.formats.internal.write.CurveTable;
import org.pmuplan.formats.internal.write.ExplanationJson;
import org.pmuplan.formats.internal.write.GeoJson;
import org.pmuplan.formats.internal.write.GridCensus;
import org.pmuplan.formats.internal.write.JsonObject;
import org.pmuplan.formats.internal.write.JsonPrinter;
import org.pmuplan.formats.internal.write.PlanWorkbook;
import org.pmuplan.formats.internal.write.ResultJson;
import org.pmuplan.plan.Curve;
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

    public static void csv(Curve curve, Writer out) throws IOException {
        CsvText.write(CurveTable.csv(curve), out);
    }

    public static void csv(Comparison comparison, Writer out) throws IOException {
        CsvText.write(new ComparisonTables(comparison).csv(), out);
    }

    public static void json(Explanation explanation, Writer out) throws IOException {
        print(ExplanationJson.of(explanation), out);
    }

    /** A workbook with the summary, the bill, the bays and the work orders. */
    public static void xlsx(PlacementResult result, OutputStream out) throws IOException {
        PlanWorkbook.write(result, out);
    }

    /**
     * Substations as points, and lines between them.
     *
     * @param warnings told of the substations without a position
     * @throws org.pmuplan.InputException where none has one
     */
    public static void geoJson(PlacementResult result, Writer out, Consumer<String> warnings) throws IOException {
        print(GeoJson.of(result, warnings), out);
    }

    private static void print(JsonObject json, Writer out) throws IOException {
        JsonPrinter.print(json, out);
        out.flush();
    }
}
