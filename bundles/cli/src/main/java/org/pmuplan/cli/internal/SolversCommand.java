package org.pmuplan.cli.internal;

import java.util.List;
import org.pmuplan.solver.Solver;
import picocli.CommandLine.Command;

@Command(description = "List the solvers that are installed.")
final class SolversCommand implements Subcommand {

    private final Session session;

    SolversCommand(Session session) {
        this.session = session;
    }

    @Override
    public int run() {
        List<Solver> solvers = session.provider().solvers();
        int width = 2 + solvers.stream().mapToInt(solver -> solver.name().length()).max().orElse(0);
        for (Solver solver : solvers) {
            session.print((solver.name() + " ".repeat(width - solver.name().length()) + solver.description())
                    .stripTrailing() + "\n");
        }
        return ExitStatus.OK;
    }
}
