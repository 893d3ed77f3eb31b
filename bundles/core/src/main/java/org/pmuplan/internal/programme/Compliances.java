package org.pmuplan.internal.programme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.keys.Dates;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.requirement.Finding;
import org.pmuplan.internal.requirement.Rule;
import org.pmuplan.internal.requirement.StateRequirement;
import org.pmuplan.internal.rules.Observation;
import org.pmuplan.plan.Compliance;
import org.pmuplan.plan.Plan;
import org.pmuplan.study.Selection;
import org.pmuplan.study.Study;

/** Counts, for each rule of a programme, the subjects that meet it at the end of each step. */
public final class Compliances {

    private record Counted(String requirement, String date, Selection items, boolean isDue, int subjects, int met)
            implements Compliance {
    }

    private final Timeline timeline;
    private final Study study;
    private final List<String> steps;
    private final List<Rule> rules;

    public Compliances(Timeline timeline) {
        this.timeline = timeline;
        study = timeline.model().study();
        steps = Dates.stepNames(study);
        rules = timeline.rules().stream().sorted(Comparator.comparing(rule -> steps.indexOf(due(rule)))).toList();
    }

    private String due(Rule rule) {
        return rule.by().orElse(steps.get(steps.size() - 1));
    }

    /** @param sofar all that is built by the end of the period */
    public List<Compliance> of(int period, Plan sofar) {
        int step = steps.indexOf(timeline.get(period).step().name());
        List<Compliance> all = new ArrayList<>();
        Map<StateModel, Observation> seen = new HashMap<>();
        for (Rule rule : rules) {
            Set<String> subjects = new HashSet<>();
            Set<String> failing = new HashSet<>();
            List<StateRequirement> inStates = requirements(rule, timeline.get(period).model());
            for (StateRequirement asked : inStates) {
                IntFunction<String> identity = inStates.size() == 1 ? Integer::toString : asked::identity;
                Arrays.stream(asked.subjects()).mapToObj(identity).forEach(subjects::add);
                Finding.forEach(List.of(asked), seen.computeIfAbsent(asked.state(),
                        state -> new Observation(state, sofar)), () -> true,
                        finding -> Arrays.stream(finding.subjects()).mapToObj(identity).forEach(failing::add));
            }
            all.add(new Counted(rule.key(), Dates.BY + " " + due(rule), rule.items(), Timeline.isDue(rule, step, study),
                    subjects.size(), subjects.size() - failing.size()));
        }
        timeline.closed().forEach((items, sites) -> all.add(new Counted(StudyKeys.PROHIBITED.name(),
                Dates.BEFORE + " " + Timeline.opening(items), items, step < steps.indexOf(Timeline.opening(items)),
                sites.cardinality(), Ints.filter(Ints.of(sites), site -> !sofar.opens(site)).length)));
        return all;
    }

    /** A feature knows only the last grid, so that is where its rules are judged. */
    private List<StateRequirement> requirements(Rule rule, Model model) {
        boolean ofFeature = model.parts().stream().anyMatch(part -> part.key().name().equals(rule.key()));
        return (ofFeature ? timeline.model() : model).era().rules().stream().filter(each -> each.rule().equals(rule))
                .map(Rule.InState::requirement).toList();
    }
}
