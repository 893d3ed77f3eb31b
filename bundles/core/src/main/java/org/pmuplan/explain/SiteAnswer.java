package org.pmuplan.explain;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.pmuplan.plan.Site;
import org.pmuplan.plan.Unmet;

/** Why a site is in a plan, or what it would take to have it there. */
@ProviderType
public interface SiteAnswer {

    Site site();

    boolean isOpened();

    /** What the plan would cost less without it. */
    double cost();

    /** What is met with this site, and not without it. */
    List<Unmet> reasons();

    /** The buses that go dark without it, as indices into the plan's grid. */
    List<Integer> darkWithout();

    /** For an opened site: the cheapest plan without it that keeps all the other measurements. */
    Optional<Outcome> replacement();

    /** The best plan of all that closes the site if it is opened, and opens it if not. Empty for a prohibited one. */
    Optional<Outcome> afresh();
}
