package org.pmuplan.optima;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.powsybl.iidm.network.Network;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.pmuplan.cases.CaseReader;

/** The reference networks, which are not part of the project. */
final class Reference {

    private static final Path FOLDER = Path.of(System.getProperty("pmuplan.cases", "absent"));
    private static final Map<String, Network> LOADED = new HashMap<>();

    private Reference() {
    }

    static boolean isPresent() {
        return Files.isDirectory(FOLDER);
    }

    /** Skips the calling test where the folder is absent. */
    static Path file(String name) {
        assumeTrue(isPresent(), () -> "no reference networks in " + FOLDER);
        return FOLDER.resolve(name);
    }

    /** Shared among the tests. */
    static Network network(String name) {
        return LOADED.computeIfAbsent(name, Reference::fresh);
    }

    static Network fresh(String name) {
        return CaseReader.read(name.startsWith("ieee:") ? name : file(name).toString(), Map.of()).network();
    }
}
