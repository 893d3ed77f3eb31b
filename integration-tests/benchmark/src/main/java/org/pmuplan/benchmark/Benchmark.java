package org.pmuplan.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the chosen sections, or all, and prints their tables as Markdown. */
public final class Benchmark {

    private Benchmark() {
    }

    public static void main(String[] arguments) {
        Path folder = Path.of(arguments.length == 0 ? "" : arguments[0]);
        Cases cases = new Cases(folder);
        ExactBenchmark exact = new ExactBenchmark(cases, System.out);
        Map<String, Runnable> sections = new LinkedHashMap<>();
        sections.put("branch-ends", exact::againstBranchEnds);
        sections.put("site-cover", exact::againstSiteCover);
        sections.put("hard", exact::hardStudies);
        PeerBenchmark peers = new PeerBenchmark(cases, System.out);
        sections.put("meshed", peers::meshed);
        sections.put("planning", new PlanningBenchmark(cases, System.out)::run);
        sections.put("exported", peers::exported);
        sections.put("scale", exact::scale);
        sections.put("states", exact::states);
        HeuristicsBenchmark heuristics = new HeuristicsBenchmark(cases, System.out);
        sections.put("heuristics", heuristics::gapsAndTimes);
        sections.put("repair", heuristics::repairs);
        List<String> chosen = arguments.length > 1 ? List.of(arguments).subList(1, arguments.length)
                : List.copyOf(sections.keySet());
        if (!Files.exists(folder.resolve("optima.csv")) || !sections.keySet().containsAll(chosen)) {
            System.err.println("usage: run CASES [SECTION...], where the folder CASES holds optima.csv and its "
                    + "networks, and the sections are " + String.join(", ", sections.keySet()));
            System.exit(2);
        }
        exact.warmUp();
        sections.forEach((name, section) -> {
            if (chosen.contains(name)) {
                System.out.println("## " + name + "\n");
                section.run();
            }
        });
    }
}
