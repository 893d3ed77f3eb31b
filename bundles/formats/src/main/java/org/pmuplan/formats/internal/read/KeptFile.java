package org.pmuplan.formats.internal.read;

import java.util.List;
import java.util.Set;
import org.pmuplan.plan.GivenPlan;

/**
 * A plan to keep, in both its forms.
 *
 * @param bySteps none for a plan without steps
 */
record KeptFile(List<GivenPlan> whole, List<GivenPlan> bySteps) {

    /** Step by step if it has any of these. */
    List<GivenPlan> plans(Set<String> steps) {
        return bySteps.stream().anyMatch(plan -> plan.step().filter(steps::contains).isPresent()) ? bySteps : whole;
    }
}
