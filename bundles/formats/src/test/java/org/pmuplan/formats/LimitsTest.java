package org.pmuplan.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pmuplan.InputException;

class LimitsTest {

    private Samples samples;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    private void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> InputFiles.create().study(file)).isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private void assertRefused(String yaml, String cause) {
        assertRefused(samples.write("study.yaml", yaml), cause);
    }

    @Test
    void size() throws IOException {
        Path file = samples.folder().resolve("large.yaml");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((64 << 20) + 1);
        }
        assertRefused(file, "larger than the limit of 64 MB");
    }

    @Test
    void nesting() {
        assertRefused("prohibited: " + "[".repeat(50_000), "nested deeper than the limit of 20");
        assertRefused(samples.write("study.json", "[".repeat(50_000)), "nested deeper than the limit of 20");
    }

    @Test
    void aliases() {
        assertRefused("prohibited: [&a A" + ", *a".repeat(1001) + "]", "more YAML aliases than the limit of 1000");
        StringBuilder doubling = new StringBuilder("prohibited:\n- &a0 [A, B]\n");
        for (int i = 1; i < 40; i++) {
            doubling.append("- &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        assertRefused(doubling.toString(), "more values than the limit of 2000000");
        assertRefused("prohibited: &a [*a]", "no anchor &a comes before");
    }

    @Test
    void lengths() {
        assertRefused("# " + "x".repeat(200_000), "line is longer than the limit of 200000");
        assertRefused("prohibited: " + "x".repeat(10_001), "value is longer than the limit of 10000");
    }

    @Test
    void aTableForTheLargestGridsFits() {
        String table = IntStream.range(0, 140_000).mapToObj(bus -> "BUS-" + bus + ",SUB-" + bus / 2)
                .collect(Collectors.joining("\n"));
        assertThat(samples.study("substations: table.csv", table).substations().assignments()).hasSize(140_000);
    }
}
