package org.pmuplan.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/** Eclipse's own installer takes the feature from the p2 repository, and Equinox runs what it has installed. */
@Tag("packages")
class EquinoxIT {

    private static final Path ECLIPSE = P2.BUILT;

    @TempDir
    Path folder;

    @Test
    void installsTheFeatureAndGetsAPlan() throws Exception {
        List<Path> plugins = new ArrayList<>(
                install(Built.ON_POWSYBL_7 ? "org.pmuplan.powsybl7.feature" : "org.pmuplan.feature"));
        assertThat(names(plugins)).containsAll(Built.bundles("pmuplan-.*").stream().map(file -> "org."
                + file.getFileName().toString().replaceAll("7?-\\d.*", "").replace('-', '.')).toList());
        assertThat(names(plugins)).as("a headless product").doesNotContain("org.pmuplan.workbench");
        assertThat(plugins).map(plugin -> plugin.getFileName().toString())
                .filteredOn(name -> name.startsWith("org.pmuplan.powsybl_"))
                .containsExactly("org.pmuplan.powsybl_" + Built.VERSION + (Built.ON_POWSYBL_7 ? ".powsybl7" : ""));

        plugins.addAll(Built.bundles(".*gogo.(runtime|shell).*"));
        plugins.add(Built.sample("sample-solver"));
        Path configuration = Files.createDirectories(folder.resolve("equinox"));
        Properties settings = new Properties();
        settings.setProperty("eclipse.ignoreApp", "true");
        settings.setProperty("osgi.noShutdown", "true");
        settings.setProperty("gosh.args", "");
        settings.setProperty("osgi.bundles", plugins.stream()
                .map(plugin -> "reference:file:" + plugin + start(plugin)).collect(Collectors.joining(",")));
        try (var file = Files.newOutputStream(configuration.resolve("config.ini"))) {
            settings.store(file, null);
        }
        String output = Program.in(folder, Built.JAVA, Built.QUICK, "-jar", Built.host("org.eclipse.osgi.jar"),
                "-consoleLog", "-configuration", configuration).typing(Program.PLACE_WITH_HIGHS + " --verify",
                "pmu:solvers", Program.THROUGH_A_WORKBOOK, "pmu:place " + Cases.smallGrid(folder)).output();

        assertThat(output).contains(Program.PLAN_OF_IEEE_30).contains("against a load-flow state", "everywhere")
                .contains("Open 30 of 105 substations", Program.FROM_THE_WORKBOOK).doesNotContain("!ENTRY");
    }

    /** As in an Eclipse product, only the infrastructure is started by name. Ours must start by being lazy. */
    private static String start(Path plugin) {
        String name = plugin.getFileName().toString();
        if (name.contains("gogo.shell")) {
            return "@5:start";
        }
        return name.matches(".*(felix.scr|spifly|gogo).*") ? "@2:start" : name.startsWith("slf4j") ? "@3:start" : "";
    }

    @Test
    void theTargetDefinitionNamesTheRepository() throws Exception {
        String path = XPathFactory.newInstance().newXPath().evaluate("//location[@type='Directory']/@path",
                new InputSource(Built.ROOT.resolve("target-platform/pmuplan.target").toUri().toString()));
        Path repository = Path.of(path.replace("${project_loc:pmuplan-eclipse}", ECLIPSE.getParent().toString()));
        assertThat(names(Built.files(repository.resolve("plugins"), ".*"))).contains("org.pmuplan.iidm");
        assertThat(repository.resolve("content.xml")).content().contains("org.eclipse.equinox.p2.type.category");
    }

    private List<Path> install(String feature) throws IOException, InterruptedException {
        // A bare product: the framework alone, from the second repository.
        new P2(folder).install(feature + ".feature.group", "file:" + ECLIPSE.resolve("p2") + laterJava());
        return Built.files(folder.resolve("product/plugins"), "(?!org.eclipse.osgi_).*");
    }

    /** A current Eclipse tells p2 of Java 21. This director's own list ends at 18. */
    private String laterJava() {
        return Built.ON_POWSYBL_7 ? "," + getClass().getResource("/java21/") : "";
    }

    private static List<String> names(List<Path> plugins) {
        return plugins.stream().map(plugin -> plugin.getFileName().toString().split("_")[0]).toList();
    }
}
