package org.pmuplan.benchmark;

import java.nio.file.Path;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.plan.PlacementResult;

/** The first solve of a JVM. It prints the seconds from the loaded network to the checked plan, and the status. */
public final class ColdRun {
    private ColdRun() {
    }

    /** The arguments are the folder, the case, its options and the time limit. */
    public static void main(String[] arguments) {
        PlacementResult result = PmuPlacement.run(new Cases(Path.of(arguments[0])).network(arguments[1]),
                new Cases.Run(arguments[1], arguments[2]).study(Double.parseDouble(arguments[3])));
        System.out.println(result.solveSeconds() + " " + result.status());
    }
}
