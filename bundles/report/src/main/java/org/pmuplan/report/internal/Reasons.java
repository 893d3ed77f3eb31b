package org.pmuplan.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pmuplan.internal.explain.Derivation;
import org.pmuplan.internal.explain.Reliance;
import org.pmuplan.internal.explain.RequirementReview;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.rules.Observation;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Site;
import org.pmuplan.study.Sites;

/** The part of {@code explain} that takes no solve, for the side panel. It is about the complete plan. */
final class Reasons {

    private static final int MOST_STEPS = 10;

    private final Model model;
    private final Plan plan;
    private final Reliance reliance;
    private final @Nullable Derivation derivation;
    private final Map<Integer, Map<String, Set<String>>> served = new HashMap<>();

    Reasons(PlacementResult result, List<RequirementReview.Row> requirements) {
        model = Model.of(result.problem());
        plan = result.assessment().plan();
        reliance = new Reliance(model, plan);
        StateModel first = model.stateModels().get(0);
        derivation = !model.hasOneState() ? null : new Derivation(first, new Observation(first, plan));
        requirements.forEach(row -> row.subjects().forEach(subject -> subject.substations().forEach(substation ->
                served.computeIfAbsent(substation, any -> new LinkedHashMap<>())
                        .computeIfAbsent(row.requirement(), any -> new LinkedHashSet<>()).add(subject.name()))));
    }

    /** For each opened substation, lines on what rests on it. */
    Map<Integer, List<String>> ofSubstations() {
        BusNames names = new BusNames(model.grid());
        Map<Integer, List<String>> reasons = new HashMap<>();
        plan.sites().stream().forEach(index -> {
            Site site = model.sites().get(index);
            List<String> dark = reliance.darkWithout(index).stream()
                    .map(bus -> names.of(model.grid().buses().get(bus).id())).toList();
            reasons.computeIfAbsent(site.substation(), any -> new ArrayList<>())
                    .add("Without " + (model.study().sites() == Sites.BUS ? names.of(site.id()) : "it") + ", "
                    + (dark.isEmpty() ? "no bus goes dark while nothing fails."
                    : Words.count(dark.size(), "bus goes", "buses go") + " dark: " + Words.list(dark) + "."));
        });
        reasons.forEach((substation, lines) -> served.getOrDefault(substation, Map.of()).forEach((key, subjects) ->
                lines.add(key.equals(StudyKeys.MANDATORY.name()) ? "It is mandatory."
                        : "It serves " + key + ": " + Words.list(List.copyOf(subjects)) + ".")));
        return reasons;
    }

    /** The last steps to a deduced bus. None among several states, where each has its own. */
    List<String> stepsTo(int bus) {
        if (derivation == null) {
            return List.of();
        }
        List<List<Integer>> chain = derivation.chain(bus);
        int earlier = Math.max(0, chain.size() - MOST_STEPS);
        return Stream.concat(Stream.of(Words.count(earlier, "earlier step", "earlier steps") + ", which pmuplan explain"
                + " lists.").filter(any -> earlier > 0),
                chain.stream().skip(earlier).map(derivation::sentence)).toList();
    }
}
