package org.pmuplan.cli.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pmuplan.formats.InputFiles;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Judge a given plan, or the existing devices alone, against the study.")
final class CheckCommand extends PlanCommand {

    @Option(names = "--plan", paramLabel = "FILE", order = 1, description = "A result file, a workbook, or a list"
            + " of sites as text, CSV, YAML or JSON. Without it, only the existing devices measure.")
    private @Nullable Path planFile;

    private GivenPlan given = GivenPlan.NONE;

    CheckCommand(Session session) {
        super(session);
    }

    @Override
    void prepare(InputFiles files) {
        super.prepare(files);
        if (planFile != null) {
            given = files.plan(planFile);
        }
    }

    @Override
    PlacementResult plan(Cases cases, Study study) {
        return session.follow(options -> session.provider().check(cases, study, given, options));
    }

    @Override
    boolean passes(PlacementResult result) {
        return super.passes(result) && !failsNumerically(result);
    }
}
