package org.pmuplan.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pmuplan.feature.Part;
import org.pmuplan.feature.Requirement;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.requirement.FeatureRequirement;
import org.pmuplan.internal.requirement.Rule;
import org.pmuplan.internal.requirement.StateRequirements;
import org.pmuplan.plan.Assessment;
import org.pmuplan.plan.Section;

/**
 * What a study's features have added.
 *
 * @param parts in the order of their keys
 */
record Additions(List<Part> parts, List<Function<Assessment, Section>> sections, List<String> notes) {

    static final Additions NONE = new Additions(List.of(), List.of(), List.of());

    <P> List<P> all(Class<P> kind) {
        return parts.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    List<Rule.InState> requirements(StateModel first) {
        List<Rule.InState> rules = new ArrayList<>();
        all(StateRequirements.class).forEach(part -> part.all().forEach(each ->
                rules.add(new Rule.InState(Rule.of(part.key().name()), each))));
        all(Requirement.class).forEach(asked ->
                rules.add(new Rule.InState(Rule.of(asked.key().name()), new FeatureRequirement(first, asked))));
        return rules;
    }
}
