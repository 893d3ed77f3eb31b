package org.pmuplan.sample.host;

import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.pmuplan.plan.PlacementResult;

/** A command of the host's own, which has the workbench plan a network that is in no file. */
public final class PlanRingHandler extends AbstractHandler {

    private static final int SUBSTATIONS = 12;

    @Override
    public CompletableFuture<String> execute(ExecutionEvent event) throws ExecutionException {
        try {
            return place(HandlerUtil.getActiveWorkbenchWindowChecked(event), ring())
                    .thenApply(result -> result.status() + " with " + result.siteIds().size() + " sites");
        } catch (CommandException e) {
            throw new ExecutionException("org.pmuplan.workbench.feature must be installed", e);
        }
    }

    private static CompletableFuture<PlacementResult> place(IWorkbenchWindow window, Network network)
            throws CommandException {
        ParameterizedCommand place = ParameterizedCommand.generateCommand(
                window.getService(ICommandService.class).getCommand("org.pmuplan.workbench.place"),
                Map.of("solver", "exact", "dialog", "false"));
        IHandlerService handlers = window.getService(IHandlerService.class);
        IEvaluationContext context = handlers.createContextSnapshot(false);
        context.addVariable(ISources.ACTIVE_CURRENT_SELECTION_NAME, new StructuredSelection(network));
        return ((CompletableFuture<?>) handlers.executeCommandInContext(place, null, context))
                .thenApply(PlacementResult.class::cast);
    }

    private static Network ring() {
        Network network = Network.create("ring", "sample");
        for (int i = 0; i < SUBSTATIONS; i++) {
            network.newSubstation().setId("S" + i).add().newVoltageLevel().setId("V" + i).setNominalV(400)
                    .setTopologyKind(TopologyKind.BUS_BREAKER).add().getBusBreakerView().newBus().setId("B" + i).add();
        }
        for (int i = 0; i < SUBSTATIONS; i++) {
            network.newLine().setId("L" + i).setBus1("B" + i).setBus2("B" + (i + 1) % SUBSTATIONS).setR(1).setX(10)
                    .add();
        }
        return network;
    }
}
