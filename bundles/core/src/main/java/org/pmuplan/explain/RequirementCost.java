package org.pmuplan.explain;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** What one key of a study does to the best plan. */
@ProviderType
public interface RequirementCost {

    /** The study's key, or {@code observed} for the study without any of them. */
    String requirement();

    /** The best plan for this requirement and those before it. */
    Outcome inTurn();

    /** The best plan for all the requirements but this; empty for {@code observed}. */
    Optional<Outcome> without();
}
