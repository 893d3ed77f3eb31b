package org.pmuplan.internal.planner;

import java.util.List;
import java.util.Optional;
import org.pmuplan.internal.problem.Check;
import org.pmuplan.plan.Basis;
import org.pmuplan.plan.Compliance;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Stage;
import org.pmuplan.plan.Verification;

/** A step that has passed the check. */
public record CheckedStage(String name, Plan opened, Check assessment, double cost, double coverageBound, String proof,
        Basis basis, List<Compliance> compliance, Optional<Verification> verification) implements Stage {

    @Override
    public List<String> newSiteIds() {
        return opened.sites().stream().mapToObj(site -> assessment.model().sites().get(site).id()).toList();
    }

    public CheckedStage with(Verification verdict) {
        return new CheckedStage(name, opened, assessment, cost, coverageBound, proof, basis, compliance,
                Optional.of(verdict));
    }
}
