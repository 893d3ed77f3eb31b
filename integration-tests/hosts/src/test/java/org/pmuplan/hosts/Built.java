package org.pmuplan.hosts;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the build has left things. */
final class Built {

    static final Path ROOT = Path.of(System.getProperty("pmuplan.root"));
    static final String VERSION = System.getProperty("pmuplan.version");
    static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Built() {
    }

    /** What a module of {@code features} ships, such as {@code pmuplan-1.0.0.kar}. */
    static Path feature(String module, String ending) {
        return ROOT.resolve("features/" + module + "/target/pmuplan-" + VERSION + ending);
    }

    static Path sample(String name) {
        return ROOT.resolve("integration-tests/" + name + "/target/pmuplan-" + name + "-" + VERSION + ".jar");
    }

    /** A host's own file, as Maven has fetched it. */
    static Path host(String file) {
        return ROOT.resolve("integration-tests/hosts/target/hosts/" + file);
    }

    /** The console's bundles whose file names match. */
    static List<Path> bundles(String pattern) throws IOException {
        return files(ROOT.resolve("features/console/target/console/bundles"), pattern);
    }

    static List<Path> files(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern)).sorted().toList();
        }
    }

    /** Skips the test where the reference networks are absent. */
    static Path referenceCase(String name) {
        Path file = Path.of(System.getProperty("pmuplan.cases"), name).toAbsolutePath();
        assumeTrue(Files.exists(file), "no reference case " + file);
        return file;
    }
}
