package org.pmuplan.verification.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The buses' errors under one plan in one scenario: the standard deviations of weighted least squares. Most questions
 * are settled by the bounds of a small {@link Patch}. Not for use by several threads.
 */
final class Noise {
    /** A bus with a larger factor is not recovered. */
    static final double UNRECOVERED = 1e6;
    static final int GROWTH = 4;
    /** Beyond this, one factorisation for all connected buses is the cheaper way. */
    private static final int LARGEST_PATCH = 64;
    /** Keeps a factor that equals the limit from failing by rounding. */
    private static final double SLACK = 1 + 1e-9;

    private record Whole(Patch patch, int[] support) {
    }

    final Readings readings;
    private final Map<Integer, Whole> wholes = new HashMap<>();

    Noise(Readings readings) {
        this.readings = readings;
    }

    static boolean exceeds(double factor, double limit) {
        return !(factor <= limit * SLACK);
    }

    double factor(int bus) {
        readings.checkpoint.run();
        return whole(bus).patch().upperBound(bus);
    }

    boolean exceeds(int bus, double limit) {
        return support(bus, limit).isEmpty();
    }

    /** Buses whose equations alone keep this one within the limit; empty if it is beyond. Don't change the array. */
    Optional<int[]> support(int bus, double limit) {
        if (readings.voltage(bus).filter(own -> !exceeds(1 / readings.errors.weight(own), limit)).isPresent()) {
            return Optional.of(new int[] {bus});
        }
        Patch patch = new Patch(readings, bus);
        while (exceeds(patch.upperBound(bus), limit)) {
            if (exceeds(patch.lowerBound(), limit)) {
                return Optional.empty();
            }
            if (patch.size() >= LARGEST_PATCH) {
                return exceeds(factor(bus), limit) ? Optional.empty() : Optional.of(whole(bus).support());
            }
            patch.growTo(GROWTH * patch.size());
        }
        return Optional.of(patch.support());
    }

    private Whole whole(int bus) {
        Whole known = wholes.get(bus);
        if (known != null) {
            return known;
        }
        Patch patch = new Patch(readings, bus).growTo(Integer.MAX_VALUE);
        Whole whole = new Whole(patch, patch.support());
        Arrays.stream(patch.innerUnknowns()).forEach(unknown -> wholes.put(unknown, whole));
        return whole;
    }
}
