package org.pmuplan.heuristics.internal;

import org.pmuplan.internal.model.Measure;

/** How good a plan is. Less is better, and each value decides only where those before it tie. */
record Score(double objective, double tieBreak, double lastResort) implements Comparable<Score> {

    boolean beats(Score other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Score other) {
        if (!Measure.same(objective, other.objective)) {
            return Double.compare(objective, other.objective);
        }
        return Measure.same(tieBreak, other.tieBreak) ? Double.compare(lastResort, other.lastResort)
                : Double.compare(tieBreak, other.tieBreak);
    }
}
