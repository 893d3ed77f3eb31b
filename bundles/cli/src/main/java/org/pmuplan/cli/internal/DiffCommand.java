package org.pmuplan.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pmuplan.formats.InputFiles;
import org.pmuplan.formats.PlanChanges;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Tell what changes from one result file to another: substations, bays, cost and study keys.")
final class DiffCommand implements Subcommand {

    private final Session session;

    @Parameters(index = "0", paramLabel = "OLD", description = "A result, as --json writes it.")
    private Path older = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "Another.")
    private Path newer = Path.of("");

    @Option(names = CaseCommand.JSON, paramLabel = "FILE",
            description = "Write all the changes as JSON. A FILE of - is standard output.")
    private @Nullable Path json;

    DiffCommand(Session session) {
        this.session = session;
    }

    @Override
    public int run() {
        InputFiles files = InputFiles.create();
        Outputs outputs = new Outputs(session);
        outputs.ask(CaseCommand.JSON, json);
        PlanChanges changes = files.changes(older, newer);
        files.warnings().forEach(session::warn);
        outputs.check(files.files());
        outputs.text(CaseCommand.JSON, changes::json);
        outputs.finish(changes::summary, List.of());
        return ExitStatus.OK;
    }
}
