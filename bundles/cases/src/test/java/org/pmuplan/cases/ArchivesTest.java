package org.pmuplan.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pmuplan.cases.Samples.assertRefused;
import static org.pmuplan.cases.Samples.assertSize;
import static org.pmuplan.cases.Samples.compressed;
import static org.pmuplan.cases.Samples.resource;
import static org.pmuplan.cases.Samples.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchivesTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"gz,gz", "bzip2,bz2", "xz,xz", "zstd,zst"})
    void compressions(String method, String ending) throws IOException {
        assertSize(Files.write(folder.resolve("three.raw." + ending), compressed(method, resource("three.raw"))), 3, 2);
    }

    @Test
    void aCompressedTar() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            TarArchiveEntry entry = new TarArchiveEntry("./cases/three.m");
            entry.setSize(resource("three.m").length);
            tar.putArchiveEntry(entry);
            tar.write(resource("three.m"));
            tar.closeArchiveEntry();
        }
        assertSize(Files.write(folder.resolve("cases.tgz"), compressed("gz", bytes.toByteArray())), 3, 2);
    }

    @Test
    void aZipWithOtherThingsInIt() throws IOException {
        byte[] other = "Read me".getBytes(StandardCharsets.UTF_8);
        Path file = Files.write(folder.resolve("mail.zip"), zip(Map.of("../deep/three.m", resource("three.m"),
                "__MACOSX/deep/._three.m", other, "README.txt", other)));
        assertSize(file, 3, 2);
        assertThat(Samples.read(file).getId()).isEqualTo("three");
    }

    @Test
    void severalNetworksAreNotGuessedAmong() throws IOException {
        Samples.folder(folder, Map.of("a.m", resource("three.m"), "b.raw", resource("three.raw")));
        assertRefused(folder).hasMessageContaining("several networks (a.m and b.raw)");
    }

    @Test
    void anErrorNamesTheFileInsideTheArchive() throws IOException {
        byte[] faulty = Samples.text("three.m").replace("2 3 0.01", "2 4 0.01").getBytes(StandardCharsets.UTF_8);
        Path file = Files.write(folder.resolve("a.zip"), zip(Map.of("b.zip", zip(Map.of("c.m", faulty)))));
        assertRefused(file).hasMessage(file + "/b.zip/c.m, line 11: bus 4 isn't in the bus table");
    }

    @Test
    void noDamageToAZipGoesUnnoticed() throws IOException {
        byte[] whole = zip(Map.of("three.m", resource("three.m")));
        int data = 30 + "three.m".length();
        for (int at = data; at < data + 100; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 4;
            assertRefused(Files.write(folder.resolve("a.zip"), damaged)).hasMessageContaining("damaged");
        }
    }

    @Test
    void encryptedAndForeignArchivesAreNamed() throws IOException {
        byte[] encrypted = zip(Map.of("three.m", resource("three.m")));
        encrypted[6] |= 1;
        assertRefused(Files.write(folder.resolve("a.zip"), encrypted)).hasMessageContaining("encrypted");
        assertRefused(Files.writeString(folder.resolve("a.rar"), "Rar!\u001a\u0007")).hasMessageContaining("unpack it");
    }
}
