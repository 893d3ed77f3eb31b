package org.pmuplan.internal.requirement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.pmuplan.feature.Need;
import org.pmuplan.internal.ints.IntList;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.model.Scenario;
import org.pmuplan.internal.model.SiteList;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.rules.Fort;
import org.pmuplan.internal.rules.FortFinder;
import org.pmuplan.internal.rules.Observation;
import org.pmuplan.plan.Site;
import org.pmuplan.study.Monitoring;

/** Where one requirement says, for one scenario, "measure so many of these ends". It leaves out what is excused. */
public final class Demands {

    private final Exemptions exemptions;
    private final StateModel state;
    private final StateRequirement requirement;
    private final Scenario scenario;
    private final Separator.Waivers waivers;
    private final BooleanSupplier timeIsUp;
    private final FortFinder finder;
    private final Consumer<Cut> cuts;
    private final BitSet settled = new BitSet();
    private final IntList available = new IntList();

    Demands(Exemptions exemptions, StateRequirement requirement, Scenario scenario, Separator.Waivers waivers,
            BooleanSupplier timeIsUp, FortFinder finder, Consumer<Cut> cuts) {
        this.exemptions = exemptions;
        state = requirement.state;
        this.requirement = requirement;
        this.scenario = scenario;
        this.waivers = waivers;
        this.timeIsUp = timeIsUp;
        this.finder = finder;
        this.cuts = cuts;
    }

    public Demands in(Scenario other) {
        return new Demands(exemptions, requirement, other, waivers, timeIsUp, finder, cuts);
    }

    public Scenario scenario() {
        return scenario;
    }

    /** The subject needs so many of these ends measured. Existing devices count, and lost ends don't. */
    public void measure(int subject, int[] ends, int count) {
        int[] working = Ints.filter(ends, end -> !Ints.contains(scenario.lostEnds(), end));
        int lacking = count - Ints.filter(working, state::isExisting).length;
        if (lacking > 0 && binds(subject, scenario)) {
            available.clear();
            state.addAvailable(working, available);
            cuts.accept(new Cut(requirement, scenario, new int[] {subject}, false, available.toSortedSet(), lacking,
                    false));
        }
    }

    /** The subject needs the site opened, with a new measurement if it has room for one, in service here or not. */
    public void equip(int subject, int index) {
        if (binds(subject, scenario)) {
            Site site = state.sites().get(index);
            boolean full = site.freeEnds().length == 0;
            int[] members = site.isProhibited() ? Ints.NONE : full ? new int[] {index} : site.freeEnds();
            cuts.accept(new Cut(requirement, scenario, new int[] {subject}, full, members, 1, false));
        }
    }

    /** For a feature's need, whose ends are joint ends. */
    void meet(int subject, Need need) {
        if (binds(subject, scenario)) {
            SiteList sites = state.siteList();
            int[] members = Ints.of(need.members());
            int existing = need.countsSites() ? 0 : Ints.filter(members, sites.existing::measures).length;
            int[] allowed = Ints.filter(members, member -> {
                int site = need.countsSites() ? member : sites.ofFreeEnd(member);
                return site >= 0 && !sites.sites.get(site).isProhibited();
            });
            cuts.accept(new Cut(requirement, scenario, new int[] {subject}, need.countsSites(), allowed,
                    need.count() - existing, false));
        }
    }

    /** A fort around some dark variables, in which those that stay dark pass the test. */
    public Fort fort(Observation seen, int[] seeds, Predicate<int[]> fails) {
        return finder.around(seen, seeds, fails);
    }

    /** A fort in which all of these variables stay dark. */
    public Fort fort(Observation seen, int... seeds) {
        return fort(seen, seeds, dark -> Ints.filter(seeds, seed -> !Ints.contains(dark, seed)).length == 0);
    }

    /** Each of the subjects fails unless an end reaches into the fort; or two ends or sites do, if one may be lost. */
    public void reach(Fort fort, int... subjects) {
        int[] bound = Ints.filter(subjects, subject -> binds(subject, scenario));
        if (!state.scenarios().measurementLosses().isEmpty() && (scenario.isIntact() || scenario.isMeasurementLoss())) {
            reachWithoutAnyOne(fort, subjects);
        }
        List<Scenario> losses = state.scenarios().siteLosses();
        if (bound.length > 0 && !losses.isEmpty()
                && (scenario.isIntact() || scenario.isSiteLoss() && !isKept(fort))) {
            int[] sites = Arrays.stream(observers(fort, state.scenarios().intact())).map(state.siteList()::ofFreeEnd)
                    .sorted().distinct().toArray();
            IntPredicate outlastsEach = subject -> requirement.surviving.get(subject)
                    && Ints.filter(sites, site -> !binds(subject, losses.get(site))).length == 0;
            int[] twice = Ints.filter(bound, outlastsEach);
            if (twice.length > 0) {
                cuts.accept(new Cut(requirement, state.scenarios().intact(), twice, true, sites, 2, true));
                bound = state.siteList().opensWhole() ? Ints.filter(bound, outlastsEach.negate()) : bound;
            }
        }
        if (bound.length > 0) {
            cuts.accept(new Cut(requirement, scenario, bound, false, observers(fort, scenario), 1, true));
        }
    }

    /** Whether the site that has failed sees into the fort with a kept device. One other site is then enough. */
    private boolean isKept(Fort fort) {
        return Arrays.stream(fort.variables())
                .flatMap(variable -> Arrays.stream(state.variables().observingEnds(variable)))
                .anyMatch(state::isExisting);
    }

    /** A cut for each lost end, since the reductions do far more with clauses than with one row that asks for two. */
    private void reachWithoutAnyOne(Fort fort, int[] subjects) {
        int[] ends = Arrays.stream(fort.variables())
                .flatMap(variable -> Arrays.stream(state.variables().observingEnds(variable))).distinct().toArray();
        if (Arrays.stream(ends).anyMatch(state::isExisting)) {
            return;
        }
        int[] jointEnds = observers(fort, state.scenarios().intact());
        int[] outlastingAll = Ints.filter(subjects,
                subject -> requirement.surviving.get(subject) && binds(subject, state.scenarios().intact()));
        for (int end : Ints.filter(ends, state::isAvailable)) {
            Scenario loss = state.scenarios().measurementLosses().get(end);
            int[] bound = Ints.filter(subjects, subject -> binds(subject, loss));
            outlastingAll = Ints.filter(outlastingAll, subject -> binds(subject, loss));
            if (bound.length > 0) {
                cuts.accept(new Cut(requirement, loss, bound, false, Ints.without(jointEnds, state.jointEnd(end)), 1,
                        true));
            }
        }
        // It is implied, but tightens the relaxation.
        if (outlastingAll.length > 0 && state.study().monitoring() == Monitoring.SELECTIVE) {
            cuts.accept(new Cut(requirement, state.scenarios().intact(), outlastingAll, false, jointEnds, 2, true));
        }
    }

    /** Whether a fort's cut on the intact grid says all about the loss of a site. */
    boolean coversSiteLosses() {
        return state.siteList().opensWhole() && exemptions.isEmpty();
    }

    /** Whether the subject must hold here, and the solution at hand has not given it up. */
    public boolean isOpen(int subject) {
        return binds(subject, scenario) && !waivers.waives(requirement, subject);
    }

    /** The demands so far are remedy enough for these subjects. */
    public void settle(int[] subjects) {
        Arrays.stream(subjects).forEach(settled::set);
    }

    /** Whether to make do with few demands. */
    public boolean timeIsUp() {
        return timeIsUp.getAsBoolean();
    }

    StateRequirement requirement() {
        return requirement;
    }

    boolean areFor(Finding finding) {
        return finding.requirement() == requirement && finding.scenario() == scenario;
    }

    boolean awaitsRemedy(int[] subjects) {
        return Ints.filter(subjects, subject -> isOpen(subject) && !settled.get(subject)).length > 0;
    }

    private boolean binds(int subject, Scenario where) {
        return exemptions.binds(requirement, subject, where);
    }

    private int[] observers(Fort fort, Scenario where) {
        available.clear();
        for (int variable : fort.variables()) {
            state.addAvailable(where.observers(variable), available);
        }
        return available.toSortedSet();
    }
}
