package org.pmuplan.cli.internal;

import org.pmuplan.InputException;
import picocli.CommandLine.Command;

/** Stands in the help. The console is a JVM of its own, which the launchers start in place of this one. */
@Command(description = "Start Apache Felix with the bundles and a Gogo shell (pmu:place, pmu:check, pmu:solvers).")
final class ConsoleCommand implements Subcommand {

    @Override
    public int run() {
        throw new InputException("only the launcher can start the console: run ./pmuplan console, or bin/pmuplan"
                + " console");
    }
}
