package org.pmuplan.study;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pmuplan.InputException;
import org.pmuplan.internal.keys.Dates;
import org.pmuplan.internal.keys.Features;
import org.pmuplan.internal.keys.Key;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.text.Words;
import org.pmuplan.plan.GivenPlan;

/** The question put to pmuplan. It names equipment by text, so one study fits any version of a network. */
public final class Study {

    private final Map<StudyKey<?>, Object> values;
    private final boolean hasBudget;
    private final List<GivenPlan> built;

    private Study(Builder builder, List<GivenPlan> built) {
        this.built = List.copyOf(built);
        values = Map.copyOf(builder.values);
        hasBudget = values.keySet().stream().anyMatch(key -> key.isBudget() && Key.of(key).isSetIn(this));
    }

    public static Study defaults() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** All keys, those of the installed features last, in a fixed order. */
    public static List<StudyKey<?>> keys() {
        return List.copyOf(Features.keys());
    }

    /** The keys whose value is not their default. */
    public List<StudyKey<?>> keysSet() {
        return List.copyOf(Features.keysWith(values.keySet()).stream().filter(key -> key.isSetIn(this)).toList());
    }

    @SuppressWarnings("unchecked") // Builder.put keeps each value with a key of its type.
    public <T> T get(StudyKey<T> key) {
        return (T) values.getOrDefault(key, key.defaultValue());
    }

    /** The keys that take one word or number: see {@link Builder#set}. */
    public static List<String> simpleKeys() {
        return Features.simpleKeys().stream().map(Key::name).toList();
    }

    /**
     * The simple keys that have a value, as strings, numbers and booleans, in a fixed order; a feature's only if it is
     * set.
     */
    public Map<String, Object> simpleValues() {
        Map<String, Object> simple = new LinkedHashMap<>();
        Features.keysWith(values.keySet()).stream()
                .filter(key -> key.isSimple() && (StudyKeys.OWN.contains(key) || key.isSetIn(this)))
                .forEach(key -> key.writtenIn(this).ifPresent(value -> simple.put(key.name(), value)));
        return Collections.unmodifiableMap(simple);
    }

    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.values.putAll(values);
        return builder;
    }

    /** Whether the plan observes as much as it can afford, rather than everything. */
    public boolean hasBudget() {
        return hasBudget;
    }

    /** Whether every bus must be observed: there is no budget, and no {@link #depth()}. */
    public boolean observesAll() {
        return !hasBudget && depth().isEmpty();
    }

    public Sites sites() {
        return get(StudyKeys.SITE_UNIT);
    }

    public Buses buses() {
        return get(StudyKeys.BUS_UNIT);
    }

    public Substations substations() {
        return get(StudyKeys.SUBSTATIONS);
    }

    public Transformers transformers() {
        return get(StudyKeys.TRANSFORMERS);
    }

    public Scope scope() {
        return get(StudyKeys.SCOPE);
    }

    public Taps taps() {
        return get(StudyKeys.TAPS);
    }

    public ZeroInjection zeroInjection() {
        return get(StudyKeys.ZERO_INJECTION);
    }

    /** Buses that count as zero-injection whatever their equipment. */
    public Selection addedZeroInjection() {
        return get(StudyKeys.ADDED_ZERO_INJECTION);
    }

    /** Buses that never count as zero-injection. */
    public Selection removedZeroInjection() {
        return get(StudyKeys.REMOVED_ZERO_INJECTION);
    }

    public Monitoring monitoring() {
        return get(StudyKeys.MONITORING);
    }

    public Bays bays() {
        return get(StudyKeys.BAYS);
    }

    /** Sites that may not be opened. */
    public Selection prohibited() {
        return get(StudyKeys.PROHIBITED);
    }

    /** Sites that must be opened. */
    public Selection mandatory() {
        return get(StudyKeys.MANDATORY);
    }

    /** Buses that need a measurement of their own. */
    public Selection measuredBuses() {
        return get(StudyKeys.MEASURED_BUSES);
    }

    /** Buses that {@link #redundancy()} + 1 measurements must each observe directly. */
    public Selection criticalBuses() {
        return get(StudyKeys.CRITICAL_BUSES);
    }

    public int redundancy() {
        return get(StudyKeys.REDUNDANCY);
    }

    /** Branches that need one end measured. */
    public Selection criticalLines() {
        return get(StudyKeys.CRITICAL_LINES);
    }

    /** Branches that need both ends measured. */
    public Selection superCriticalLines() {
        return get(StudyKeys.SUPER_CRITICAL_LINES);
    }

    /** Transformers whose taps the plan must make known. */
    public Selection observedTaps() {
        return get(StudyKeys.OBSERVED_TAPS);
    }

    /** The most new measurements in one substation. */
    public Optional<Integer> maxChannels() {
        return get(StudyKeys.MAX_CHANNELS);
    }

    /** The first of the {@link #failures()}, or {@code NONE}. */
    public Survive survive() {
        return failures().stream().findFirst().orElse(Survive.NONE);
    }

    /** The kinds of failure that a plan must survive, one failure at a time. It never holds {@code NONE}. */
    public Set<Survive> failures() {
        return get(StudyKeys.SURVIVE);
    }

    /** Named outages that a plan must survive, one at a time. */
    public List<Contingency> contingencies() {
        return get(StudyKeys.CONTINGENCIES);
    }

    /** Whether there is any failure or contingency to survive. */
    public boolean asksToSurvive() {
        return !failures().isEmpty() || !contingencies().isEmpty();
    }

    /** The only buses that must survive a failure or a contingency; empty for all. */
    public Selection surviveFor() {
        return get(StudyKeys.SURVIVE_FOR);
    }

    /** No bus that must be observed may have a larger noise factor. */
    public Optional<Double> maxNoise() {
        return get(StudyKeys.MAX_NOISE);
    }

    /** With these, the plan is verified whatever {@link #verify()} says, and each bus gets its expected error. */
    public Optional<Instruments> instruments() {
        return get(StudyKeys.INSTRUMENTS);
    }

    /** One PMU stands at each bus that these name. */
    public List<BranchEnds> existingPmus() {
        return get(StudyKeys.EXISTING_PMUS);
    }

    public List<BranchEnds> existingRelays() {
        return get(StudyKeys.EXISTING_RELAYS);
    }

    /** Plans that count as built. Their devices at one site fail together, and with any new ones there. */
    public List<GivenPlan> keep() {
        return built;
    }

    /** Buses whose voltage is known from elsewhere. */
    public Selection knownBuses() {
        return get(StudyKeys.KNOWN_BUSES);
    }

    public Selection injectionMeters() {
        return get(StudyKeys.INJECTION_METERS);
    }

    public Selection flowMeters() {
        return get(StudyKeys.FLOW_METERS);
    }

    /** The most unobserved buses in one connected group. Replaces full observation. */
    public Optional<Integer> depth() {
        return get(StudyKeys.DEPTH);
    }

    /** A budget of sites. Replaces full observation. */
    public Optional<Integer> maxSites() {
        return get(StudyKeys.MAX_SITES);
    }

    /** A budget of money. Replaces full observation. */
    public Optional<Double> maxCost() {
        return get(StudyKeys.MAX_COST);
    }

    /** What observing a bus is worth under a budget; 1 where not listed. */
    public List<Valued> weights() {
        return get(StudyKeys.WEIGHTS);
    }

    public Costs costs() {
        return get(StudyKeys.COSTS);
    }

    public Objective objective() {
        return get(StudyKeys.OBJECTIVE);
    }

    public TieBreak tieBreak() {
        return get(StudyKeys.TIE_BREAK);
    }

    /** Whether to meet the other requirements where some cannot be met. */
    public boolean bestEffort() {
        return get(StudyKeys.BEST_EFFORT);
    }

    public String solver() {
        return get(StudyKeys.SOLVER);
    }

    /** Settings of the chosen solver, by name. */
    public Map<String, String> solverParameters() {
        return get(StudyKeys.SOLVER_PARAMETERS);
    }

    public Repair repair() {
        return get(StudyKeys.REPAIR);
    }

    /** In seconds. */
    public double timeLimit() {
        return get(StudyKeys.TIME_LIMIT);
    }

    public long seed() {
        return get(StudyKeys.SEED);
    }

    /** How many equally good plans to list, the chosen one included; zero for no list. */
    public int alternatives() {
        return get(StudyKeys.ALTERNATIVES);
    }

    /** Whether to tell which sites are in every optimal plan, in some, or in none. */
    public boolean classifySites() {
        return get(StudyKeys.CLASSIFY_SITES);
    }

    /** Whether to prove the plan numerically as well. */
    public boolean verify() {
        return get(StudyKeys.VERIFY);
    }

    public Optional<String> title() {
        return get(StudyKeys.TITLE);
    }

    /** A code or a sign, shown with amounts of money. */
    public Optional<String> currency() {
        return get(StudyKeys.CURRENCY);
    }

    /** For the steps of a roll-out, in place of their numbers. */
    public List<String> stepNames() {
        return get(StudyKeys.STEP_NAMES);
    }

    /** The steps of a programme, in their order. */
    public List<Step> steps() {
        return get(StudyKeys.STEPS);
    }

    /** The last of the steps that are over. Of the plans to {@link #keep()}, those of later steps are left out. */
    public Optional<String> through() {
        return get(StudyKeys.THROUGH);
    }

    public List<Located> positions() {
        return get(StudyKeys.POSITIONS);
    }

    /** Sets what the getters of the same names return. A value out of range is an {@link InputException}. */
    public static final class Builder {

        private final Map<StudyKey<?>, Object> values = new HashMap<>();

        private Builder() {
        }

        /** Sets one of the {@link Study#simpleKeys()} from text, as typed in a study file or on a command line. */
        public Builder set(String key, String text) {
            String name = Words.normalise(key);
            return read(Features.simpleKeys().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow(
                    () -> new InputException("unknown key '" + key + "'" + Words.hint(name, simpleKeys()))), text);
        }

        private <T> Builder read(Key<T> key, String text) {
            return put(key, key.text().orElseThrow().read().apply(text));
        }

        /** Sets any of the {@link Study#keys()}. */
        public <T> Builder put(StudyKey<T> key, T value) {
            values.put(key, Key.of(key).check(value));
            return this;
        }

        public Builder sites(Sites value) {
            return put(StudyKeys.SITE_UNIT, value);
        }

        public Builder buses(Buses value) {
            return put(StudyKeys.BUS_UNIT, value);
        }

        public Builder substations(Substations value) {
            return put(StudyKeys.SUBSTATIONS, value);
        }

        public Builder transformers(Transformers value) {
            return put(StudyKeys.TRANSFORMERS, value);
        }

        public Builder scope(Scope value) {
            return put(StudyKeys.SCOPE, value);
        }

        public Builder taps(Taps value) {
            return put(StudyKeys.TAPS, value);
        }

        public Builder zeroInjection(ZeroInjection value) {
            return put(StudyKeys.ZERO_INJECTION, value);
        }

        public Builder addedZeroInjection(Selection value) {
            return put(StudyKeys.ADDED_ZERO_INJECTION, value);
        }

        public Builder removedZeroInjection(Selection value) {
            return put(StudyKeys.REMOVED_ZERO_INJECTION, value);
        }

        public Builder monitoring(Monitoring value) {
            return put(StudyKeys.MONITORING, value);
        }

        public Builder bays(Bays value) {
            return put(StudyKeys.BAYS, value);
        }

        public Builder prohibited(Selection value) {
            return put(StudyKeys.PROHIBITED, value);
        }

        public Builder mandatory(Selection value) {
            return put(StudyKeys.MANDATORY, value);
        }

        public Builder measuredBuses(Selection value) {
            return put(StudyKeys.MEASURED_BUSES, value);
        }

        public Builder criticalBuses(Selection value) {
            return put(StudyKeys.CRITICAL_BUSES, value);
        }

        public Builder redundancy(int value) {
            return put(StudyKeys.REDUNDANCY, value);
        }

        public Builder criticalLines(Selection value) {
            return put(StudyKeys.CRITICAL_LINES, value);
        }

        public Builder superCriticalLines(Selection value) {
            return put(StudyKeys.SUPER_CRITICAL_LINES, value);
        }

        public Builder observedTaps(Selection value) {
            return put(StudyKeys.OBSERVED_TAPS, value);
        }

        public Builder maxChannels(@Nullable Integer value) {
            return put(StudyKeys.MAX_CHANNELS, Optional.ofNullable(value));
        }

        public Builder survive(Survive value) {
            return failures(Set.of(value));
        }

        public Builder failures(Set<Survive> value) {
            return put(StudyKeys.SURVIVE, value);
        }

        public Builder contingencies(List<Contingency> value) {
            return put(StudyKeys.CONTINGENCIES, value);
        }

        public Builder surviveFor(Selection value) {
            return put(StudyKeys.SURVIVE_FOR, value);
        }

        public Builder maxNoise(@Nullable Double value) {
            return put(StudyKeys.MAX_NOISE, Optional.ofNullable(value));
        }

        public Builder instruments(@Nullable Instruments value) {
            return put(StudyKeys.INSTRUMENTS, Optional.ofNullable(value));
        }

        public Builder existingPmus(List<BranchEnds> value) {
            return put(StudyKeys.EXISTING_PMUS, value);
        }

        public Builder existingRelays(List<BranchEnds> value) {
            return put(StudyKeys.EXISTING_RELAYS, value);
        }

        public Builder keep(List<GivenPlan> value) {
            return put(StudyKeys.KEEP, value);
        }

        public Builder knownBuses(Selection value) {
            return put(StudyKeys.KNOWN_BUSES, value);
        }

        public Builder injectionMeters(Selection value) {
            return put(StudyKeys.INJECTION_METERS, value);
        }

        public Builder flowMeters(Selection value) {
            return put(StudyKeys.FLOW_METERS, value);
        }

        public Builder depth(@Nullable Integer value) {
            return put(StudyKeys.DEPTH, Optional.ofNullable(value));
        }

        public Builder maxSites(@Nullable Integer value) {
            return put(StudyKeys.MAX_SITES, Optional.ofNullable(value));
        }

        public Builder maxCost(@Nullable Double value) {
            return put(StudyKeys.MAX_COST, Optional.ofNullable(value));
        }

        public Builder weights(List<Valued> value) {
            return put(StudyKeys.WEIGHTS, value);
        }

        public Builder costs(Costs value) {
            return put(StudyKeys.COSTS, value);
        }

        public Builder objective(Objective value) {
            return put(StudyKeys.OBJECTIVE, value);
        }

        public Builder tieBreak(TieBreak value) {
            return put(StudyKeys.TIE_BREAK, value);
        }

        public Builder bestEffort(boolean value) {
            return put(StudyKeys.BEST_EFFORT, value);
        }

        public Builder solver(String value) {
            return put(StudyKeys.SOLVER, value);
        }

        public Builder solverParameters(Map<String, String> value) {
            return put(StudyKeys.SOLVER_PARAMETERS, value);
        }

        public Builder repair(Repair value) {
            return put(StudyKeys.REPAIR, value);
        }

        public Builder timeLimit(double value) {
            return put(StudyKeys.TIME_LIMIT, value);
        }

        public Builder seed(long value) {
            return put(StudyKeys.SEED, value);
        }

        public Builder alternatives(int value) {
            return put(StudyKeys.ALTERNATIVES, value);
        }

        public Builder classifySites(boolean value) {
            return put(StudyKeys.CLASSIFY_SITES, value);
        }

        public Builder verify(boolean value) {
            return put(StudyKeys.VERIFY, value);
        }

        public Builder title(@Nullable String value) {
            return put(StudyKeys.TITLE, Optional.ofNullable(value));
        }

        public Builder currency(@Nullable String value) {
            return put(StudyKeys.CURRENCY, Optional.ofNullable(value));
        }

        public Builder stepNames(List<String> value) {
            return put(StudyKeys.STEP_NAMES, value);
        }

        public Builder steps(List<Step> value) {
            return put(StudyKeys.STEPS, value);
        }

        public Builder through(@Nullable String value) {
            return put(StudyKeys.THROUGH, Optional.ofNullable(value));
        }

        public Builder positions(List<Located> value) {
            return put(StudyKeys.POSITIONS, value);
        }

        public Study build() {
            Study study = new Study(this, List.of());
            StudyKeys.OWN.forEach(key -> key.refuseClash(study));
            Dates.requireKnownSteps(study);
            return study.get(StudyKeys.KEEP).isEmpty() ? study : new Study(this, Dates.built(study));
        }
    }
}
