package org.pmuplan.verification.internal;

import com.powsybl.iidm.network.Network;
import java.util.concurrent.CancellationException;
import org.osgi.service.component.annotations.Component;
import org.pmuplan.iidm.PlanVerifier;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Verification;
import org.pmuplan.solver.Monitor;

/** Proves a plan by estimating a known state from the plan's measurements alone. */
@Component
public final class NumericalVerifier implements PlanVerifier {
    public NumericalVerifier() {
        // For ServiceLoader and Declarative Services.
    }

    @Override
    public Verification verify(Network network, PlacementResult result, Monitor monitor) {
        Runnable checkpoint = () -> {
            if (monitor.cancelled() || Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the verification was cancelled");
            }
        };
        checkpoint.run();
        return new Proof(network, result, checkpoint).run();
    }
}
