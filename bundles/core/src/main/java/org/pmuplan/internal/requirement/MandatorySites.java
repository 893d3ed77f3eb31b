package org.pmuplan.internal.requirement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.pmuplan.internal.ints.Ints;
import org.pmuplan.internal.model.StateModel;
import org.pmuplan.internal.rules.Observation;
import org.pmuplan.plan.Site;

/** Sites that are equipped already, or are opened and get a measurement. The subjects are the sites. */
public final class MandatorySites extends StateRequirement {

    MandatorySites(StateModel state, BitSet sites) {
        super(state);
        subjects.or(sites);
    }

    private int[] unequipped() {
        return Ints.filter(subjects(), site -> !state.siteList().isEquipped(site));
    }

    @Override
    protected void findViolations(Observation seen, Consumer<Violation> found) {
        for (int index : unequipped()) {
            Site site = state.sites().get(index);
            boolean open = seen.plan().opens(index);
            int[] ends = site.freeEnds();
            if (!open || ends.length > 0 && Arrays.stream(ends).noneMatch(seen.plan()::measures)) {
                found.accept(new Violation(causes -> new Fault("mandatory", site.id(), site + " is mandatory, but "
                        + (site.isProhibited() ? "also prohibited" : open ? "gets no measurement" : "not opened")),
                        demands -> demands.equip(index, index), index));
            }
        }
    }

    @Override
    protected boolean listDemands(Demands demands) {
        Arrays.stream(unequipped()).forEach(site -> demands.equip(site, site));
        return true;
    }

    @Override
    public String describe(int site) {
        return "mandatory " + state.sites().get(site).id();
    }

    @Override
    public boolean allowsMoving(int end) {
        return !subjects.get(state.siteOfEnd(end));
    }
}
