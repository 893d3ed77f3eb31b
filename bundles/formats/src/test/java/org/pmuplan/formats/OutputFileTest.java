package org.pmuplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pmuplan.InputException;

class OutputFileTest {

    @TempDir
    Path folder;

    @Test
    void checkingLeavesNothingAndWritingOnlyTheFile() {
        OutputFile output = OutputFile.checked(folder.resolve("plan.json"), List.of());
        assertThat(folder).isEmptyDirectory();

        output.writeText(out -> out.write("é"));
        assertThat(folder.toFile().list()).containsExactly("plan.json");
        assertThat(folder.resolve("plan.json")).hasBinaryContent(new byte[] {(byte) 0xC3, (byte) 0xA9});
    }

    @Test
    void aFailedWriteKeepsTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        assertThatThrownBy(() -> OutputFile.checked(file, List.of()).writeText(out -> {
            out.write("x".repeat(100_000));
            throw new IOException("No space left on device");
        })).isInstanceOf(InputException.class).hasMessage("cannot write " + file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }

    @Test
    void anInterruptedThreadStillWrites() {
        Thread.currentThread().interrupt();
        OutputFile.checked(folder.resolve("plan.json"), List.of()).writeText(out -> out.write("plan"));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder.resolve("plan.json")).hasContent("plan");
    }

    @Test
    void badPathsAreRefusedBeforehand() {
        assertThatThrownBy(() -> OutputFile.checked(folder, List.of())).hasMessageEndingWith("it is a folder");
        assertThatThrownBy(() -> OutputFile.checked(folder.resolve("absent/plan.json"), List.of()))
                .hasMessageContaining("there is no folder");
        assertThatThrownBy(() -> OutputFile.checked(folder.resolve("x".repeat(300)), List.of()))
                .isInstanceOf(InputException.class);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInputIsSafeUnderEveryName() throws IOException {
        Path input = Files.writeString(folder.resolve("study.yaml"), "seed: 1");
        for (Path name : List.of(input, folder.resolve("./study.yaml"), Files.createLink(folder.resolve("hard"), input),
                Files.createSymbolicLink(folder.resolve("soft"), input))) {
            assertThatThrownBy(() -> OutputFile.checked(name, List.of(input))).hasMessageContaining("is an input");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkAndThePermissionsStay() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("latest"), file.getFileName());

        OutputFile output = OutputFile.checked(link, List.of());
        output.writeText(out -> out.write("new"));

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file))).isEqualTo("rw-------");
        assertThat(output.replaces(OutputFile.checked(file, List.of()))).isTrue();
    }
}
