package org.pmuplan.plan;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pmuplan.study.BranchEnds;
import org.pmuplan.study.Selection;

/** A plan to check, with its equipment named by text. */
public final class GivenPlan {

    /** Opens nothing, to judge the existing devices alone. */
    public static final GivenPlan NONE = ofSites(Selection.NONE);

    private final Selection sites;
    private final @Nullable List<BranchEnds> measurements;

    private GivenPlan(Selection sites, @Nullable List<BranchEnds> measurements) {
        this.sites = sites;
        this.measurements = measurements;
    }

    /** Opens these sites, and measures every branch end there. */
    public static GivenPlan ofSites(Selection sites) {
        return new GivenPlan(sites, null);
    }

    /** Measures just these ends. Their sites are opened too. */
    public GivenPlan withMeasurements(List<BranchEnds> ends) {
        return new GivenPlan(sites, List.copyOf(ends));
    }

    public Selection sites() {
        return sites;
    }

    public Optional<List<BranchEnds>> measurements() {
        return Optional.ofNullable(measurements);
    }
}
