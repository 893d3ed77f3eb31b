package org.pmuplan.internal.requirement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.pmuplan.internal.model.Model;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.rules.Fort;
import org.pmuplan.internal.rules.FortFinder;
import org.pmuplan.internal.rules.Observation;
import org.pmuplan.internal.rules.Scenario;
import org.pmuplan.internal.util.IntList;
import org.pmuplan.internal.util.Ints;
import org.pmuplan.plan.Site;
import org.pmuplan.study.Monitoring;

/** Where one requirement says, for one scenario, "measure so many of these bays". It leaves out what is excused. */
public final class Demands {

    private final Model model;
    private final StateModel state;
    private final Requirement requirement;
    private final Scenario scenario;
    private final Separator.Waivers waivers;
    private final BooleanSupplier hurry;
    private final FortFinder finder;
    private final Consumer<Cut> cuts;
    private final BitSet settled = new BitSet();
    private final IntList available = new IntList();

    Demands(Model model, Requirement requirement, Scenario scenario, Separator.Waivers waivers, BooleanSupplier hurry,
            FortFinder finder, Consumer<Cut> cuts) {
        this.model = model;
        state = requirement.state;
        this.requirement = requirement;
        this.scenario = scenario;
        this.waivers = waivers;
        this.hurry = hurry;
        this.finder = finder;
        this.cuts = cuts;
    }

    public Demands in(Scenario other) {
        return new Demands(model, requirement, other, waivers, hurry, finder, cuts);
    }

    public Scenario scenario() {
        return scenario;
    }

    /** The subject needs so many of these bays measured. Existing devices count, and lost bays don't. */
    public void measure(int subject, int[] bays, int count) {
        int[] working = Ints.filter(bays, bay -> !Ints.contains(scenario.lostBays(), bay));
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
            Site site = model.sites().get(index);
            boolean full = site.freeEnds().length == 0;
            int[] members = site.isProhibited() ? Ints.NONE : full ? new int[] {index} : site.freeEnds();
            cuts.accept(new Cut(requirement, scenario, new int[] {subject}, full, members, 1, false));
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

    /** Each of the subjects fails unless a bay reaches into the fort; or two bays or sites do, if one may be lost. */
    public void reach(Fort fort, int... subjects) {
        int[] bound = Ints.filter(subjects, subject -> binds(subject, scenario));
        if (!state.scenarios().measurementLosses().isEmpty() && (scenario.isIntact() || scenario.isMeasurementLoss())) {
            reachWithoutAnyOne(fort, subjects);
        }
        List<Scenario> losses = state.scenarios().siteLosses();
        if (bound.length > 0 && !losses.isEmpty() && (scenario.isIntact() || scenario.isSiteLoss())) {
            int[] sites = Arrays.stream(observers(fort, state.scenarios().intact())).map(model::siteOfFreeEnd).sorted()
                    .distinct().toArray();
            IntPredicate outlastsEach = subject -> requirement.surviving.get(subject)
                    && Ints.filter(sites, site -> !binds(subject, losses.get(site))).length == 0;
            int[] twice = Ints.filter(bound, outlastsEach);
            if (twice.length > 0) {
                cuts.accept(new Cut(requirement, state.scenarios().intact(), twice, true, sites, 2, true));
                bound = model.study().monitoring() == Monitoring.COMPLETE ? Ints.filter(bound, outlastsEach.negate())
                        : bound;
            }
        }
        if (bound.length > 0) {
            cuts.accept(new Cut(requirement, scenario, bound, false, observers(fort, scenario), 1, true));
        }
    }

    /** A cut for each lost bay, since the reductions do far more with clauses than with one row that asks for two. */
    private void reachWithoutAnyOne(Fort fort, int[] subjects) {
        int[] ends = Arrays.stream(fort.variables())
                .flatMap(variable -> Arrays.stream(state.variables().observingEnds(variable))).distinct().toArray();
        if (Arrays.stream(ends).anyMatch(state::isExisting)) {
            return;
        }
        int[] bays = observers(fort, state.scenarios().intact());
        int[] outlastingAll = Ints.filter(subjects,
                subject -> requirement.surviving.get(subject) && binds(subject, state.scenarios().intact()));
        for (int end : Ints.filter(ends, state::isAvailable)) {
            Scenario loss = state.scenarios().measurementLosses().get(end);
            int[] bound = Ints.filter(subjects, subject -> binds(subject, loss));
            outlastingAll = Ints.filter(outlastingAll, subject -> binds(subject, loss));
            if (bound.length > 0) {
                cuts.accept(new Cut(requirement, loss, bound, false, Ints.without(bays, state.bay(end)), 1, true));
            }
        }
        // It is implied, but tightens the relaxation.
        if (outlastingAll.length > 0 && model.study().monitoring() == Monitoring.SELECTIVE) {
            cuts.accept(new Cut(requirement, state.scenarios().intact(), outlastingAll, false, bays, 2, true));
        }
    }

    /** Whether a fort's cut on the intact grid says all about the loss of a site. */
    boolean coversSiteLosses() {
        return model.study().monitoring() == Monitoring.COMPLETE && model.exemptions().isEmpty();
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
    public boolean inHurry() {
        return hurry.getAsBoolean();
    }

    Requirement requirement() {
        return requirement;
    }

    boolean areFor(Finding finding) {
        return finding.requirement() == requirement && finding.scenario() == scenario;
    }

    boolean awaitsRemedy(int[] subjects) {
        return Ints.filter(subjects, subject -> isOpen(subject) && !settled.get(subject)).length > 0;
    }

    private boolean binds(int subject, Scenario where) {
        return model.exemptions().binds(requirement, subject, where);
    }

    private int[] observers(Fort fort, Scenario where) {
        available.clear();
        for (int variable : fort.variables()) {
            state.addAvailable(where.observers(variable), available);
        }
        return available.toSortedSet();
    }
}
