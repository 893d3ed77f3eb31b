package org.pmuplan.internal.planner;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pmuplan.internal.keys.StudyKeys;
import org.pmuplan.internal.planner.ProgrammeSolver.Least;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.internal.programme.Timeline;
import org.pmuplan.internal.requirement.Fault;
import org.pmuplan.internal.requirement.Rule;
import org.pmuplan.internal.requirement.StateRequirement;
import org.pmuplan.internal.runtime.Log;
import org.pmuplan.internal.text.Words;
import org.pmuplan.internal.units.Units;
import org.pmuplan.plan.Basis;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Unmet;
import org.pmuplan.solver.SolveControl;
import org.pmuplan.study.Step;

/**
 * Tells why no programme meets the deadlines. It goes through the steps in turn. Where one falls short, it finds the
 * least money or crews that would do, and goes on as if the step had them.
 */
final class Shortfalls {

    final List<Unmet> unmet = new ArrayList<>();
    private final ProgrammeSolver solver;
    private final SolveControl control;
    private Timeline timeline;
    private Basis basis = Basis.EXACT;

    Shortfalls(Timeline given, ProgrammeSolver solver, SolveControl control) {
        this.solver = solver;
        this.control = control;
        timeline = given;
        int period = 0;
        while (period < given.size() && mend(period)) {
            period++;
        }
        if (unmet.isEmpty()) {
            unmet.add(Unmet.of(StudyKeys.STEPS, "", "no programme meets the deadlines within the limits of the steps;"
                    + " the time ran out before the step at fault was found"));
        }
    }

    Basis basis() {
        return basis;
    }

    /** Returns whether the period is now known to have enough. */
    private boolean mend(int period) {
        Step step = timeline.get(period).step();
        Least money = least(period, step.withMaxCost(null), Measure.COST);
        long most = timeline.mostSpent(period).orElse(Long.MAX_VALUE);
        if (money.found().filter(found -> found <= most).isPresent()) {
            return true;
        }
        if (!money.infeasible() && money.bound().units() <= most) {
            return false;
        }
        List<String> remedies = new ArrayList<>();
        Step enough = null;
        if (money.found().isPresent()) {
            enough = step.withMaxCost(ownMoney(period, money.found().get()));
            remedies.add(moneyWords(period, money));
        }
        if (step.maxSites().isPresent()) {
            Step anyCrews = step.withMaxSites(null);
            Least crews = least(period, anyCrews, Measure.SITES);
            if (crews.found().isPresent()) {
                enough = enough == null ? step.withMaxSites(crews.found().get().intValue()) : enough;
                remedies.add(crewWords(crews));
            } else if (enough == null) {
                enough = withBoth(period, anyCrews.withMaxCost(null), remedies);
            }
        }
        report(period, remedies);
        timeline = enough == null ? timeline : timeline.withLimits(period, enough);
        return enough != null;
    }

    /** The fewest crews that any money makes do with, and then the least money for these. */
    private @Nullable Step withBoth(int period, Step unlimited, List<String> remedies) {
        Least crews = least(period, unlimited, Measure.SITES);
        if (crews.found().isEmpty()) {
            return null;
        }
        Step staffed = unlimited.withMaxSites(crews.found().get().intValue());
        int sites = Math.max(staffed.maxSites().orElseThrow(), timeline.get(period).step().maxSites().orElseThrow());
        Least money = least(period, staffed.withMaxSites(sites), Measure.COST);
        money.found().ifPresent(any -> remedies.add(crewWords(crews) + " together with " + moneyWords(period, money)));
        return money.found().map(found -> staffed.withMaxSites(sites).withMaxCost(ownMoney(period, found)))
                .orElse(null);
    }

    private Least least(int period, Step limits, Measure measure) {
        Log.phase(Shortfalls.class, "finding the least {} for {}", Words.of(measure), limits);
        Least least = solver.least(timeline.withLimits(period, limits).first(period + 1), measure, control);
        basis = basis.and(least.bound().basis());
        return least;
    }

    /** The step's {@code max-cost} that makes so many units with what carries over. */
    private double ownMoney(int period, long units) {
        BigDecimal exact = timeline.model().amount(Measure.COST, units).subtract(timeline.moneyBefore(period));
        double nearest = Math.max(0, exact.doubleValue());
        return Units.decimal(nearest).compareTo(exact) < 0 ? Math.nextUp(nearest) : nearest;
    }

    private String moneyWords(int period, Least least) {
        long found = least.found().orElseThrow();
        return "max-cost " + Words.number(ownMoney(period, found)) + (least.bound().units() == found ? ""
                : " (not proven least; nothing below " + Words.number(ownMoney(period, least.bound().units()))
                + " would do)");
    }

    private static String crewWords(Least least) {
        long found = least.found().orElseThrow();
        return "max-sites " + found + (least.bound().units() == found ? ""
                : " (not proven least; nothing below " + least.bound().units() + " would do)");
    }

    private void report(int period, List<String> remedies) {
        Step step = timeline.get(period).step();
        List<String> limits = new ArrayList<>();
        step.maxCost().ifPresent(most -> limits.add("max-cost " + Words.number(most)));
        step.maxSites().ifPresent(most -> limits.add("max-sites " + most));
        String whole = Planner.limits(timeline.model());
        String within = remedies.isEmpty() && !control.shouldStop() ? "the study's " + whole
                : "its " + Words.list(limits) + (whole.isEmpty() ? "" : ", and the study's " + whole);
        String remedy = remedies.isEmpty() ? "" : "; " + (unmet.isEmpty() ? "" : "once the earlier steps have enough, ")
                + "the least that would do is " + String.join(", or else ", remedies);
        List<String> keys = rulesAtStake(period);
        for (String key : keys) {
            List<String> others = keys.stream().filter(other -> !other.equals(key)).map(Shortfalls::rule).toList();
            unmet.add(new Fault(key, step.name(), "step " + step + " cannot meet " + rule(key) + (others.isEmpty() ? ""
                    : ", with " + Words.list(others) + ",") + " within " + within + remedy));
        }
    }

    private static String rule(String key) {
        return key.equals(Rule.OBSERVED) ? "the rule that every bus is observed" : key;
    }

    /** The keys that fall due in the period and take a new device; on a new grid, all that are due. */
    private List<String> rulesAtStake(int period) {
        Model model = timeline.get(period).model();
        Set<StateRequirement> earlier = period == 0 ? Set.of()
                : Set.copyOf(timeline.get(period - 1).model().requirements());
        Set<StateRequirement> failing = model.assess(Plan.EMPTY).failing();
        List<String> keys = model.era().rules().stream().filter(each -> failing.contains(each.requirement())
                && !earlier.contains(each.requirement())).map(each -> each.rule().key()).distinct().toList();
        return keys.isEmpty() ? List.of("its deadlines") : keys;
    }
}
