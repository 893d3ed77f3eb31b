package org.pmuplan.sample.host;

import com.powsybl.computation.local.LocalComputationManager;
import com.powsybl.iidm.network.ImportConfig;
import com.powsybl.iidm.network.Network;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.function.BiFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pmuplan.iidm.PmuPlacementProvider;
import org.pmuplan.iidm.RunOptions;
import org.pmuplan.iidm.extension.InstalledDevices;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Verification;
import org.pmuplan.solver.Monitor;
import org.pmuplan.solver.Progress;
import org.pmuplan.study.Study;

/**
 * Does what a host does. The tests stand outside the framework, so it speaks to them in the JDK's types.
 *
 * <p>It takes a {@link Path} or a {@link Network}, and settings: the study's simple keys; {@code parameters}, a map for
 * the solver; {@code progress}, a {@link Runnable}; and {@code record}, the path of an XIIDM file to write.
 */
@Component(property = "name=sample-host")
public final class SampleHost implements BiFunction<Object, Map<String, Object>, Map<String, Object>> {

    private final PmuPlacementProvider placement;

    @Activate
    public SampleHost(@Reference PmuPlacementProvider placement) {
        this.placement = placement;
    }

    @Override
    public Map<String, Object> apply(Object source, Map<String, Object> settings) {
        Network network = source instanceof Path file ? read(file) : (Network) source;
        PlacementResult result = placement.run(network, study(settings), RunOptions.DEFAULT.withMonitor(new Monitor() {
            @Override
            public void onProgress(Progress progress) {
                if (settings.get("progress") instanceof Runnable listener) {
                    listener.run();
                }
            }
        }));
        if (settings.get("record") instanceof Path file) {
            InstalledDevices.record(network, result);
            network.write("XIIDM", new Properties(), file);
        }
        return Map.of("status", result.status().name(), "sites", result.siteIds().size(), "cost", result.cost(),
                "meetsStudy", result.assessment().meetsStudy(), "statistics", result.statistics(),
                "verified", result.verification().map(Verification::observable).orElse(false));
    }

    private static Network read(Path file) {
        // The default manager would leave a temporary folder behind.
        try (LocalComputationManager manager = new LocalComputationManager()) {
            return Network.read(file, manager, new ImportConfig(), new Properties());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("unchecked")
    private static Study study(Map<String, Object> settings) {
        Study.Builder study = Study.builder();
        Study.simpleKeys().stream().filter(settings::containsKey)
                .forEach(key -> study.set(key, String.valueOf(settings.get(key))));
        return study.solverParameters((Map<String, String>) settings.getOrDefault("parameters", Map.of())).build();
    }
}
