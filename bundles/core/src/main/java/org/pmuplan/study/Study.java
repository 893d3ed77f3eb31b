package org.pmuplan.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.internal.util.Words;

/** The question put to pmuplan. It names equipment by text, so one study fits any version of a network. */
public final class Study {

    private final Builder values;

    private Study(Builder values) {
        this.values = values;
    }

    public static Study defaults() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The keys that take one word or number: see {@link Builder#set}. */
    public static List<String> simpleKeys() {
        return SimpleKeys.names();
    }

    /** The simple keys that have a value, as strings, numbers and booleans, in a fixed order. */
    public Map<String, Object> simpleValues() {
        return SimpleKeys.values(this);
    }

    public Builder toBuilder() {
        return values.copy();
    }

    /** Whether the plan observes as much as it can afford, rather than everything. */
    public boolean hasBudget() {
        return values.maxSites != null || values.maxCost != null;
    }

    public Sites sites() {
        return values.sites;
    }

    public Buses buses() {
        return values.buses;
    }

    public Substations substations() {
        return values.substations;
    }

    public Transformers transformers() {
        return values.transformers;
    }

    public Scope scope() {
        return values.scope;
    }

    public Taps taps() {
        return values.taps;
    }

    public ZeroInjection zeroInjection() {
        return values.zeroInjection;
    }

    /** Buses that count as zero-injection whatever their equipment. */
    public Selection addedZeroInjection() {
        return values.addedZeroInjection;
    }

    /** Buses that never count as zero-injection. */
    public Selection removedZeroInjection() {
        return values.removedZeroInjection;
    }

    public Monitoring monitoring() {
        return values.monitoring;
    }

    /** Sites that may not be opened. */
    public Selection prohibited() {
        return values.prohibited;
    }

    /** Sites that must be opened. */
    public Selection mandatory() {
        return values.mandatory;
    }

    /** Buses that need a measurement of their own. */
    public Selection measuredBuses() {
        return values.measuredBuses;
    }

    /** Buses that {@link #redundancy()} + 1 measurements must each observe directly. */
    public Selection criticalBuses() {
        return values.criticalBuses;
    }

    public int redundancy() {
        return values.redundancy;
    }

    /** Branches that need one end measured. */
    public Selection criticalLines() {
        return values.criticalLines;
    }

    /** Branches that need both ends measured. */
    public Selection superCriticalLines() {
        return values.superCriticalLines;
    }

    /** Transformers whose taps the plan must make known. */
    public Selection observedTaps() {
        return values.observedTaps;
    }

    /** The most new measurements in one substation. */
    public Optional<Integer> maxChannels() {
        return Optional.ofNullable(values.maxChannels);
    }

    public Survive survive() {
        return values.survive;
    }

    /** The only buses that must survive a failure; empty for all. */
    public Selection surviveFor() {
        return values.surviveFor;
    }

    /** One PMU stands at each bus that these name. */
    public List<BranchEnds> existingPmus() {
        return values.existingPmus;
    }

    public List<BranchEnds> existingRelays() {
        return values.existingRelays;
    }

    /** Buses whose voltage is known from elsewhere. */
    public Selection knownBuses() {
        return values.knownBuses;
    }

    public Selection injectionMeters() {
        return values.injectionMeters;
    }

    public Selection flowMeters() {
        return values.flowMeters;
    }

    /** The most unobserved buses in one connected group. Replaces full observation. */
    public Optional<Integer> depth() {
        return Optional.ofNullable(values.depth);
    }

    /** A budget of sites. Replaces full observation. */
    public Optional<Integer> maxSites() {
        return Optional.ofNullable(values.maxSites);
    }

    /** A budget of money. Replaces full observation. */
    public Optional<Double> maxCost() {
        return Optional.ofNullable(values.maxCost);
    }

    /** What observing a bus is worth under a budget; 1 where not listed. */
    public List<Valued> weights() {
        return values.weights;
    }

    public Costs costs() {
        return values.costs;
    }

    public Objective objective() {
        return values.objective;
    }

    public TieBreak tieBreak() {
        return values.tieBreak;
    }

    /** Whether to meet the other requirements where some cannot be met. */
    public boolean bestEffort() {
        return values.bestEffort;
    }

    public String solver() {
        return values.solver;
    }

    /** Settings of the chosen solver, by name. */
    public Map<String, String> solverParameters() {
        return values.solverParameters;
    }

    public Repair repair() {
        return values.repair;
    }

    /** In seconds. */
    public double timeLimit() {
        return values.timeLimit;
    }

    public long seed() {
        return values.seed;
    }

    /** How many equally good plans to list, the chosen one included; zero for no list. */
    public int alternatives() {
        return values.alternatives;
    }

    /** Whether to tell which sites are in every optimal plan, in some, or in none. */
    public boolean classifySites() {
        return values.classifySites;
    }

    /** Whether to prove the plan numerically as well. */
    public boolean verify() {
        return values.verify;
    }

    /** Sets what the getters of the same names return. A value out of range is an {@link InputException}. */
    public static final class Builder {

        private Sites sites = Sites.SUBSTATION;
        private Buses buses = Buses.AS_OPERATED;
        private Substations substations = Substations.MODEL;
        private Transformers transformers = Transformers.MODEL;
        private Scope scope = Scope.ALL;
        private Taps taps = Taps.UNKNOWN;
        private ZeroInjection zeroInjection = ZeroInjection.NONE;
        private Selection addedZeroInjection = Selection.NONE;
        private Selection removedZeroInjection = Selection.NONE;
        private Monitoring monitoring = Monitoring.COMPLETE;
        private Selection prohibited = Selection.NONE;
        private Selection mandatory = Selection.NONE;
        private Selection measuredBuses = Selection.NONE;
        private Selection criticalBuses = Selection.NONE;
        private int redundancy = 1;
        private Selection criticalLines = Selection.NONE;
        private Selection superCriticalLines = Selection.NONE;
        private Selection observedTaps = Selection.NONE;
        private @Nullable Integer maxChannels;
        private Survive survive = Survive.NONE;
        private Selection surviveFor = Selection.NONE;
        private List<BranchEnds> existingPmus = List.of();
        private List<BranchEnds> existingRelays = List.of();
        private Selection knownBuses = Selection.NONE;
        private Selection injectionMeters = Selection.NONE;
        private Selection flowMeters = Selection.NONE;
        private @Nullable Integer depth;
        private @Nullable Integer maxSites;
        private @Nullable Double maxCost;
        private List<Valued> weights = List.of();
        private Costs costs = Costs.defaults();
        private Objective objective = Objective.SITES;
        private TieBreak tieBreak = TieBreak.COST;
        private boolean bestEffort;
        private String solver = "exact";
        private Map<String, String> solverParameters = Map.of();
        private Repair repair = Repair.GREEDY;
        private double timeLimit = 300;
        private long seed;
        private int alternatives;
        private boolean classifySites;
        private boolean verify;

        private Builder() {
        }

        /** Sets one of the {@link Study#simpleKeys()} from text, as typed in a study file or on a command line. */
        public Builder set(String key, String text) {
            SimpleKeys.set(this, key, text);
            return this;
        }

        public Builder sites(Sites value) {
            sites = value;
            return this;
        }

        public Builder buses(Buses value) {
            buses = value;
            return this;
        }

        public Builder substations(Substations value) {
            substations = value;
            return this;
        }

        public Builder transformers(Transformers value) {
            transformers = value;
            return this;
        }

        public Builder scope(Scope value) {
            scope = value;
            return this;
        }

        public Builder taps(Taps value) {
            taps = value;
            return this;
        }

        public Builder zeroInjection(ZeroInjection value) {
            zeroInjection = value;
            return this;
        }

        public Builder addedZeroInjection(Selection value) {
            addedZeroInjection = value;
            return this;
        }

        public Builder removedZeroInjection(Selection value) {
            removedZeroInjection = value;
            return this;
        }

        public Builder monitoring(Monitoring value) {
            monitoring = value;
            return this;
        }

        public Builder prohibited(Selection value) {
            prohibited = value;
            return this;
        }

        public Builder mandatory(Selection value) {
            mandatory = value;
            return this;
        }

        public Builder measuredBuses(Selection value) {
            measuredBuses = value;
            return this;
        }

        public Builder criticalBuses(Selection value) {
            criticalBuses = value;
            return this;
        }

        public Builder redundancy(int value) {
            redundancy = atLeast("redundancy", 0, value);
            return this;
        }

        public Builder criticalLines(Selection value) {
            criticalLines = value;
            return this;
        }

        public Builder superCriticalLines(Selection value) {
            superCriticalLines = value;
            return this;
        }

        public Builder observedTaps(Selection value) {
            observedTaps = value;
            return this;
        }

        public Builder maxChannels(@Nullable Integer value) {
            maxChannels = value == null ? null : atLeast("max-channels", 1, value);
            return this;
        }

        public Builder survive(Survive value) {
            survive = value;
            return this;
        }

        public Builder surviveFor(Selection value) {
            surviveFor = value;
            return this;
        }

        public Builder existingPmus(List<BranchEnds> value) {
            existingPmus = List.copyOf(value);
            return this;
        }

        public Builder existingRelays(List<BranchEnds> value) {
            existingRelays = List.copyOf(value);
            return this;
        }

        public Builder knownBuses(Selection value) {
            knownBuses = value;
            return this;
        }

        public Builder injectionMeters(Selection value) {
            injectionMeters = value;
            return this;
        }

        public Builder flowMeters(Selection value) {
            flowMeters = value;
            return this;
        }

        public Builder depth(@Nullable Integer value) {
            depth = value == null ? null : atLeast("depth", 0, value);
            return this;
        }

        public Builder maxSites(@Nullable Integer value) {
            maxSites = value == null ? null : atLeast("max-sites", 0, value);
            return this;
        }

        public Builder maxCost(@Nullable Double value) {
            maxCost = value == null ? null : notNegative("max-cost", value);
            return this;
        }

        public Builder weights(List<Valued> value) {
            weights = List.copyOf(value);
            return this;
        }

        public Builder costs(Costs value) {
            costs = value;
            return this;
        }

        public Builder objective(Objective value) {
            objective = value;
            return this;
        }

        public Builder tieBreak(TieBreak value) {
            tieBreak = value;
            return this;
        }

        public Builder bestEffort(boolean value) {
            bestEffort = value;
            return this;
        }

        public Builder solver(String value) {
            solver = value;
            return this;
        }

        public Builder solverParameters(Map<String, String> value) {
            solverParameters = Collections.unmodifiableMap(new TreeMap<>(value));
            return this;
        }

        public Builder repair(Repair value) {
            repair = value;
            return this;
        }

        public Builder timeLimit(double value) {
            timeLimit = notNegative("time-limit", value);
            return this;
        }

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        public Builder alternatives(int value) {
            alternatives = atLeast("alternatives", 0, value);
            return this;
        }

        public Builder classifySites(boolean value) {
            classifySites = value;
            return this;
        }

        public Builder verify(boolean value) {
            verify = value;
            return this;
        }

        public Study build() {
            if (maxChannels != null && monitoring != Monitoring.SELECTIVE) {
                throw new InputException("max-channels needs monitoring: selective");
            }
            if (!surviveFor.isEmpty() && survive == Survive.NONE) {
                throw new InputException("survive-for needs survive: site-loss or line-loss");
            }
            return new Study(copy());
        }

        private Builder copy() {
            Builder copy = new Builder();
            copy.sites = sites;
            copy.buses = buses;
            copy.substations = substations;
            copy.transformers = transformers;
            copy.scope = scope;
            copy.taps = taps;
            copy.zeroInjection = zeroInjection;
            copy.addedZeroInjection = addedZeroInjection;
            copy.removedZeroInjection = removedZeroInjection;
            copy.monitoring = monitoring;
            copy.prohibited = prohibited;
            copy.mandatory = mandatory;
            copy.measuredBuses = measuredBuses;
            copy.criticalBuses = criticalBuses;
            copy.redundancy = redundancy;
            copy.criticalLines = criticalLines;
            copy.superCriticalLines = superCriticalLines;
            copy.observedTaps = observedTaps;
            copy.maxChannels = maxChannels;
            copy.survive = survive;
            copy.surviveFor = surviveFor;
            copy.existingPmus = existingPmus;
            copy.existingRelays = existingRelays;
            copy.knownBuses = knownBuses;
            copy.injectionMeters = injectionMeters;
            copy.flowMeters = flowMeters;
            copy.depth = depth;
            copy.maxSites = maxSites;
            copy.maxCost = maxCost;
            copy.weights = weights;
            copy.costs = costs;
            copy.objective = objective;
            copy.tieBreak = tieBreak;
            copy.bestEffort = bestEffort;
            copy.solver = solver;
            copy.solverParameters = solverParameters;
            copy.repair = repair;
            copy.timeLimit = timeLimit;
            copy.seed = seed;
            copy.alternatives = alternatives;
            copy.classifySites = classifySites;
            copy.verify = verify;
            return copy;
        }

        private static int atLeast(String key, int least, int value) {
            if (value < least) {
                throw new InputException(key + " must be " + least + " or more, not " + value);
            }
            return value;
        }

        private static double notNegative(String key, double value) {
            if (!(value >= 0) || Double.isInfinite(value)) {
                throw new InputException(key + " must be a number, 0 or more, not " + Words.number(value));
            }
            return value;
        }
    }
}
