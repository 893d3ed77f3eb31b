package org.pmuplan.compare;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.pmuplan.plan.PlacementResult;

/** One grid and one study, solved in several ways. Each run has the study's whole time limit. */
@ProviderType
public interface Comparison {

    /** The study as it is, by each solver. Its solver parameters go only to the solver that it names. */
    List<Row> solvers();

    /** Each {@link Formulation}, by the study's solver. */
    List<Row> formulations();

    /** What the gaps are about: {@code sites}, {@code cost}, or {@code coverage} under a budget. */
    String measure();

    /** The tightest bound on the measure that any of the {@link #solvers()} has proven. */
    Optional<Double> bound();

    /** Whether a plan meets the {@link #bound()}, so that it is the optimum. Otherwise true gaps may be smaller. */
    boolean boundIsOptimum();

    /** One run. */
    @ProviderType
    interface Row {

        /** The solver's name, or {@link Formulation#key()}. */
        String name();

        /** The solver's name, or {@link Formulation#title()}. */
        String title();

        /** Absent where the solver refused or never ran. An infeasible study has a result, and a reason too. */
        Optional<PlacementResult> result();

        /** Why this row has no plan; absent exactly where it has one. */
        Optional<String> reason();

        /**
         * How far the plan falls short of the bound, as a share of the bound: 0.03 is 3%. The bound is
         * {@link Comparison#bound()} for a solver, and the run's own for a formulation.
         */
        Optional<Double> gap();
    }
}
