package org.pmuplan.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked elsewhere. The scripting tests run its iTools. */
@DisabledOnOs(OS.WINDOWS)
class StandaloneIT {

    private static final Path ZIP = Built.feature("standalone", ".zip");

    @TempDir
    static Path programs;
    private static Path pmuplan;

    @TempDir
    Path work;

    @BeforeAll
    static void unpack() throws Exception {
        Program.in(programs, "unzip", "-q", ZIP, "-d", "Program Files").output();
        pmuplan = programs.resolve("Program Files/pmuplan-" + Built.VERSION + "/bin/pmuplan");
    }

    @Test
    void runsTheMainJobThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(programs.resolve("pmuplan"), programs.relativize(pmuplan));
        assertThat(Program.in(work, link, "place", "ieee:30", "--json", "my plan.json").output())
                .contains(Program.PLAN_OF_IEEE_30);
        assertThat(work.resolve("my plan.json")).content().contains("\"optimal\"");
        assertThat(Program.in(work, link, "place", "absent.m").output(2)).hasLineCount(1).contains("absent.m");
    }

    @Test
    void theConsolePlacesChecksAndListsAndLeavesNoFiles() throws Exception {
        Path temporary = Files.createDirectory(work.resolve("temporary"));
        Files.writeString(work.resolve("one.txt"), "1\n");
        String output = Program.in(work, pmuplan, "console", Built.sample("sample-solver"))
                .with("JAVA_OPTS", "-Djava.io.tmpdir=temporary").typing(
                        "pmu:solvers",
                        Program.PLACE_WITH_HIGHS + " --json plan.json --html plan.html",
                        "pmu:check ieee:30 --plan plan.json --verify",
                        "pmu:check ieee:30 --plan one.txt",
                        "pmu:place 007").output();

        assertThat(output).contains("exact", "everywhere").contains(Program.PLAN_OF_IEEE_30)
                .contains("Numerical check passed").containsOnlyOnce("pmu:check ended with status")
                .contains("pmu:check ended with status 3", "007: no such file").doesNotContain("\tat ");
        assertThat(work.resolve("plan.html")).isNotEmptyFile();
        // In OSGi, the library that loads PowSyBl's native mathematics leaves an empty folder.
        assertThat(Built.files(temporary, ".*")).allSatisfy(left -> assertThat(left).isEmptyDirectory()
                .asString().contains("nativelib-loader"));
    }

    @Test
    void theConsoleRefusesWhatIsNotABundle() throws Exception {
        Files.writeString(work.resolve("notes.txt"), "no jar");
        assertThat(Program.in(work, pmuplan, "console", "absent.jar").output(2)).hasLineCount(1)
                .contains("absent.jar: no such bundle file");
        assertThat(Program.in(work, pmuplan, "console", "notes.txt").output(2)).hasLineCount(1)
                .contains("notes.txt is not a bundle");
    }

    /** Without them, cmd.exe can miss a label. */
    @Test
    void theWindowsLauncherHasWindowsLineEnds() throws Exception {
        assertThat(Files.readString(pmuplan.resolveSibling("pmuplan.bat"))).contains("org.pmuplan.cli.Main %*\r\n");
    }

    @Test
    void theNoticesNameEveryLibrary() throws Exception {
        String notices = Files.readString(pmuplan.resolveSibling("../THIRD-PARTY.md"));
        try (ZipFile zip = new ZipFile(ZIP.toFile())) {
            List<String> libraries = zip.stream().map(ZipEntry::getName).filter(name -> name.matches(".*-\\d[^/]*jar"))
                    .map(name -> name.replaceAll(".*/|-\\d[^/]*\\.jar$", "")).distinct()
                    .map(name -> name.replaceAll("^(pmuplan|powsybl|rdf4j)-.*", "$1-*")).toList();
            assertThat(libraries).contains("jna", "powsybl-*");
            assertThat(libraries).filteredOn(name -> !notices.contains("`" + name + "`")).isEmpty();
        }
    }
}
