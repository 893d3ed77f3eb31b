package org.pmuplan.heuristics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pmuplan.internal.model.Demand;
import org.pmuplan.internal.model.Model;
import org.pmuplan.internal.rules.Sightings;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Site;
import org.pmuplan.study.Survive;

/**
 * A study as a list of {@link Need}s, which counters can track. Equations, failures, depths and taps have too many
 * needs to list, so those are learnt from the plans that break them. The list only grows.
 */
final class Needs {

    private final Model model;
    private final List<Need> list = new ArrayList<>();
    private @Nullable Judge judge;

    private Needs(Model model) {
        this.model = model;
        List<Demand> demands = model.requirements().demands();
        for (int index = 0; index < demands.size(); index++) {
            Demand demand = demands.get(index);
            int missing = demand.need() - (int) Arrays.stream(demand.ends()).filter(model::isExisting).count();
            if (missing > 0 && !model.excused().hasDemand(index)) {
                list.add(new Need(available(demand.ends()), missing, true));
            }
        }
        for (Site site : model.sites()) {
            if (site.isMandatory() && !site.isProhibited() && site.freeEnds().length > 0) {
                list.add(new Need(site.freeEnds(), 1, true));
            }
        }
    }

    /** The whole study, with these buses to observe on the intact grid. */
    static Needs of(Model model, BitSet buses) {
        Needs needs = new Needs(model);
        boolean allListed = model.study().survive() == Survive.NONE && model.study().depth().isEmpty()
                && model.requirements().taps().isEmpty();
        for (int bus : unseen(model, buses)) {
            if (model.equations().holding(bus).length == 0) {
                needs.learn(model.variables().observingEnds(bus));
            } else {
                allListed = false;
            }
        }
        needs.judge = allListed ? null : new Judge(model, buses, needs::learn);
        return needs;
    }

    /** The direct measurements, and each real bus observed directly where a site can. Nothing else of the study. */
    static Needs withoutEquations(Model model) {
        Needs needs = new Needs(model);
        BitSet real = new BitSet();
        for (int bus = 0; bus < model.grid().buses().size(); bus++) {
            real.set(bus, model.siteOf(bus) >= 0);
        }
        for (int bus : unseen(model, real)) {
            if (needs.available(model.variables().observingEnds(bus)).length > 0) {
                needs.learn(model.variables().observingEnds(bus));
            }
        }
        return needs;
    }

    private static int[] unseen(Model model, BitSet buses) {
        Sightings existing = new Sightings(model, Plan.EMPTY);
        return buses.stream().filter(bus -> !existing.isDirect(bus)).toArray();
    }

    private void learn(int[] ends) {
        list.add(new Need(available(ends), 1, false));
    }

    private int[] available(int[] ends) {
        return Arrays.stream(ends).filter(end -> model.siteOfFreeEnd(end) >= 0
                && !model.sites().get(model.siteOfFreeEnd(end)).isProhibited()).toArray();
    }

    int size() {
        return list.size();
    }

    Need get(int index) {
        return list.get(index);
    }

    /** Whether a plan that meets the listed needs is sure to meet the study. */
    boolean areAllListed() {
        return judge == null;
    }

    /**
     * Whether a plan that meets the listed needs meets the study. If not, the list gains needs that the plan breaks,
     * unless the deadline is overdue.
     */
    boolean confirm(Plan plan, Deadline deadline) {
        return judge == null || judge.approves(plan, deadline);
    }
}
