package org.pmuplan.exact.internal.dispatch;

import java.util.List;
import org.pmuplan.exact.internal.presolve.Presolver;
import org.pmuplan.exact.internal.presolve.Reduction;
import org.pmuplan.exact.internal.program.Program;
import org.pmuplan.exact.internal.program.RankedObjective;

/** A program as it stood with so many rows and columns, reduced for one objective and split. */
record Reduced(Program program, int rows, int columns, RankedObjective objective, Presolver presolver,
        List<Decomposition.Part> parts) {

    static Reduced of(Program program, RankedObjective objective, List<Reduction> reductions) {
        Presolver presolver = new Presolver(program, objective, reductions);
        return new Reduced(program, program.rows().size(), program.columnCount(), objective, presolver,
                presolver.isInfeasible() ? List.of() : Decomposition.of(presolver));
    }

    /** A program only ever grows, so its size tells whether it has changed. */
    boolean isOf(Program now, RankedObjective wanted) {
        return now == program && wanted == objective && now.rows().size() == rows && now.columnCount() == columns;
    }
}
