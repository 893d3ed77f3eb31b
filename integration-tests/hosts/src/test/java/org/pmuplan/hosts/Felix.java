package org.pmuplan.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** A real Felix in this JVM, with the sample host in it. */
final class Felix {

    /** Sends the whole problem to HiGHS; small pieces would otherwise be solved in Java. */
    static final Map<String, Object> WITH_HIGHS = Map.of("parameters",
            Map.of("table-limit", "0", "reductions", "false"));

    private final Framework framework;
    private final List<Throwable> errors = new CopyOnWriteArrayList<>();

    /** @param hostExports the packages of the class path that the bundles may import */
    Felix(Path storage, List<Path> bundles, String hostExports) throws Exception {
        framework = new FrameworkFactory().newFramework(new HashMap<>(Map.of(
                Constants.FRAMEWORK_STORAGE, storage.toString(), Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, hostExports,
                "felix.bootdelegation.implicit", "false")));
        framework.start();
        context().addFrameworkListener(event -> {
            if (event.getType() == FrameworkEvent.ERROR) {
                errors.add(event.getThrowable());
            }
        });
        List<Bundle> installed = new ArrayList<>();
        for (Path file : bundles) {
            installed.add(install(file));
        }
        installed.add(install(Built.sample("sample-host")));
        for (Bundle bundle : installed) {
            if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                blind(() -> {
                    bundle.start();
                    return bundle;
                });
            }
        }
    }

    BundleContext context() {
        return framework.getBundleContext();
    }

    Bundle install(Path file) throws BundleException {
        return context().installBundle(file.toUri().toString());
    }

    Bundle bundle(String name) {
        return Stream.of(context().getBundles()).filter(bundle -> bundle.getSymbolicName().equals(name)).findAny()
                .orElseThrow();
    }

    void refresh(Bundle bundle) {
        CompletableFuture<FrameworkEvent> done = new CompletableFuture<>();
        framework.adapt(FrameworkWiring.class).refreshBundles(List.of(bundle), done::complete);
        assertThat(done.join().getType()).isEqualTo(FrameworkEvent.PACKAGES_REFRESHED);
    }

    /** Asks the sample host for a plan. */
    Map<String, Object> place(Object source, Map<String, Object> settings) throws Exception {
        var host = host();
        return blind(() -> host.apply(source, settings));
    }

    @SuppressWarnings("unchecked")
    private BiFunction<Object, Map<String, Object>, Map<String, Object>> host() throws InvalidSyntaxException {
        var found = context().getServiceReferences(BiFunction.class.getName(), "(name=sample-host)");
        assertThat(found).as("the sample host, which needs the placement service").hasSize(1);
        return (BiFunction<Object, Map<String, Object>, Map<String, Object>>) context().getService(found[0]);
    }

    /** The test's context class loader sees a PowSyBl, and would hide what the bundles lack. */
    private static <T> T blind(Callable<T> work) throws Exception {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
        try {
            return work.call();
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    static void assertProvenByHighs(Map<String, Object> answer, int sites) {
        assertThat(answer).containsEntry("status", "OPTIMAL").containsEntry("sites", sites);
        assertThat((Long) ((Map<?, ?>) answer.get("statistics")).get("mipSolves")).isPositive();
    }

    void stop() throws BundleException, InterruptedException {
        framework.stop();
        assertThat(framework.waitForStop(60_000).getType()).isEqualTo(FrameworkEvent.STOPPED);
        assertThat(errors).isEmpty();
    }
}
