package org.pmuplan.plan;

import org.osgi.annotation.versioning.ProviderType;

/** The unit that a plan opens: a substation or a bus. Indices refer to {@link Problem#grid()}. */
@ProviderType
public interface Site {

    String id();

    int substation();

    int[] buses();

    /** The branch ends here that no existing device measures. */
    int[] freeEnds();

    boolean isProhibited();

    boolean isMandatory();
}
