package org.pmuplan.scripting;

import static org.pmuplan.scripting.ToolCommand.option;

import com.powsybl.tools.Command;
import org.apache.commons.cli.CommandLine;
import org.pmuplan.jobs.Inputs;
import org.pmuplan.jobs.Job;

/** {@code itools pmu-stage}. */
public final class PmuStageTool extends CaseTool {

    private static final String STAGES = "stages";

    @Override
    public Command getCommand() {
        return command("pmu-stage", "Plan a roll-out of phasor measurement units in steps", ToolOutputs.planOptions(""),
                option(STAGES, "N,N,...", "what each step may spend, where the study has no steps"),
                option(BY, "UNIT", "sites or cost: what the stages count; by default, sites"));
    }

    @Override
    Job<?> job(Inputs inputs, CommandLine line) {
        return arguments.stage(inputs, line.getOptionValue(STAGES), line.getOptionValue(BY));
    }
}
