package org.pmuplan.solver;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** How far a solve is. */
@ProviderType
public interface Progress {

    double seconds();

    /** What the values count: {@code sites} or {@code cost}, which fall, or {@code coverage}, which rises. */
    String measure();

    /** The value of the best valid plan so far. */
    OptionalDouble best();

    /** No plan does better than this. */
    OptionalDouble bound();

    /** The distance from the best plan to the bound, as a share of the larger. */
    default OptionalDouble gap() {
        if (best().isEmpty() || bound().isEmpty()) {
            return OptionalDouble.empty();
        }
        double larger = Math.max(best().getAsDouble(), bound().getAsDouble());
        return OptionalDouble.of(larger == 0 ? 0 : Math.abs(best().getAsDouble() - bound().getAsDouble()) / larger);
    }
}
