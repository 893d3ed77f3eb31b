package org.pmuplan.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.pmuplan.plan.Assessment;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Objective;
import org.pmuplan.study.Study;
import org.pmuplan.study.TieBreak;

/** What plans are ranked by. */
public enum Measure {
    COVERAGE,
    SITES,
    COST,
    SORI;

    /** The measures of a study; each one decides only where those before it tie. */
    public static List<Measure> of(Study study) {
        List<Measure> measures = new ArrayList<>();
        if (study.hasBudget()) {
            measures.add(COVERAGE);
        }
        measures.add(objective(study));
        if (objective(study) == SITES) {
            if (study.tieBreak() == TieBreak.REDUNDANCY) {
                measures.add(SORI);
            }
            // With selective monitoring, only the cost keeps needless measurements out.
            if (study.tieBreak() == TieBreak.COST || study.monitoring() == Monitoring.SELECTIVE) {
                measures.add(COST);
            }
        }
        return List.copyOf(measures);
    }

    /** The measure that a result's lower bound speaks of. */
    public static Measure objective(Study study) {
        return study.objective() == Objective.COST || study.maxCost().isPresent() ? COST : SITES;
    }

    /** Negative where the first plan is better, and zero where they are equally good. */
    public static int compare(List<Measure> measures, Assessment one, Assessment other) {
        for (Measure measure : measures) {
            if (!same(measure.loss(one), measure.loss(other))) {
                return Double.compare(measure.loss(one), measure.loss(other));
            }
        }
        return 0;
    }

    /** Equal but for rounding. */
    public static boolean same(double one, double other) {
        return Math.abs(one - other) <= 1e-6 + 1e-12 * Math.abs(one);
    }

    public double value(Assessment plan) {
        return switch (this) {
            case COVERAGE -> plan.coverage();
            case SITES -> plan.plan().siteCount();
            case COST -> plan.cost();
            case SORI -> plan.sori();
        };
    }

    /** The value, signed so that less is better. */
    public double loss(Assessment plan) {
        return this == COVERAGE || this == SORI ? -value(plan) : value(plan);
    }
}
