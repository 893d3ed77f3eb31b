package org.pmuplan.compare;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What to compare. */
public final class Lineup {

    /** Every solver that is installed, and every formulation. */
    public static final Lineup ALL = new Lineup(null, List.of(Formulation.values()));

    private final @Nullable List<String> solvers;
    private final List<Formulation> formulations;

    private Lineup(@Nullable List<String> solvers, List<Formulation> formulations) {
        this.solvers = solvers;
        this.formulations = formulations;
    }

    /** Only these solvers, in this order; none for an empty list. */
    public Lineup withSolvers(List<String> names) {
        return new Lineup(List.copyOf(names), formulations);
    }

    /** Only these formulations, in this order; none for an empty list. */
    public Lineup withFormulations(List<Formulation> chosen) {
        return new Lineup(solvers, List.copyOf(chosen));
    }

    /** Absent for every solver that is installed. */
    public Optional<List<String>> solvers() {
        return Optional.ofNullable(solvers);
    }

    public List<Formulation> formulations() {
        return formulations;
    }
}
