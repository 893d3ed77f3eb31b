package org.pmuplan.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The KAR in a real Karaf, which opens no port and knows no remote repository. */
@DisabledOnOs(OS.WINDOWS)
@EnabledForJreRange(max = JRE.JAVA_23, disabledReason = "Karaf 4.4.10 asks for a security manager")
@Tag("packages")
class KarafIT {

    @TempDir
    Path karaf;

    @Test
    void installsTheKarAndGetsAPlan() throws Exception {
        Program.in(karaf, "tar", "-xzf", Built.host("apache-karaf.tar.gz"), "--strip-components=1").output();
        keepOffTheNetwork();
        Path kar = Built.feature("karaf", ".kar");
        Files.copy(kar, karaf.resolve(kar.getFileName()));
        Path smallGrid = Cases.smallGrid(karaf);

        // The Felix tests go through JNI.
        String output = Program.in(karaf, "bin/karaf").with("TERM", "dumb")
                .with("EXTRA_JAVA_OPTS", "-Dpmuplan.highs=jna -XX:TieredStopAtLevel=1")
                .onceLogged(karaf.resolve("data/log/karaf.log"), "| Done.").typing(
                        "kar:install file:" + kar.getFileName(),
                        Built.ON_POWSYBL_7 ? Manual.block("hosts.md", "", "feature:install pmuplan-powsybl7") : "",
                        Program.PLACE_WITH_HIGHS + " --verify --output-case built.xiidm",
                        "pmu:place " + smallGrid,
                        Program.THROUGH_A_WORKBOOK,
                        "feature:uninstall " + (Built.ON_POWSYBL_7 ? "pmuplan-powsybl7" : "pmuplan"),
                        "pmu:solvers",
                        "system:shutdown -f").output();

        assertThat(output).contains(Program.PLAN_OF_IEEE_30).contains("against a load-flow state")
                .contains("Open 30 of 105 substations", Program.FROM_THE_WORKBOOK)
                .containsOnlyOnce("Command not found");
        assertThat(karaf.resolve("data/log/karaf.log")).content().as("the host's own bundles must be left alone")
                .doesNotContain("Unable to install", "| ERROR", "Should be wired to");
        assertThat(karaf.resolve("built.xiidm")).content().contains(Built.ON_POWSYBL_7 ? "iidm/1_17" : "iidm/1_14");
        assertThat(karaf.resolve("data/port")).doesNotExist();
    }

    private void keepOffTheNetwork() throws IOException {
        // Not ssh and management, which listen.
        configure("org.apache.karaf.features.cfg", Map.of("featuresBoot",
                "framework, log, system, feature, shell, jaas, bundle, config, service, wrap, deployer, kar"));
        configure("custom.properties", Map.of("karaf.shutdown.port", "-1"));
        configure("org.ops4j.pax.url.mvn.cfg", Map.of(
                "org.ops4j.pax.url.mvn.repositories", karaf.resolve("system").toUri() + "@id=none",
                "org.ops4j.pax.url.mvn.localRepository", karaf.resolve("data/repository").toString(),
                "org.ops4j.pax.url.mvn.offline", "true"));
    }

    private void configure(String name, Map<String, String> changes) throws IOException {
        Path file = karaf.resolve("etc").resolve(name);
        Properties settings = new Properties();
        settings.load(new StringReader(Files.readString(file)));
        settings.putAll(changes);
        try (var writer = Files.newBufferedWriter(file)) {
            settings.store(writer, null);
        }
    }
}
