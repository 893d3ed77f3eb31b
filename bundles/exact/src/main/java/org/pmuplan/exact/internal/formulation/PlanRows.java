package org.pmuplan.exact.internal.formulation;

import java.util.function.BooleanSupplier;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.plan.Measure;

/** Columns of a program that stand for a plan, with rows of which some come only when a solution fails. */
public interface PlanRows {

    /** Those of the whole plan. */
    PlanColumns choices();

    /** The whole plan's measure, signed so that less is better; SORI is short of a constant. It may add columns. */
    Linear loss(Measure measure);

    /** Whether the rows that are there from the start say all. */
    boolean isComplete();

    /** Whether the solution achieves all that it claims. If not, rows that it breaks are added. */
    boolean accepts(boolean[] values, BooleanSupplier timeIsUp);
}
