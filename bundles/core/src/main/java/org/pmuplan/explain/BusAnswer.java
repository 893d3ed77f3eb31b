package org.pmuplan.explain;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.pmuplan.grid.Bay;
import org.pmuplan.grid.Bus;
import org.pmuplan.plan.Observed;
import org.pmuplan.plan.State;

/** How a plan observes a bus. Among several states, this is about the first in which it is observed worst. */
@ProviderType
public interface BusAnswer {

    Bus bus();

    State state();

    Observed observed();

    /** Sentences that lead from the measurements to this voltage; for a dark bus, what could see it. */
    List<String> steps();

    /** The sites whose new measurements it cannot do without. */
    List<String> neededSites();

    /** The measurements, new or existing, whose loss alone would blind it. */
    List<Bay> neededMeasurements();

    /** The branches whose loss alone would blind it. */
    List<String> neededBranches();
}
