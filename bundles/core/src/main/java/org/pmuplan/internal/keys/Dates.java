package org.pmuplan.internal.keys;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pmuplan.InputException;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.GivenPlan;
import org.pmuplan.study.Item;
import org.pmuplan.study.Step;
import org.pmuplan.study.Study;

/** Which lists may date their items, and how a study's dates must fit its steps. */
public final class Dates {

    public static final String BY = "by";
    public static final String BEFORE = "before";

    /** Those whose items may be due {@link #BY} a step. */
    private static final List<String> REQUIREMENTS = List.of("mandatory", "measured-buses", "critical-buses",
            "critical-lines", "super-critical-lines", "observed-taps", "survive-for");

    private Dates() {
    }

    /** Why an item under this key cannot have a date of this kind; empty where it can. */
    public static Optional<String> objection(String key, String word) {
        List<String> keys = word.equals(BY) ? REQUIREMENTS : List.of(StudyKeys.PROHIBITED.name());
        return keys.contains(key) ? Optional.empty()
                : Optional.of("'" + word + "' is only for the items of " + String.join(", ", keys));
    }

    /** The item's date, under its word. */
    public static Map<String, String> of(Item item) {
        Map<String, String> dates = new LinkedHashMap<>();
        item.by().ifPresent(step -> dates.put(BY, step));
        item.before().ifPresent(step -> dates.put(BEFORE, step));
        return dates;
    }

    /** The keys that have a dated item. */
    public static List<String> datedKeys(Study study) {
        return lists().filter(key -> study.get(key).items().stream().anyMatch(item -> !of(item).isEmpty()))
                .map(Key::name).toList();
    }

    /** For a command that plans or judges the end alone. */
    public static Optional<String> noteOnIgnoring(Study study) {
        List<String> dated = datedKeys(study);
        List<String> ignored = new ArrayList<>();
        if (!study.steps().isEmpty()) {
            ignored.add(study.steps().stream().allMatch(step -> step.cases().isEmpty()) ? "the steps"
                    : "the steps with their cases");
        }
        if (!dated.isEmpty()) {
            ignored.add("the dates in " + String.join(", ", dated));
        }
        return ignored.isEmpty() ? Optional.empty() : Optional.of("only stage follows " + Words.list(ignored)
                + "; here all is due at once" + (dated.contains(StudyKeys.PROHIBITED.name())
                ? ", and a site that is closed only before some step may be opened" : ""));
    }

    private static Stream<ListKey> lists() {
        return StudyKeys.OWN.stream().filter(ListKey.class::isInstance).map(ListKey.class::cast);
    }

    static List<Step> distinctlyNamed(List<Step> steps) {
        Set<String> names = new HashSet<>();
        for (Step step : steps) {
            if (!names.add(step.name())) {
                throw new InputException("two steps are named '" + step + "'");
            }
        }
        return List.copyOf(steps);
    }

    public static List<String> stepNames(Study study) {
        return study.steps().stream().map(Step::name).toList();
    }

    /** @param what leads the error */
    public static int indexOf(String step, Study study, String what) {
        List<String> names = stepNames(study);
        if (!names.contains(step)) {
            throw new InputException(what + " '" + step + "', which is none of the steps " + String.join(", ", names));
        }
        return names.indexOf(step);
    }

    /** How many steps are over. */
    public static int stepsOver(Study study) {
        return study.through().map(step -> 1 + indexOf(step, study, "through is")).orElse(0);
    }

    /** A study without steps can still be placed, whatever its dates. */
    public static void requireKnownSteps(Study study) {
        if (!study.steps().isEmpty()) {
            lists().forEach(key -> study.get(key).items().forEach(item -> of(item).forEach((word, step) -> indexOf(step,
                    study, (item.origin().isEmpty() ? "" : item.origin() + ": ") + key + ": '" + item + "' is dated "
                    + word))));
        }
    }

    /** What a programme that is kept through an earlier step has for this one. */
    public static Optional<GivenPlan> intended(Study study, Step step) {
        return study.get(StudyKeys.KEEP).stream().filter(plan -> plan.step().equals(Optional.of(step.name())))
                .reduce((earlier, later) -> later);
    }

    /** The kept plans, but for those of the steps that are still to come. Each step that is over has just one. */
    public static List<GivenPlan> built(Study study) {
        if (study.through().isEmpty()) {
            return study.get(StudyKeys.KEEP);
        }
        int over = stepsOver(study);
        List<GivenPlan> built = new ArrayList<>();
        Map<Integer, GivenPlan> byStep = new HashMap<>();
        for (GivenPlan plan : study.get(StudyKeys.KEEP)) {
            if (plan.step().isEmpty()) {
                built.add(plan);
                continue;
            }
            String sites = plan.sites().isEmpty() ? "a plan" : Words.list(plan.sites().items());
            if (plan.step().get().isEmpty()) {
                throw new InputException("keep: " + sites + " has no step, which through needs");
            }
            int step = indexOf(plan.step().get(), study, "keep: " + sites + " is built in");
            if (step < over && !byStep.computeIfAbsent(step, any -> plan).equals(plan)) {
                throw new InputException("keep: two programmes tell what was built in " + plan.step().get()
                        + "; keep only the latest, which holds what it has kept");
            }
        }
        IntStream.range(0, over).forEach(step -> built.add(byStep.getOrDefault(step,
                GivenPlan.NONE.inStep(study.steps().get(step).name()))));
        return built;
    }
}
