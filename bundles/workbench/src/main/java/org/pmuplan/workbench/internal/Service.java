package org.pmuplan.workbench.internal;

import java.util.Optional;
import org.eclipse.core.runtime.ServiceCaller;
import org.pmuplan.iidm.PmuPlacementProvider;

/** The placement service, which may come and go. */
public final class Service {

    private static final ServiceCaller<PmuPlacementProvider> CALLER =
            new ServiceCaller<>(Service.class, PmuPlacementProvider.class);

    private Service() {
    }

    public static Optional<PmuPlacementProvider> current() {
        return CALLER.current();
    }
}
