package org.pmuplan.cli.internal;

import org.jspecify.annotations.Nullable;
import org.pmuplan.jobs.Inputs;
import org.pmuplan.jobs.Job;
import org.pmuplan.plan.PlacementResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Plan a programme in the study's steps, or cut an optimal plan into --stages.")
final class StageCommand extends PlanCommand {

    @Option(names = "--stages", paramLabel = "N,N,...", order = 1,
            description = "For a study without steps: what each step may spend, such as 10,10,20. One more step"
                    + " completes the plan, if needed.")
    private @Nullable String stages;

    @Option(names = "--by", paramLabel = "UNIT", order = 2,
            description = "sites | cost: what the stages count (default sites).")
    private @Nullable String unit;

    StageCommand(Session session) {
        super(session);
    }

    @Override
    Job<PlacementResult> job(Inputs inputs) {
        return arguments.stage(inputs, stages, unit);
    }
}
