package org.pmuplan.plan;

import org.osgi.annotation.versioning.ProviderType;

/** A requirement that is not met. */
@ProviderType
public interface Unmet {

    /** The study key that asks for it, or {@code observed} for plain observation. */
    String requirement();

    /** The id of the bus, branch, site or substation; empty for a budget. */
    String subject();

    /** One sentence that names the subject and says why. */
    String cause();
}
