package org.pmuplan.internal.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.study.Objective;
import org.pmuplan.study.Study;

/** The first thing that a study optimises. */
enum Measure {
    SITES, COST, COVERAGE;

    private static final double ROUNDING = 1e-9;

    static Measure of(Study study) {
        if (study.hasBudget()) {
            return COVERAGE;
        }
        return study.objective() == Objective.COST ? COST : SITES;
    }

    Optional<Double> tightestBound(List<PlacementResult> results) {
        return results.stream()
                .flatMap(result -> (this == COVERAGE ? result.coverageBound() : result.lowerBound()).stream())
                .max(this == COVERAGE ? Comparator.<Double>reverseOrder() : Comparator.<Double>naturalOrder());
    }

    /** Absent where a plan misses a bound of zero, of which there is no share. */
    Optional<Double> gap(PlacementResult result, double bound) {
        double distance = Math.abs(valueOf(result) - bound);
        if (distance <= ROUNDING * Math.max(1, bound)) {
            return Optional.of(0.0);
        }
        return bound > 0 ? Optional.of(distance / bound) : Optional.empty();
    }

    private double valueOf(PlacementResult result) {
        return switch (this) {
            case SITES -> result.siteIds().size();
            case COST -> result.cost();
            case COVERAGE -> result.assessment().coverage();
        };
    }
}
