package org.pmuplan.it.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.pmuplan.cli.internal.Commands;
import org.pmuplan.iidm.PmuPlacement;

/** What a command left behind. */
record Outcome(int status, String out, String err) {

    static final Path ROOT = Path.of(System.getProperty("pmuplan.root"));

    /** Splits the words at spaces, and puts the files in place of each {@code %}. */
    static String[] words(String command, Object... files) {
        var next = Arrays.asList(files).iterator();
        return Stream.of(command.split(" ")).filter(word -> !word.isEmpty())
                .map(word -> word.equals("%") ? next.next().toString() : word).toArray(String[]::new);
    }

    /** Runs a command in this JVM. */
    static Outcome run(String command, Object... files) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Commands.run(PmuPlacement.find(), words(command, files), out, err);
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Waits for a process. */
    static Outcome of(Process process) throws IOException, InterruptedException {
        try {
            CompletableFuture<String> err = CompletableFuture.supplyAsync(() -> {
                try {
                    return new String(process.getErrorStream().readAllBytes(), UTF_8);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }, task -> new Thread(task).start());
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Outcome(process.waitFor(), out, err.join());
        } finally {
            process.destroyForcibly();
        }
    }

    static JsonNode parse(String json) {
        try {
            return new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(json);
        } catch (IOException e) {
            throw new AssertionError("not JSON: " + json, e);
        }
    }

    Outcome expect(int expected) {
        assertThat(status).as("the exit status, after:%n%s%s", out, err).isEqualTo(expected);
        return this;
    }

    /** Standard output, which must hold nothing but JSON. */
    JsonNode json() {
        return parse(out);
    }

    int summary(String key) {
        return json().get("summary").get(key).intValue();
    }

    void expectRefusal(String... parts) {
        expect(2);
        assertThat(out).isEmpty();
        assertThat(err).hasLineCount(1).startsWith("pmuplan: ").contains(parts).doesNotContain("Exception");
    }
}
