package org.pmuplan.explain;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.pmuplan.plan.PlacementResult;

/** Answers about a plan: on the sites and buses that were asked for, or else on what the requirements cost. */
@ProviderType
public interface Explanation {

    /** The plan, as it was checked. */
    PlacementResult plan();

    List<SiteAnswer> sites();

    List<BusAnswer> buses();

    /** Where no item was asked for: plain observation, and then each requirement in turn. */
    List<RequirementCost> requirements();
}
