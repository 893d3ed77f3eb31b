package org.pmuplan.cli.internal;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.formats.InputFiles;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.ProofProgram;
import org.pmuplan.plan.Status;
import org.pmuplan.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Find the plan that observes every bus with the fewest sites, or at the lowest cost.")
final class PlaceCommand extends PlanCommand {

    private static final String EXPORT_PROGRAM = "--export-program";

    @Option(names = EXPORT_PROGRAM, paramLabel = "FILE", order = 26,
            description = "Write the program behind the proof, as .mps or .lp, for any other solver to repeat it.")
    private @Nullable Path program;

    PlaceCommand(Session session) {
        super(session);
    }

    @Override
    void prepare(InputFiles files) {
        super.prepare(files);
        if (program != null && !endsIn(".mps") && !endsIn(".lp")) {
            throw new InputException(EXPORT_PROGRAM + " needs a file that ends in .mps or .lp, not " + program);
        }
        outputs.askForFile(EXPORT_PROGRAM, program);
    }

    private boolean endsIn(String ending) {
        return String.valueOf(program).toLowerCase(Locale.ROOT).endsWith(ending);
    }

    @Override
    PlacementResult plan(Cases cases, Study study) {
        PlacementResult result = session.solve(options -> session.provider().run(cases, study, options));
        outputs.file(EXPORT_PROGRAM, file -> {
            ProofProgram proof = result.program().orElseThrow(() -> new InputException(program + " was not written: "
                    + (result.status() == Status.INFEASIBLE ? "it took no program to find the study infeasible"
                    : "the solver " + result.solver() + " has no program")));
            file.writeText(endsIn(".lp") ? proof::writeLp : proof::writeMps);
        });
        return result;
    }
}
