package org.pmuplan.benchmark;

import java.io.PrintStream;
import java.util.Collections;
import java.util.List;

/** The lines of a Markdown table. */
final class Table {
    private Table() {
    }

    static void row(PrintStream out, Object... cells) {
        for (Object cell : cells) {
            out.print("| " + cell + " ");
        }
        out.println("|");
    }

    static String ratios(List<Double> ratios) {
        return "over " + ratios.size() + " rows, geometric mean "
                + Timing.figure(Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow())) + ", least "
                + Timing.figure(Collections.min(ratios));
    }
}
