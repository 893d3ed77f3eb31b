package org.pmuplan.solver;

/** Lets a caller follow a run, and end it early. Both methods may be called from any thread. */
public interface Monitor {

    Monitor NONE = new Monitor() {
    };

    /** Once this is true, the run returns the best valid plan so far. Interrupting its thread does the same. */
    default boolean cancelled() {
        return false;
    }

    default void onProgress(Progress progress) {
    }
}
