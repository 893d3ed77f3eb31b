package org.pmuplan.internal.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.model.Equations;
import org.pmuplan.internal.model.Model;
import org.pmuplan.internal.model.Tap;
import org.pmuplan.internal.util.IntList;
import org.pmuplan.internal.util.Ints;
import org.pmuplan.plan.Plan;
import org.pmuplan.study.Survive;

/** What one plan makes known, on the intact grid and after a failure. Not safe for use by several threads. */
public final class Observation {

    private final Model model;
    private final Plan plan;
    private final Sightings sightings;
    private final Deduction deduction;
    private final BitSet dark;
    private final IntPredicate direct;

    public Observation(Model model, Plan plan) {
        this.model = model;
        this.plan = plan;
        sightings = new Sightings(model, plan);
        direct = sightings::isDirect;
        deduction = new Deduction(model);
        IntList seeds = new IntList();
        for (int variable = 0; variable < model.variables().count(); variable++) {
            if (!sightings.isDirect(variable)) {
                seeds.add(variable);
            }
        }
        dark = Ints.toBitSet(deduction.dark(direct, seeds.toArray(), model.equations()));
    }

    public Sightings sightings() {
        return sightings;
    }

    public boolean isDark(int variable) {
        return dark.get(variable);
    }

    /** The unknown variables of the intact grid, in ascending order. */
    public int[] dark() {
        return Ints.of(dark);
    }

    public boolean canEstimate(Tap tap) {
        int unknown = 0;
        for (int variable : tap.variables()) {
            unknown += dark.get(variable) ? 1 : 0;
        }
        return tap.variables().length > 0 && unknown <= 1;
    }

    /** The failures that the study wants this plan to survive. */
    public List<Failure> failures() {
        List<Failure> failures = new ArrayList<>();
        if (model.study().survive() == Survive.SITE_LOSS) {
            plan.sites().stream().forEach(site -> failures.add(new Failure(Failure.Kind.SITE, site)));
            for (int pmu = 0; pmu < model.existing().pmus().size(); pmu++) {
                failures.add(new Failure(Failure.Kind.PMU, pmu));
            }
        } else if (model.study().survive() == Survive.LINE_LOSS) {
            for (int branch = 0; branch < model.grid().branches().size(); branch++) {
                if (model.conducts(branch)) {
                    failures.add(new Failure(Failure.Kind.LINE, branch));
                }
            }
        }
        return failures;
    }

    /** The variables that are known on the intact grid, but not after this failure. */
    public int[] blindedBy(Failure failure) {
        return switch (failure.kind()) {
            case NONE -> blindedByLosing(Ints.NONE);
            case SITE -> blindedByLosing(model.sites().get(failure.index()).freeEnds());
            case PMU -> blindedByLosing(model.existing().pmus().get(failure.index()).soleEnds());
            case LINE -> blindedByOutage(failure.index());
        };
    }

    /** The variables that would go dark without those of these ends that are measured. */
    public int[] blindedByLosing(int[] ends) {
        IntList removed = new IntList();
        IntList seeds = new IntList();
        for (int end : ends) {
            if (sightings.isMeasured(end)) {
                sightings.remove(end, seeds::add);
                removed.add(end);
            }
        }
        int[] blinded = newlyDark(seeds, model.equations());
        while (!removed.isEmpty()) {
            sightings.add(removed.removeLast());
        }
        return blinded;
    }

    /** Whether a variable is unknown after the failure or loss that was last asked about. */
    public boolean isDarkAfterwards(int variable) {
        return deduction.inRegion(variable) ? deduction.isDark(variable) : dark.get(variable);
    }

    /** Whether a variable is given directly after the failure or loss that was last asked about. */
    public boolean isDirectAfterwards(int variable) {
        return sightings.isDirect(variable) && !deduction.inRegion(variable);
    }

    private int[] blindedByOutage(int branch) {
        Grid grid = model.grid();
        Equations equations = model.equations().without(branch);
        IntList seeds = new IntList();
        seeds.add(grid.busAt(2 * branch));
        seeds.add(grid.farBus(2 * branch));
        for (int equation : equations.altered()) {
            seeds.addAll(equations.variables(equation));
        }
        sightings.setInService(branch, false);
        int[] blinded = newlyDark(seeds, equations);
        sightings.setInService(branch, true);
        return blinded;
    }

    private int[] newlyDark(IntList seeds, Equations equations) {
        IntList blinded = new IntList();
        for (int variable : deduction.dark(direct, seeds.toArray(), equations)) {
            if (!dark.get(variable)) {
                blinded.add(variable);
            }
        }
        return blinded.toSortedSet();
    }
}
