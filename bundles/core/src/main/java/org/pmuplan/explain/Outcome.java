package org.pmuplan.explain;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.pmuplan.plan.Assessment;

/** What came of a changed study. */
@ProviderType
public interface Outcome {

    /** Empty where no plan was found. */
    Optional<Assessment> plan();

    /** Whether the plan is proven best; or, without one, that there is none. */
    boolean proven();

    /** Why there is no plan; or what a best effort leaves unmet. */
    List<String> obstacles();
}
