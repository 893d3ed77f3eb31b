package org.pmuplan.verification.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.serde.NetworkSerDe;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.pmuplan.iidm.PmuPlacement;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Verification;
import org.pmuplan.solver.Monitor;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;
import org.pmuplan.study.ZeroInjection;

class GoodMannersTest {
    private static PlacementResult plan(Network network) {
        return PmuPlacement.find().check(network, Study.builder().zeroInjection(ZeroInjection.SIMULTANEOUS).build(),
                GivenPlan.ofSites(Selection.of("G")));
    }

    private static Verification verify(Network network) {
        return new NumericalVerifier().verify(network, plan(network), Monitor.NONE);
    }

    private static byte[] export(Network network) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        NetworkSerDe.write(network, bytes);
        return bytes.toByteArray();
    }

    @Test
    void leavesTheNetworkAsItWas() {
        Network network = Networks.everything();
        byte[] before = export(network);

        assertThat(verify(network).state()).isEqualTo("load-flow");

        assertThat(export(network)).isEqualTo(before);
        assertThat(network.getVariantManager().getVariantIds()).hasSize(1);
    }

    @Test
    void threadsVerifyTheirOwnVariantsOfOneNetwork() throws Exception {
        Network network = Networks.chain().build();
        String healthy = network.getVariantManager().getWorkingVariantId();
        network.getVariantManager().cloneVariant(healthy, "overloaded");
        network.getVariantManager().setWorkingVariant("overloaded");
        network.getLoad("load-L").setP0(1e5);
        network.getVariantManager().allowVariantMultiThreadAccess(true);
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            List<Future<String>> states = new ArrayList<>();
            for (int i = 0; i < 8; i++) {
                String variant = i % 2 == 0 ? healthy : "overloaded";
                states.add(pool.submit(() -> {
                    network.getVariantManager().setWorkingVariant(variant);
                    return verify(network).state();
                }));
            }
            for (int i = 0; i < 8; i++) {
                assertThat(states.get(i).get()).isEqualTo(i % 2 == 0 ? "load-flow" : "synthetic");
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void stopsWhenCancelledHalfWay() {
        Network network = Networks.everything();
        PlacementResult plan = plan(network);
        AtomicInteger asked = new AtomicInteger();
        Monitor impatient = new Monitor() {
            @Override
            public boolean cancelled() {
                return asked.incrementAndGet() > 8;
            }
        };

        assertThatThrownBy(() -> new NumericalVerifier().verify(network, plan, impatient))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void leavesALoadFlowBehindThatDoesNotEnd() {
        Semaphore end = new Semaphore(0);
        AtomicInteger asked = new AtomicInteger();

        assertThatThrownBy(() -> Abandonable.run(own -> {
            end.acquireUninterruptibly();
            return 0;
        }, () -> {
            if (asked.incrementAndGet() > 2) {
                throw new CancellationException();
            }
        })).isInstanceOf(CancellationException.class);
        end.release();
    }

    @Test
    void worksWithoutOpenLoadFlow() throws Exception {
        List<URL> rest = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (!entry.contains("open-loadflow")) {
                rest.add(Path.of(entry).toUri().toURL());
            }
        }
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(rest.toArray(URL[]::new),
                ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            Callable<?> run = (Callable<?>) loader.loadClass(Run.class.getName()).getConstructor().newInstance();

            assertThat(run.call()).asString().startsWith("true synthetic").contains("Open Load Flow cannot be loaded");
        } finally {
            Thread.currentThread().setContextClassLoader(own);
        }
    }

    /** Runs in the other class loader. */
    public static final class Run implements Callable<String> {
        @Override
        public String call() {
            Verification proof = verify(Networks.chain().build());
            return proof.observable() + " " + proof.state() + " " + proof.notes();
        }
    }
}
