package org.pmuplan.iidm.internal;

import java.util.Optional;
import org.pmuplan.iidm.PlanVerifier;
import org.pmuplan.internal.planner.Planner;
import org.pmuplan.solver.Solver;

/** The provider on a plain class path. */
public final class ClassPathPlacement extends Placement {

    private final Planner planner = new Planner(Providers.load(Solver.class));

    @Override
    Planner planner() {
        return planner;
    }

    @Override
    Optional<PlanVerifier> verifier() {
        return Providers.load(PlanVerifier.class).stream().findFirst();
    }
}
