package org.pmuplan.solver;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pmuplan.plan.ConvergencePoint;
import org.pmuplan.plan.PlacementResult;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.ProofProgram;
import org.pmuplan.plan.SiteRole;

/** A solver's answer, not yet checked. Getters mean what they do in {@link PlacementResult}. */
public final class Solution {

    private final Builder values;

    private Solution(Builder values) {
        this.values = values;
    }

    /** Starts an answer with no plan and no proof. */
    public static Builder builder() {
        return new Builder();
    }

    public Optional<Plan> plan() {
        return Optional.ofNullable(values.plan);
    }

    /** Whether the plan is proven best, tie-break included. The bounds must then meet the plan's values. */
    public boolean optimal() {
        return values.optimal;
    }

    /**
     * Whether it is proven that no plan meets the study. The plan, if any, then keeps the budget and
     * {@code max-channels} and meets as many of the requirements as the solver could.
     */
    public boolean infeasible() {
        return values.infeasible;
    }

    public Optional<Double> lowerBound() {
        return Optional.ofNullable(values.lowerBound);
    }

    public Optional<Double> coverageBound() {
        return Optional.ofNullable(values.coverageBound);
    }

    /** Other plans that are as good as {@link #plan()}, in any order. */
    public List<Plan> alternatives() {
        return values.alternatives;
    }

    public List<SiteRole> siteRoles() {
        return values.siteRoles;
    }

    public List<ConvergencePoint> convergence() {
        return values.convergence;
    }

    public Map<String, Long> statistics() {
        return values.statistics;
    }

    public List<String> notes() {
        return values.notes;
    }

    public Optional<ProofProgram> program() {
        return Optional.ofNullable(values.program);
    }

    /** Sets what the getters of the same names return. */
    public static final class Builder {

        private @Nullable Plan plan;
        private boolean optimal;
        private boolean infeasible;
        private @Nullable Double lowerBound;
        private @Nullable Double coverageBound;
        private List<Plan> alternatives = List.of();
        private List<SiteRole> siteRoles = List.of();
        private List<ConvergencePoint> convergence = List.of();
        private Map<String, Long> statistics = Map.of();
        private List<String> notes = List.of();
        private @Nullable ProofProgram program;

        private Builder() {
        }

        public Builder plan(@Nullable Plan value) {
            plan = value;
            return this;
        }

        public Builder optimal(boolean value) {
            optimal = value;
            return this;
        }

        public Builder infeasible(boolean value) {
            infeasible = value;
            return this;
        }

        public Builder lowerBound(@Nullable Double value) {
            lowerBound = value;
            return this;
        }

        public Builder coverageBound(@Nullable Double value) {
            coverageBound = value;
            return this;
        }

        public Builder alternatives(List<Plan> value) {
            alternatives = List.copyOf(value);
            return this;
        }

        public Builder siteRoles(List<SiteRole> value) {
            siteRoles = List.copyOf(value);
            return this;
        }

        public Builder convergence(List<ConvergencePoint> value) {
            convergence = List.copyOf(value);
            return this;
        }

        public Builder notes(List<String> value) {
            notes = List.copyOf(value);
            return this;
        }

        public Builder statistics(Map<String, Long> value) {
            statistics = Collections.unmodifiableMap(new TreeMap<>(value));
            return this;
        }

        public Builder program(@Nullable ProofProgram value) {
            program = value;
            return this;
        }

        public Solution build() {
            return new Solution(new Builder().plan(plan).optimal(optimal).infeasible(infeasible).lowerBound(lowerBound)
                    .coverageBound(coverageBound).alternatives(alternatives).siteRoles(siteRoles)
                    .convergence(convergence).statistics(statistics).notes(notes).program(program));
        }
    }
}
