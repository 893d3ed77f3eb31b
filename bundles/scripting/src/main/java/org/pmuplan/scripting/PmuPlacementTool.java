package org.pmuplan.scripting;

import static org.pmuplan.scripting.PmuPlacementCommand.CASE_FILE;
import static org.pmuplan.scripting.PmuPlacementCommand.IMPORT_PARAMETERS;
import static org.pmuplan.scripting.PmuPlacementCommand.PARAMETERS_FILE;

import com.powsybl.iidm.network.tools.ConversionToolUtils;
import com.powsybl.tools.Command;
import com.powsybl.tools.Tool;
import com.powsybl.tools.ToolRunningContext;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.ParseException;
import org.pmuplan.InputException;
import org.pmuplan.cases.CaseReader;
import org.pmuplan.cases.LoadedCase;
import org.pmuplan.formats.InputFiles;
import org.pmuplan.formats.Summaries;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Status;
import org.pmuplan.study.Study;

/** {@code itools pmu-placement}. */
public final class PmuPlacementTool implements Tool {

    @Override
    public Command getCommand() {
        return new PmuPlacementCommand();
    }

    /** A tool sets its exit status only by throwing: 2 for a ParseException, 3 for any other. */
    @Override
    public void run(CommandLine line, ToolRunningContext context) throws ParseException {
        PlacementResult result;
        try {
            result = place(line, context);
        } catch (InputException | InvalidPathException e) {
            throw new ParseException(e.getMessage());
        }
        if (result.status() == Status.INFEASIBLE) {
            throw new NoPlan(Summaries.headline(result));
        }
    }

    private static PlacementResult place(CommandLine line, ToolRunningContext context) {
        if (!line.getArgList().isEmpty()) {
            throw new InputException("'" + line.getArgList().get(0) + "' belongs to no option");
        }
        Study study;
        InputFiles files = InputFiles.create();
        try {
            study = files.study(line.hasOption(PARAMETERS_FILE) ? Path.of(line.getOptionValue(PARAMETERS_FILE)) : null,
                    PmuPlacement.defaultStudy(), Map.of());
        } finally {
            files.warnings().forEach(warning -> context.getErrorStream().println("warning: " + warning));
        }
        long began = System.nanoTime();
        LoadedCase loaded = CaseReader.read(line.getOptionValue(CASE_FILE), importParameters(line, context));
        double readSeconds = (System.nanoTime() - began) / 1e9;

        List<Path> inputs = new ArrayList<>(files.files());
        inputs.addAll(loaded.files());
        if (line.hasOption(IMPORT_PARAMETERS)) {
            inputs.add(Path.of(line.getOptionValue(IMPORT_PARAMETERS)));
        }
        Outputs outputs = new Outputs(line, inputs);
        PlacementResult result = PmuPlacement.run(loaded.network(), study).toBuilder().readSeconds(readSeconds).build();
        context.getOutputStream().print(Summaries.of(result));
        outputs.write(loaded.network(), result);
        return result;
    }

    private static Map<String, String> importParameters(CommandLine line, ToolRunningContext context) {
        Map<String, String> parameters = new HashMap<>();
        try {
            ConversionToolUtils.readProperties(line, ConversionToolUtils.OptionType.IMPORT, context)
                    .forEach((key, value) -> parameters.put(key.toString(), value.toString()));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(line.getOptionValue(IMPORT_PARAMETERS) + ": "
                    + (e instanceof NoSuchFileException ? "no such file" : "can't be read: " + e.getMessage()), e);
        }
        return parameters;
    }

    /** An answer rather than a fault, so it prints no stack trace. */
    private static final class NoPlan extends RuntimeException {

        private static final long serialVersionUID = 1L;

        NoPlan(String headline) {
            super(headline);
        }

        @Override
        public void printStackTrace(PrintStream out) {
            out.println(getMessage());
        }
    }
}
