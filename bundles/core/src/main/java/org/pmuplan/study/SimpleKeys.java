package org.pmuplan.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pmuplan.InputException;
import org.pmuplan.internal.util.Values;
import org.pmuplan.internal.util.Words;

/** The study's one-word keys as text, for every front end alike. */
final class SimpleKeys {

    private SimpleKeys() {
    }

    static List<String> names() {
        return List.copyOf(all(Study.defaults()).keySet());
    }

    static Map<String, Object> values(Study study) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Map.Entry<String, Object> entry : all(study).entrySet()) {
            Object value = entry.getValue();
            if (value instanceof Enum<?> constant) {
                values.put(entry.getKey(), Words.of(constant));
            } else if (!(value instanceof Optional<?> optional)) {
                values.put(entry.getKey(), value);
            } else if (optional.isPresent()) {
                values.put(entry.getKey(), optional.get());
            }
        }
        return Collections.unmodifiableMap(values);
    }

    private static Map<String, Object> all(Study study) {
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("sites", study.sites());
        all.put("buses", study.buses());
        all.put("substations", study.substations().source());
        all.put("transformers", study.transformers());
        all.put("taps", study.taps());
        all.put("zero-injection", study.zeroInjection());
        all.put("monitoring", study.monitoring());
        all.put("objective", study.objective());
        all.put("tie-break", study.tieBreak());
        all.put("redundancy", study.redundancy());
        all.put("survive", study.survive());
        all.put("depth", study.depth());
        all.put("max-sites", study.maxSites());
        all.put("max-cost", study.maxCost());
        all.put("max-channels", study.maxChannels());
        all.put("best-effort", study.bestEffort());
        all.put("solver", study.solver());
        all.put("repair", study.repair());
        all.put("time-limit", study.timeLimit());
        all.put("seed", study.seed());
        all.put("alternatives", study.alternatives());
        all.put("classify-sites", study.classifySites());
        all.put("verify", study.verify());
        return all;
    }

    static void set(Study.Builder study, String typedKey, String text) {
        String key = Words.normalise(typedKey);
        switch (key) {
            case "sites" -> study.sites(Values.choice(key, text, Sites.class));
            case "buses" -> study.buses(Values.choice(key, text, Buses.class));
            case "substations" -> study.substations(substations(text));
            case "transformers" -> study.transformers(Values.choice(key, text, Transformers.class));
            case "taps" -> study.taps(Values.choice(key, text, Taps.class));
            case "zero-injection" -> study.zeroInjection(Values.choice(key, text, ZeroInjection.class));
            case "monitoring" -> study.monitoring(Values.choice(key, text, Monitoring.class));
            case "objective" -> study.objective(Values.choice(key, text, Objective.class));
            case "tie-break" -> study.tieBreak(Values.choice(key, text, TieBreak.class));
            case "redundancy" -> study.redundancy(Values.integer(key, text));
            case "survive" -> study.survive(Values.choice(key, text, Survive.class));
            case "depth" -> study.depth(Values.integer(key, text));
            case "max-sites" -> study.maxSites(Values.integer(key, text));
            case "max-cost" -> study.maxCost(Values.number(key, text));
            case "max-channels" -> study.maxChannels(Values.integer(key, text));
            case "best-effort" -> study.bestEffort(Values.flag(key, text));
            case "solver" -> study.solver(text.strip().toLowerCase(Locale.ROOT));
            case "repair" -> study.repair(Values.choice(key, text, Repair.class));
            case "time-limit" -> study.timeLimit(Values.number(key, text));
            case "seed" -> study.seed(Values.longInteger(key, text));
            case "alternatives" -> study.alternatives(Values.integer(key, text));
            case "classify-sites" -> study.classifySites(Values.flag(key, text));
            case "verify" -> study.verify(Values.flag(key, text));
            default -> throw new InputException("unknown key '" + typedKey + "'" + Words.hint(key, names()));
        }
    }

    private static Substations substations(String text) {
        return switch (Words.normalise(text)) {
            case "model" -> Substations.MODEL;
            case "by-name" -> Substations.BY_NAME;
            default -> throw new InputException("substations must be model or by-name here, not '" + text
                    + "'; a study file can name a table of buses");
        };
    }
}
