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
    /** Shortens the start of a Java. */
    static final String QUICK = "-XX:TieredStopAtLevel=1";
    /** Whether this is the run on PowSyBl 7, which {@code integration-tests/powsybl7} makes. */
    static final boolean ON_POWSYBL_7 = Boolean.getBoolean("pmuplan.onPowsybl7");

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

    /** The console's bundles whose file names match, with the PowSyBl of this run. */
    static List<Path> bundles(String pattern) throws IOException {
        Path console = ROOT.resolve("features/console/target/console");
        if (!ON_POWSYBL_7) {
            return files(console.resolve("bundles"), pattern);
        }
        return Stream.concat(files(console.resolve("bundles"), "(?!pmuplan-powsybl-\\d)(" + pattern + ")").stream(),
                files(console.resolve("powsybl7"), pattern).stream()).toList();
    }

    /** Unpacks the standalone zip into a folder, and returns its top. */
    static Path standalone(Path folder) throws IOException, InterruptedException {
        Program.in(folder, "unzip", "-q", feature("standalone", ".zip"), "-d", "Program Files").output();
        return folder.resolve("Program Files/pmuplan-" + VERSION);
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
