package org.pmuplan.iidm.internal;

import java.util.List;
import org.pmuplan.iidm.PlanVerifier;
import org.pmuplan.solver.Solver;

/** The provider on a plain class path. */
public final class ClassPathPlacement extends Placement {

    private final List<Solver> solvers = Providers.load(Solver.class);

    @Override
    List<Solver> installedSolvers() {
        return solvers;
    }

    @Override
    List<PlanVerifier> verifiers() {
        return Providers.load(PlanVerifier.class);
    }
}
