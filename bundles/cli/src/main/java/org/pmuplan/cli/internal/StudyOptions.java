package org.pmuplan.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.formats.InputFiles;
import org.pmuplan.internal.util.Words;
import org.pmuplan.study.Study;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** An option for each simple key of the study. The study itself reads their text. */
final class StudyOptions {

    private record Help(String label, String text) {
    }

    private final Map<String, OptionSpec> byKey = new LinkedHashMap<>();
    private final OptionSpec parameters = OptionSpec.builder("--solver-parameter").type(Map.class)
            .auxiliaryTypes(String.class, String.class).paramLabel("NAME=VALUE").order(Integer.MAX_VALUE)
            .description("A setting of the solver, such as particles=50. May be repeated.").build();

    void addTo(CommandSpec spec) {
        Map<String, Object> defaults = Study.defaults().simpleValues();
        ArgGroupSpec.Builder group = ArgGroupSpec.builder().validate(false).exclusive(false)
                .heading("%nStudy keys, which win over the file (the first of the choices is the default):%n");
        for (String key : Study.simpleKeys()) {
            Help help = help(key);
            OptionSpec.Builder option = OptionSpec.builder("--" + key).type(String.class).paramLabel(help.label())
                    .description(help.text());
            if (defaults.get(key) instanceof Boolean) {
                option.type(Boolean.class);
            }
            OptionSpec built = option.order(byKey.size()).build();
            byKey.put(key, built);
            group.addArg(built);
        }
        spec.addArgGroup(group.addArg(parameters).build());
    }

    Study read(InputFiles files, @Nullable Path file) {
        Map<String, String> typed = new LinkedHashMap<>();
        byKey.forEach((key, option) -> {
            if (!option.originalStringValues().isEmpty()) {
                typed.put(key, String.valueOf(option.<Object>getValue()));
            }
        });
        Study study = files.study(file, Study.defaults(), typed);
        Map<String, String> settings = new TreeMap<>();
        for (String setting : parameters.originalStringValues()) {
            String[] parts = setting.split("=", 2);
            if (settings.put(Words.normalise(parts[0]), parts[1]) != null) {
                throw new InputException("--solver-parameter sets " + parts[0] + " twice");
            }
        }
        study.solverParameters().forEach(settings::putIfAbsent);
        return study.toBuilder().solverParameters(settings).build();
    }

    private static Help help(String key) {
        return switch (key) {
            case "sites" -> new Help("UNIT", "substation | bus: what a plan opens.");
            case "buses" -> new Help("KIND", "as-operated | voltage-level: what counts as one bus.");
            case "substations" -> new Help("SOURCE", "model | by-name | a CSV file of buses and their substations.");
            case "transformers" -> new Help("RULE", "model | voltage-change: how they are told from lines.");
            case "taps" -> new Help("STATE", "unknown | estimated | known: the transformers' ratios.");
            case "zero-injection" -> new Help("RULE", "none | local | propagate | simultaneous: how buses without"
                    + " load or generation reveal voltages.");
            case "monitoring" -> new Help("KIND", "complete | selective: measure all branch ends of an opened site,"
                    + " or only those needed.");
            case "objective" -> new Help("MEASURE", "sites | cost: what the plan has least of.");
            case "tie-break" -> new Help("MEASURE", "cost | redundancy | none: among plans with the fewest sites.");
            case "redundancy" -> new Help("N", "Spare measurements for each critical bus (default 1).");
            case "survive" -> new Help("FAILURE", "none | site-loss | line-loss: what must leave all observed.");
            case "depth" -> new Help("N", "Allow connected groups of up to N unobserved buses.");
            case "max-sites" -> new Help("N", "Observe as much as N sites can.");
            case "max-cost" -> new Help("AMOUNT", "Observe as much as this money can.");
            case "max-channels" -> new Help("N", "The most new measurements in one substation.");
            case "best-effort" -> new Help("", "Meet all requirements that can be met, and list the rest.");
            case "solver" -> new Help("NAME", "exact, or another that 'pmuplan solvers' lists.");
            case "repair" -> new Help("RULE", "greedy | random: how heuristics complete a plan.");
            case "time-limit" -> new Help("SECONDS", "Then take the best plan so far (default 300).");
            case "seed" -> new Help("N", "For the heuristics' random choices (default 0).");
            case "alternatives" -> new Help("N", "List up to N equally good plans.");
            case "classify-sites" -> new Help("", "Tell which sites are in every optimal plan, some, or none.");
            case "verify" -> new Help("", "Prove the plan numerically too, with a state estimator.");
            default -> throw new IllegalStateException("no help for the key " + key);
        };
    }
}
