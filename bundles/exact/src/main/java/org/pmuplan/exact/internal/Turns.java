package org.pmuplan.exact.internal;

import org.pmuplan.exact.internal.program.Resources;

/** Shares the time that is left among solves that follow each other, so that a hard one cannot starve the rest. */
final class Turns {
    /** Most solves end early, so each may take this many times its even share. */
    private static final double GREED = 2;

    private final Resources whole;
    private volatile double secondsLeftAtEnd;

    Turns(Resources whole) {
        this.whole = whole;
    }

    /** They tell a solve to stop at the end of its turn. */
    Resources resources() {
        return whole.endingWhen(() -> whole.control().secondsLeft() < secondsLeftAtEnd);
    }

    /** Of so many solves that are still to come. */
    void begin(int solves) {
        secondsLeftAtEnd = whole.control().secondsLeft() * (1 - GREED / (solves + 1));
    }
}
