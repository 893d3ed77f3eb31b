package org.pmuplan.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pmuplan.cases.Samples.assertRefused;
import static org.pmuplan.cases.Samples.compressed;
import static org.pmuplan.cases.Samples.zip;

import com.powsybl.cgmes.conformity.CgmesConformity1Catalog;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pmuplan.InputException;

/** Files that ask for too much, or for other files. */
class LimitsTest {

    private static final int MIB = 1 << 20;

    @TempDir
    Path folder;

    /** Runs in a JVM of its own, and prints one line for each case. */
    public static void main(String[] cases) {
        for (String name : cases) {
            try {
                System.out.println("lines: " + CaseReader.read(name, Map.of()).network().getLineCount());
            } catch (InputException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @Test
    void refusesUnderASmallHeapAndLeavesNoTemporaryFile() throws IOException, InterruptedException {
        Map<Path, String> expected = oversizedCases();
        expected.put(Files.write(folder.resolve("grid.zip"), zip(Map.of("inner.zip",
                zip(Samples.files(CgmesConformity1Catalog.microGridBaseCaseBE().dataSource()))))), "lines: 2");
        expected.put(Files.write(folder.resolve("three.m.zst"), compressed("zstd", Samples.resource("three.m"))),
                "lines: 2");
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java")
                .toString(), "-Xmx64m", "-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + temporary, "-cp",
                System.getProperty("java.class.path"), LimitsTest.class.getName()));
        expected.keySet().forEach(file -> command.add(file.toString()));

        Process java = new ProcessBuilder(command).redirectError(folder.resolve("err").toFile()).start();
        List<String> lines = java.inputReader().lines().toList();
        assertThat(java.waitFor()).as(Files.readString(folder.resolve("err"))).isZero();
        assertThat(lines).zipSatisfy(expected.values(), (line, words) -> assertThat(line).contains(words));
        assertThat(temporary).isEmptyDirectory();
    }

    private Map<Path, String> oversizedCases() throws IOException {
        Map<Path, String> cases = new LinkedHashMap<>();
        byte[] zeros = new byte[100 * MIB];
        cases.put(Files.write(folder.resolve("a.xiidm.gz"), compressed("gz", zeros)), "beyond the limit of 32 MiB");
        cases.put(Files.write(folder.resolve("b.zip"), zip(Map.of("c.zip", zip(Map.of("other.pdf", zeros))))),
                "beyond the limit of 32 MiB");
        cases.put(sparse("c.m", 257L * MIB), "beyond the limit of 256 MiB");
        cases.put(sparse("d.raw", 257L * MIB), "beyond the limit of 256 MiB");
        cases.put(sparse("e.xiidm", 4097L * MIB), "beyond the limit of 4096 MiB");
        cases.put(sparse("f.m", 100L * MIB), "-Xmx");

        byte[] noise = new byte[MIB];
        new Random(1).nextBytes(noise);
        System.arraycopy(noise, 0, zeros, 0, MIB);
        byte[] packed = compressed("gz", zeros);
        cases.put(Files.write(folder.resolve("g.xiidm.gz"), packed), "-Xmx");
        for (int copies = 0; copies < 3; copies++) {
            Files.write(folder.resolve("g.m.gz"), packed, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
        cases.put(folder.resolve("g.m.gz"), "its size is beyond the limit of 256 MiB");

        byte[] nested = Samples.resource("three.m");
        for (int level = 0; level < 6; level++) {
            nested = zip(Map.of(level == 0 ? "three.m" : "inner.zip", nested));
        }
        cases.put(Files.write(folder.resolve("h.zip"), nested), "nested beyond the limit of 5");
        Map<String, byte[]> many = new HashMap<>();
        for (int i = 0; i <= 10_000; i++) {
            many.put("file" + i, new byte[0]);
        }
        cases.put(Files.write(folder.resolve("i.zip"), zip(many)), "number of files is beyond the limit of 10000");
        cases.put(Files.writeString(folder.resolve("j.xiidm"), "<a>".repeat(MIB)), "nested beyond the limit of 100");
        cases.put(Files.writeString(folder.resolve("k.rawx"), "{\"a\":".repeat(MIB)), "nesting depth");
        Files.createDirectories(folder.resolve("l/".repeat(18)));
        cases.put(folder.resolve("l"), "nested beyond the limit of 16");
        return cases;
    }

    private Path sparse(String name, long size) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength(size);
        }
        return folder.resolve(name);
    }

    @Test
    void markupInCommentsAndValuesIsNotNesting() throws IOException {
        String tags = "<a>".repeat(200);
        String xml = new String(Samples.iidm(folder, "a.xiidm"), StandardCharsets.UTF_8)
                .replaceFirst("\\?>", "?><!--><!DOCTYPE " + tags + "-->")
                .replaceFirst("<iidm:substation", "<iidm:property name='a>' value=\"/>\"/>".repeat(200) + "$0");
        Samples.assertSize(Files.writeString(folder.resolve("a.xiidm"), xml), 3, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void aDoctypeIsRefused(String encoding) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        for (String root : List.of("n xmlns='http://www.powsybl.org/schema/iidm/1_0'", "n RDF='iec.ch/TC57/'")) {
            String xml = "<!DOCTYPE n [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><" + root + ">&e;</n>";
            assertRefused(Files.write(folder.resolve("a.xml"), xml.getBytes(Charset.forName(encoding))))
                    .hasMessageContaining("DOCTYPE");
        }
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void addressesInAFileAreNotVisited() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 9, InetAddress.getByName("127.0.0.1"))) {
            String url = "http://127.0.0.1:" + server.getLocalPort() + "/";
            String hints = "$0 xml:base='" + url + "' ";
            Map<String, byte[]> files = Samples.files(CgmesConformity1Catalog.microGridBaseCaseBE().dataSource());
            files.replaceAll((name, content) -> new String(content, StandardCharsets.UTF_8)
                    .replaceFirst("<rdf:RDF", "<?xml-stylesheet href='" + url + "'?>" + hints)
                    .getBytes(StandardCharsets.UTF_8));
            Samples.assertSize(Samples.folder(folder.resolve("cgmes"), files), 6, 5);
            String xml = new String(Samples.iidm(folder, "a.xiidm"), StandardCharsets.UTF_8).replaceFirst(
                    "<iidm:network", hints + "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                            + " xsi:noNamespaceSchemaLocation='" + url + "' ");
            Samples.assertSize(Files.writeString(folder.resolve("a.xiidm"), xml), 3, 2);

            server.setSoTimeout(1);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }
}
