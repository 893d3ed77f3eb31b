package org.pmuplan.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pmuplan.cli.internal.Commands;
import org.pmuplan.iidm.PmuPlacement;

/** Runs the usual commands once, so that the launcher can archive the classes that they load. */
public final class Rehearsal {

    private static final String RING = """
            function mpc = ring
            mpc.version = '2';
            mpc.baseMVA = 100;
            mpc.bus = [
                1 3  0 0 0 0 1 1 0 230 1 1.1 0.9;
                2 1 10 2 0 5 1 1 0 230 1 1.1 0.9;
                3 1  0 0 0 0 1 1 0 230 1 1.1 0.9;
                4 1 10 2 0 0 1 1 0 110 1 1.1 0.9;
            ];
            mpc.gen = [1 20 0 50 -50 1 100 1 50 0];
            mpc.branch = [
                1 2 0.01 0.1 0.02 99 0 0 0 0 1 -360 360;
                2 3 0.01 0.1 0.02  0 0 0 0 0 1 -360 360;
                3 1 0.01 0.1 0.02  0 0 0 0 0 1 -360 360;
                3 4 0    0.1 0     0 0 0 0.98 0 1 -360 360;
            ];
            mpc.bus_name = {'A'; 'B'; 'C'; 'D'};
            """;

    private Rehearsal() {
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("pmuplan");
        try {
            String ring = Files.writeString(folder.resolve("ring.m"), RING).toString();
            String study = Files.writeString(folder.resolve("study.yaml"), "zero-injection: propagate\n"
                    + "critical-lines: [1-2]\n").toString();
            String result = folder.resolve("result.json").toString();
            String network = folder.resolve("ring.xiidm").toString();
            for (List<String> command : List.of(
                    List.of("place", ring, "--json", result, "--csv", "-", "--output-case", network),
                    List.of("check", ring, "--plan", result), List.of("inspect", network),
                    List.of("place", "ieee:118"), List.of("place", "ieee:118", "--study", study, "--solver", "exact"),
                    List.of("place", "--help"))) {
                if (Commands.run(PmuPlacement.find(), command.toArray(String[]::new), OutputStream.nullOutputStream(),
                        System.err) != 0) {
                    throw new IllegalStateException("failed: " + command);
                }
            }
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }
}
