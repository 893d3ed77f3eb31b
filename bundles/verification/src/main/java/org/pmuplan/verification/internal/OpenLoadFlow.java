package org.pmuplan.verification.internal;

import com.powsybl.commons.PowsyblException;
import com.powsybl.commons.io.TreeDataFormat;
import com.powsybl.computation.ComputationManager;
import com.powsybl.computation.local.LocalComputationManager;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.serde.ExportOptions;
import com.powsybl.iidm.serde.ImportOptions;
import com.powsybl.iidm.serde.NetworkSerDe;
import com.powsybl.loadflow.LoadFlow;
import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.loadflow.LoadFlowParameters.VoltageInitMode;
import com.powsybl.loadflow.LoadFlowResult;
import com.powsybl.loadflow.LoadFlowResult.ComponentResult;
import com.powsybl.loadflow.json.JsonLoadFlowParameters;
import com.powsybl.openloadflow.OpenLoadFlowParameters;
import com.powsybl.openloadflow.OpenLoadFlowProvider;
import com.powsybl.openloadflow.network.SlackBusSelectionMode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.pmuplan.grid.Grid;

/** Solves a copy of the network. No other class names Open Load Flow, so it is loaded only when it is needed. */
final class OpenLoadFlow {
    /** Far below the usual 1e-4: what is left at a zero-injection bus comes back amplified in the estimate. */
    private static final double MISMATCH_PU = 1e-11;
    /** For grids whose tiny impedances leave more than that by rounding alone. */
    private static final double COARSE_MISMATCH_PU = 1e-8;
    private static final int ITERATIONS = 30;
    /** PowSyBl 7 renamed the setter, but still reads this. */
    private static final String ALL_ISLANDS = "{\"version\": \"1.9\", \"connectedComponentMode\": \"ALL\"}";

    private OpenLoadFlow() {
    }

    static Flows solve(Network network, Grid grid, Circuit circuit, Runnable checkpoint) throws NoLoadFlowException {
        try {
            byte[] saved = save(network, checkpoint);
            return Abandonable.run(own -> solve(saved, grid, circuit, own), checkpoint)
                    .orElseThrow(() -> new NoLoadFlowException("the load flow found no solution"));
        } catch (UncheckedIOException | PowsyblException | CompletionException e) {
            Throwable cause = e instanceof CompletionException && e.getCause() != null ? e.getCause() : e;
            throw new NoLoadFlowException("the load flow failed (" + cause.getMessage() + ")");
        }
    }

    private static Optional<Flows> solve(byte[] saved, Grid grid, Circuit circuit, Runnable checkpoint) {
        try (ComputationManager computation = new LocalComputationManager(Runnable::run)) {
            Network copy = NetworkSerDe.read(new ByteArrayInputStream(saved),
                    new ImportOptions().setFormat(TreeDataFormat.JSON), null);
            for (LoadFlowParameters attempt : attempts(copy)) {
                checkpoint.run();
                LoadFlowResult result = new LoadFlow.Runner(new OpenLoadFlowProvider()).run(copy, computation, attempt);
                Set<Integer> converged = result.getComponentResults().stream()
                        .filter(island -> island.getStatus() == ComponentResult.Status.CONVERGED)
                        .map(ComponentResult::getSynchronousComponentNum).collect(Collectors.toSet());
                // Islands are numbered by falling size.
                if (converged.contains(0)) {
                    return Optional.of(new Flows(copy, bus -> isIn(converged, bus), grid, circuit));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Optional.empty();
    }

    private static boolean isIn(Set<Integer> islands, Bus bus) {
        return bus != null && islands.contains(bus.getSynchronousComponent().getNum());
    }

    /** NetworkSerDe.copy writes on another thread, which doesn't have this thread's working variant. */
    private static byte[] save(Network network, Runnable checkpoint) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] part, int offset, int length) {
                checkpoint.run();
                super.write(part, offset, length);
            }
        };
        ExportOptions options = new ExportOptions().setFormat(TreeDataFormat.JSON).setIndent(false);
        // The writer's first use loads many classes before it writes anything.
        checkpoint.run();
        synchronized (network) {
            NetworkSerDe.write(network, options, bytes);
        }
        return bytes.toByteArray();
    }

    private static List<LoadFlowParameters> attempts(Network network) {
        boolean hasState = network.getBusView().getBusStream()
                .allMatch(bus -> bus.getV() > 0 && Double.isFinite(bus.getAngle()));
        VoltageInitMode start = hasState ? VoltageInitMode.PREVIOUS_VALUES : VoltageInitMode.UNIFORM_VALUES;
        return List.of(parameters(start, false, MISMATCH_PU), parameters(VoltageInitMode.DC_VALUES, true, MISMATCH_PU),
                parameters(VoltageInitMode.DC_VALUES, true, COARSE_MISMATCH_PU));
    }

    /** Any state that obeys the circuit will do, so limits are off, and no control moves a tap or a shunt. */
    private static LoadFlowParameters parameters(VoltageInitMode start, boolean shareSlack, double mismatch) {
        LoadFlowParameters parameters = new LoadFlowParameters().setVoltageInitMode(start)
                .setDistributedSlack(shareSlack).setUseReactiveLimits(false);
        JsonLoadFlowParameters.update(parameters,
                new ByteArrayInputStream(ALL_ISLANDS.getBytes(StandardCharsets.UTF_8)));
        // The default, the most meshed bus, may be one that must have no injection.
        OpenLoadFlowParameters.create(parameters).setSlackBusSelectionMode(SlackBusSelectionMode.LARGEST_GENERATOR)
                .setSlackDistributionFailureBehavior(
                        OpenLoadFlowParameters.SlackDistributionFailureBehavior.LEAVE_ON_SLACK_BUS)
                .setNewtonRaphsonConvEpsPerEq(mismatch).setMaxNewtonRaphsonIterations(ITERATIONS);
        return parameters;
    }
}
