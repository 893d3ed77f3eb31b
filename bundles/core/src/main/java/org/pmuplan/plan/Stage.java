package org.pmuplan.plan;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** One step of a roll-out or a programme. */
@ProviderType
public interface Stage {

    /** As the study names it; else its number. */
    String name();

    /** The sites that this step opens, anew or again, and the ends that it measures. */
    Plan opened();

    /** All that is installed once this step is done, on this step's grid. */
    Assessment assessment();

    /** The sites that this step opens. */
    List<String> newSiteIds();

    /** What this step spends. */
    double cost();

    /**
     * No plan at all, on the way to the optimum or not, covers more within the budget up to this step. In a programme:
     * none does that ties with this one as a whole, and in the earlier steps.
     */
    double coverageBound();

    /** What the bound and the {@link #proof()} rest on. */
    Basis basis();

    /** One sentence on what is proven about this step. */
    String proof();

    /** Each rule of a programme, in the same order in every step; none in a roll-out. */
    List<Compliance> compliance();

    /** Where the study asks for one. */
    Optional<Verification> verification();
}
