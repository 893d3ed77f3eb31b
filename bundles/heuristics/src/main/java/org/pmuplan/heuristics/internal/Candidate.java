package org.pmuplan.heuristics.internal;

import java.util.BitSet;

/** Sites that meet the study. Don't change them. */
record Candidate(BitSet sites, Score score) {

    boolean beats(Candidate other) {
        return score.beats(other.score);
    }
}
