package org.pmuplan.study;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.internal.keys.Key;

/** One step of a programme, such as a year. Without limits, it may spend and open all that it likes. */
public final class Step {

    private final String name;
    private final @Nullable Double maxCost;
    private final @Nullable Integer maxSites;
    private final List<String> cases;

    private Step(String name, @Nullable Double maxCost, @Nullable Integer maxSites, List<String> cases) {
        this.name = name;
        this.maxCost = maxCost;
        this.maxSites = maxSites;
        this.cases = cases;
    }

    public static Step of(String name) {
        if (name.isBlank() || name.contains("|")) {
            throw new InputException("a step needs a name without a '|', such as 2027, not '" + name + "'");
        }
        return new Step(name.strip(), null, null, List.of());
    }

    public Step withMaxCost(@Nullable Double amount) {
        return new Step(name, amount == null ? null : Key.atLeast("max-cost", 0, amount), maxSites, cases);
    }

    public Step withMaxSites(@Nullable Integer count) {
        return new Step(name, maxCost, count == null ? null : Key.atLeast("max-sites", 0, count), cases);
    }

    public Step withCases(List<String> names) {
        return new Step(name, maxCost, maxSites, List.copyOf(names));
    }

    public String name() {
        return name;
    }

    /** The money that this step adds. What it leaves carries over. */
    public Optional<Double> maxCost() {
        return Optional.ofNullable(maxCost);
    }

    /** The most sites that this step opens, anew or again. Nothing carries over. */
    public Optional<Integer> maxSites() {
        return Optional.ofNullable(maxSites);
    }

    /** The files that hold the states of the grid from this step on, for a job to read. */
    public List<String> cases() {
        return cases;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Step step && name.equals(step.name) && Objects.equals(maxCost, step.maxCost)
                && Objects.equals(maxSites, step.maxSites) && cases.equals(step.cases);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, maxCost, maxSites, cases);
    }

    @Override
    public String toString() {
        return name;
    }
}
