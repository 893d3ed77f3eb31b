package org.pmuplan.iidm;

import com.powsybl.iidm.network.Network;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Verification;
import org.pmuplan.solver.Monitor;

/** Proves a plan numerically, for studies that say {@code verify}. Many threads may call one verifier at once. */
public interface PlanVerifier {

    /**
     * Reads the network's working variant, while holding the network's monitor, and never changes it.
     *
     * @throws java.util.concurrent.CancellationException if the monitor is cancelled or the thread interrupted
     */
    Verification verify(Network network, PlacementResult result, Monitor monitor);
}
