package org.pmuplan.highs.internal;

import java.nio.charset.StandardCharsets;

/**
 * Empties a debugging line that HiGHS 1.12 now and then prints to standard output, whatever its options say. It would
 * spoil a result that goes there. Only the Linux libraries are changed, since others may be signed.
 */
final class StrayOutput {

    private static final String LINE = "HighsMipSolverData::transformNewIntegerFeasibleSolution tmpSolver.run();";

    private StrayOutput() {
    }

    /** Returns whether the line was there. */
    static boolean blank(byte[] library) {
        int start = new String(library, StandardCharsets.ISO_8859_1).indexOf(LINE);
        if (start >= 0) {
            library[start] = 0;
        }
        return start >= 0;
    }
}
