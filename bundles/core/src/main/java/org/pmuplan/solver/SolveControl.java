package org.pmuplan.solver;

import org.osgi.annotation.versioning.ProviderType;

/** A solver's line to its caller. Any thread may use it. */
@ProviderType
public interface SolveControl {

    /** True once the time is up or the run is cancelled. Cheap to ask. */
    boolean shouldStop();

    double secondsLeft();

    /**
     * Tells the user how far the solve is, on the first measure that the study optimises.
     *
     * @param best the value of the best valid plan so far, or NaN
     * @param bound the best value that may still be possible, or NaN
     */
    void report(double best, double bound);
}
