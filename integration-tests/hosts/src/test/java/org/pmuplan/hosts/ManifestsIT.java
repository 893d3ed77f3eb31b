package org.pmuplan.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What our bundles promise and ask for. */
class ManifestsIT {

    static List<Path> ours() throws IOException {
        return Stream.concat(Built.bundles("pmuplan-.*").stream(),
                Built.files(P2.BUILT.resolve("repository/plugins"), "org.pmuplan.workbench_.*").stream()).toList();
    }

    @ParameterizedTest
    @MethodSource("ours")
    void versionsItsPackages(Path bundle) throws IOException {
        for (String export : clauses(bundle, "Export-Package")) {
            assertThat(export).containsPattern(";version=\"(?!0\\.0\\.0)\\d");
            if (export.matches("org\\.pmuplan[\\w.]*\\.internal.*")) {
                assertThat(export).contains("x-internal:=true");
            }
        }
        assertThat(clauses(bundle, "Import-Package")).filteredOn(clause -> clause.startsWith("org.pmuplan"))
                .allSatisfy(clause -> assertThat(clause).contains(";version=\"["));
        assertThat(clauses(bundle, "Import-Package"))
                .filteredOn(clause -> clause.matches("org\\.pmuplan[\\w.]*\\.(internal|matpower).*"))
                .allSatisfy(clause -> assertThat(clause).containsPattern(";version=\"\\[([\\d.]+),\\1]\""));
        // Only Eclipse's split packages call for it.
        assertThat(clauses(bundle, "Require-Bundle")).allMatch(clause -> clause.startsWith("org.eclipse.")
                && bundle.getFileName().toString().contains("workbench"));
        assertThat(clauses(bundle, "DynamicImport-Package")).isEmpty();
    }

    @Test
    void theWrapperExportsTheVersionOfPowsyblThatTheBuildUses() throws IOException {
        String version = com.powsybl.tools.Version.list().stream()
                .filter(each -> each.getRepositoryName().equals("powsybl-core")).findAny().orElseThrow()
                .getMavenProjectVersion();
        assertThat(clauses(Built.bundles("pmuplan-powsybl7?-\\d.*").get(0), "Export-Package"))
                .allMatch(export -> export.startsWith("com.powsybl.") || export.startsWith("us.hebi.matlab.mat."))
                .anyMatch(export -> export.startsWith("com.powsybl.iidm.network;version=\"" + version + "\""));
    }

    /** Without the uses lists, a comma before a letter starts a clause. */
    private static List<String> clauses(Path bundle, String header) throws IOException {
        try (JarFile jar = new JarFile(bundle.toFile())) {
            String value = jar.getManifest().getMainAttributes().getValue(header);
            return value == null ? List.of()
                    : List.of(value.replaceAll(";uses:=\"[^\"]*\"", "").split(",(?=[a-z])"));
        }
    }
}
