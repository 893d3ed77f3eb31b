package org.pmuplan.formats.internal.editor;

import java.nio.file.Path;
import java.util.List;
import org.pmuplan.formats.internal.syntax.Fields;
import org.pmuplan.formats.internal.syntax.Node;
import org.pmuplan.formats.internal.syntax.TextFile;
import org.pmuplan.formats.internal.syntax.Trees;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.planner.Planner;
import org.pmuplan.solver.Solver;
import org.pmuplan.study.Study;

/** The parser takes any solver's name, since it doesn't know which are installed. An editor does. */
public final class SolverLine {

    private SolverLine() {
    }

    /** Gives the error that a run would, with its line. The study is the one that was read from the file. */
    public static void check(Path file, Study study, List<Solver> installed) {
        Node root = Trees.parse(TextFile.decode(file.toString(), TextFile.bytes(file), null, alreadyGiven -> { }));
        Fields.find(root, StudyKeys.SOLVER.name())
                .ifPresent(name -> name.place().locate(() -> Planner.solver(study.solver(), installed)));
    }
}
