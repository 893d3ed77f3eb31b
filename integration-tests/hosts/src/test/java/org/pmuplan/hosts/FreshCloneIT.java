package org.pmuplan.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer's way, on a machine with no C compiler. It builds the last commit, not the working tree. */
@Tag("fresh-clone")
@DisabledOnOs(OS.WINDOWS)
class FreshCloneIT {

    @TempDir
    Path folder;

    /** JUnit would warn of each link that it deletes. */
    @AfterEach
    void unlink() throws IOException {
        try (Stream<Path> files = Files.walk(folder, 3)) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    @Test
    void aCloneRunsTheMainJobAndServesAnotherProject() throws Exception {
        assumeTrue(Files.exists(Built.ROOT.resolve(".git")), "this is not a git checkout");
        shareAllButOurArtifacts(Path.of(System.getProperty("maven.repository")), folder.resolve("repository"));
        Program.in(folder, "git", "clone", "-q", "--depth=1", Built.ROOT.toUri(), "clone").output();
        Path clone = folder.resolve("clone");

        assertThat(newcomer(clone, "./pmuplan", "place", "ieee:118", "--solver-parameter", "table-limit=0",
                "--solver-parameter", "reductions=false"))
                .contains("Open 31 of 109 substations", "Proven optimal")
                .contains("No C compiler: 'absent-cc' was not found", "through JNA");

        newcomer(clone, "sh", "-c", recipe("sh", "install"));
        Path project = Files.createDirectories(folder.resolve("project"));
        try (var pom = getClass().getResourceAsStream("/project-pom.xml")) {
            Files.writeString(project.resolve("pom.xml"), new String(pom.readAllBytes())
                    .replace("<!-- dependency -->", recipe("xml", "<artifactId>pmuplan<")));
        }
        Files.writeString(project.resolve("Plan.java"), recipe("java", "class Plan"));
        newcomer(project, "mvn", "-B", "package");
        assertThat(Program.in(project, Built.JAVA, "-cp", "target/classes" + File.pathSeparator
                + Files.readString(project.resolve("target/classpath")), "Plan").output()).contains("OPTIMAL: 31 ");
    }

    /** The block of docs/hosts.md that holds this text, so that the manual is what is tested. */
    private static String recipe(String language, String text) throws IOException {
        Matcher blocks = Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Built.ROOT.resolve("docs/hosts.md")));
        return blocks.results().map(block -> block.group(1)).filter(block -> block.contains(text)).findFirst()
                .orElseThrow();
    }

    private String newcomer(Path directory, Object... command) throws IOException, InterruptedException {
        String path = Path.of(System.getProperty("maven.home"), "bin") + File.pathSeparator + System.getenv("PATH");
        String options = System.getenv().getOrDefault("MAVEN_OPTS", "");
        return Program.in(directory, command).with("PATH", path).with("CC", "absent-cc")
                .with("MAVEN_OPTS", options + " -Dmaven.repo.local=" + folder.resolve("repository")).output();
    }

    /** Links save the downloads. What the test installs stays out of the user's repository, and the other way round. */
    private static void shareAllButOurArtifacts(Path users, Path own) throws IOException {
        Files.createDirectories(own.resolve("org"));
        for (Path group : Built.files(users, "(?!org$).*")) {
            Files.createSymbolicLink(own.resolve(group.getFileName()), group);
        }
        for (Path group : Built.files(users.resolve("org"), "(?!pmuplan$).*")) {
            Files.createSymbolicLink(own.resolve("org").resolve(group.getFileName()), group);
        }
    }
}
