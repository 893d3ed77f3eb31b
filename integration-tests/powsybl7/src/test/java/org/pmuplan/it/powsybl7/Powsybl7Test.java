package org.pmuplan.it.powsybl7;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PowSyBl 7 needs Java 21, so this class names none of its types and runs iTools in a JVM of its own. */
class Powsybl7Test {

    private static final Pattern RECENT = Pattern.compile("JAVA_VERSION=\"(2[1-9]|[3-9]\\d)");

    @TempDir
    Path folder;

    @Test
    void aScriptReadsEveryFormatAndRecordsAPlan() throws IOException, InterruptedException, URISyntaxException {
        Path samples = Path.of(System.getProperty("pmuplan.root"), "bundles/cases/src/test/resources");
        assertThat(itools("run-script", "--file", Path.of(getClass().getResource("/tour.groovy").toURI()).toString(),
                folder.toString(), samples.toString())).containsSubsequence("PowSyBl: powsybl-iidm-api-7.1.1.jar",
                "ieee:30: 7 201.0 true load-flow", "reported: true", "mat: 7", "three.m: 1", "three.raw: 1",
                "three.uct: 1", "loadNetwork: 1", "next.xiidm: 0", "next.jiidm: 0", "next.biidm.gz: 0", "CGMES: 30");
    }

    @Test
    void theCommandTakesItsDefaultsFromTheConfiguration() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("config.yml"), """
                pmu-placement-default-parameters:
                  sites: bus
                  taps: known
                  time-limit: 100
                """);
        itools("pmu-placement", "--case-file", "ieee:14", "--output-file", "plan.json");
        assertThat(folder.resolve("plan.json")).content().contains("\"optimal\"").containsPattern("\"sites\": *4,");
    }

    private List<String> itools(String... arguments) throws IOException, InterruptedException {
        Optional<File> home = recentJdk();
        assumeTrue(home.isPresent(), "no JDK of 21 or later was found; name one with -Dpmuplan.jdk21=FOLDER");
        List<String> command = new ArrayList<>(List.of(new File(home.get(), "bin/java").getPath(),
                "-XX:TieredStopAtLevel=1", "-Dpowsybl.config.dirs=" + folder, "-cp",
                System.getProperty("java.class.path"), "com.powsybl.tools.Main"));
        command.addAll(List.of(arguments));
        Process java = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
        List<String> lines = java.inputReader().lines().toList();
        assertThat(java.waitFor()).as(String.join("\n", lines)).isZero();
        return lines;
    }

    private static Optional<File> recentJdk() throws IOException {
        List<File> homes = new ArrayList<>(Stream.of("pmuplan.jdk21", "java.home")
                .flatMap(key -> Stream.ofNullable(System.getProperty(key))).map(File::new).toList());
        for (String parent : List.of("/usr/lib/jvm", "/Library/Java/JavaVirtualMachines")) {
            Stream.ofNullable(new File(parent).listFiles()).flatMap(Stream::of).sorted()
                    .forEach(home -> homes.addAll(List.of(home, new File(home, "Contents/Home"))));
        }
        for (File home : homes) {
            Path release = home.toPath().resolve("release");
            if (Files.isRegularFile(release) && RECENT.matcher(Files.readString(release)).find()) {
                return Optional.of(home);
            }
        }
        return Optional.empty();
    }
}
