package org.pmuplan.exact.internal.formulation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Program;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.plan.Measure;

/** One plan in a program: its columns, its measures, and its rows, of which most come only when a solution fails. */
public final class PlanFormulation implements PlanRows {

    /** What the plan is for. All keep to the prohibitions and to the limits that are no budget. */
    public enum Aim {
        /** It meets the study. */
        STUDY,
        /** It meets a study whose parts allow that, measuring all ends of its sites. */
        WHOLE_SITES,
        /** It keeps to all limits, but may waive any requirement. */
        CLOSEST,
        /** It need meet nothing, and only its coverage counts. */
        COVERAGE
    }

    private final PlanColumns choices;
    private final RequirementRows rows;
    private final PartRows parts;
    private final Linear coverageLoss = new Linear();
    private final Linear waived = new Linear();
    private final Map<Measure, Linear> losses = new EnumMap<>(Measure.class);

    public PlanFormulation(Model model, Program program, Aim aim, BooleanSupplier timeIsUp) {
        choices = aim == Aim.WHOLE_SITES ? new PlanColumns(model, program, false) : new PlanColumns(model, program);
        rows = new RequirementRows(choices);
        if (aim != Aim.COVERAGE) {
            rows.requireAll();
        }
        if (aim == Aim.CLOSEST) {
            rows.allowWaiving(waived);
        } else if (aim == Aim.COVERAGE || Measure.COVERAGE.isAimOf(model.study())) {
            rows.countCoverage(coverageLoss);
        }
        rows.state(timeIsUp);
        parts = new PartRows(choices, this::loss);
        parts.stateCostTerms();
        parts.stateLimits(aim != Aim.COVERAGE);
        if (aim == Aim.STUDY && choices.hasFewChannels() && model.study().observesAll() && model.exemptions()
                .isEmpty()) {
            EquationUses.add(choices, model.stateModels().get(0));
        }
    }

    /** From now on, the cuts that this one finds become rows of another plan for the same study, too. */
    public void shareCutsWith(PlanFormulation other) {
        rows.shareCutsWith(other.rows);
    }

    @Override
    public PlanColumns choices() {
        return choices;
    }

    @Override
    public Linear loss(Measure measure) {
        return losses.computeIfAbsent(measure, key -> switch (key) {
            case COVERAGE -> coverageLoss;
            case SITES -> choices.siteCount();
            case COST -> parts.plusCharges(PriceSteps.of(choices));
            case SORI -> Sori.loss(choices);
        });
    }

    /** The losses by which the study ranks plans. */
    public List<Linear> levels() {
        return Measure.of(choices.model.study()).stream().map(this::loss).toList();
    }

    /** The number of requirements that the closest plan waives. */
    public Linear waived() {
        return waived;
    }

    /** Conditions that some optimal plan meets, though not every one. */
    public List<Row> shortcuts() {
        return LeafSites.closed(choices, rows.requirements);
    }

    @Override
    public boolean isComplete() {
        return rows.isComplete() && parts.saysAllAhead();
    }

    @Override
    public boolean accepts(boolean[] values, BooleanSupplier timeIsUp) {
        return rows.accepts(values, timeIsUp) & parts.accepts(values);
    }
}
