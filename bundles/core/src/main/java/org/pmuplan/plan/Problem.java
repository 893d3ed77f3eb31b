package org.pmuplan.plan;

import java.util.BitSet;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.pmuplan.grid.Grid;
import org.pmuplan.study.Study;

/** A study applied to a grid, with all its equipment found. Immutable. */
@ProviderType
public interface Problem {

    /** The grid as the study sees it: merged, regrouped and cut to its scope. */
    Grid grid();

    Study study();

    /** What was left out, assumed or found to have no effect: the grid's notes and those on the study. */
    List<String> notes();

    List<Site> sites();

    /** An index into {@link #sites()}; -1 for a fictitious bus. */
    int siteOf(int bus);

    /** Whether a measurement at one end of this branch observes the other. */
    boolean conducts(int branch);

    /** Whether a device that is already installed measures this branch end. */
    boolean isExisting(int end);

    /** Whether this bus's voltage is known from elsewhere. */
    boolean isKnown(int bus);

    boolean hasInjectionMeter(int bus);

    boolean hasFlowMeter(int branch);

    /** The plan that opens these sites and measures all their free ends. */
    Plan open(BitSet sites);

    /** Judges a plan by the observability rules. */
    Assessment assess(Plan plan);
}
