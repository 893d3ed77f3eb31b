package org.pmuplan.internal.programme;

import java.util.BitSet;
import org.pmuplan.internal.problem.Model;
import org.pmuplan.study.Step;

/**
 * A step that is still to plan.
 *
 * @param model its grid, with the rules that are due at its end
 * @param openable the sites that its grid has, and that are neither prohibited nor still closed
 */
public record Period(Step step, Model model, BitSet openable) {

    public boolean mayOpen(int site) {
        return openable.get(site);
    }

    public boolean mayMeasure(int end) {
        int site = model.siteOfFreeEnd(end);
        return site >= 0 && mayOpen(site) && model.hasBay(end);
    }

    Period with(Step limits) {
        return new Period(limits, model, openable);
    }

    Period with(Model other) {
        return new Period(step, other, openable);
    }
}
