package org.pmuplan.exact.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.requirement.Cut;
import org.pmuplan.internal.requirement.Finding;
import org.pmuplan.internal.requirement.Separator;
import org.pmuplan.internal.requirement.StateRequirement;
import org.pmuplan.internal.rules.Observation;
import org.pmuplan.plan.Plan;

/** The rows that make one plan meet some requirements, or pay for giving them up. */
final class RequirementRows {

    final List<StateRequirement> requirements = new ArrayList<>();
    private final PlanColumns choices;
    private final CutRows rows;
    private Consumer<Cut> follower = cut -> { };
    private @Nullable Separator separator;
    private boolean complete;

    /** Say what is required, and then {@link #state} it. */
    RequirementRows(PlanColumns choices) {
        this.choices = choices;
        rows = new CutRows(choices);
    }

    /** The model's own. */
    void requireAll() {
        requirements.addAll(choices.model.requirements());
    }

    /** Adds one to the count for each subject that is given up. */
    void allowWaiving(Linear count) {
        requirements.forEach(requirement -> rows.allowWaiving(requirement, count, subject -> 1));
    }

    void countCoverage(Linear loss) {
        Model model = choices.model;
        for (StateModel state : model.stateModels()) {
            StateRequirement coverage = model.coverage(state);
            requirements.add(coverage);
            rows.allowWaiving(coverage, loss, bus -> model.weight(state, bus));
            loss.addConstant(-Arrays.stream(coverage.subjects()).mapToLong(bus -> model.weight(state, bus)).sum());
        }
    }

    /** Adds the rows that are known ahead. */
    void state(BooleanSupplier timeIsUp) {
        separator = new Separator(choices.model.exemptions(), requirements, cut -> {
            rows.add(cut);
            follower.accept(cut);
        });
        complete = separator.listAhead(timeIsUp);
    }

    void shareCutsWith(RequirementRows other) {
        follower = other.rows::add;
    }

    /** Gives up just the subjects that the solution's plan fails. All must be such that may be given up. */
    void waiveWhatFails(boolean[] values) {
        Plan plan = choices.plan(values);
        for (StateRequirement requirement : requirements) {
            BitSet failing = new BitSet();
            Finding.forEach(List.of(requirement), new Observation(requirement.state(), plan), () -> true,
                    finding -> Arrays.stream(finding.subjects()).forEach(failing::set));
            rows.waive(requirement, failing, values);
        }
    }

    boolean isComplete() {
        return complete;
    }

    boolean accepts(boolean[] values, BooleanSupplier timeIsUp) {
        return Objects.requireNonNull(separator).accepts(choices.plan(values), rows.waivedBy(values), timeIsUp);
    }
}
