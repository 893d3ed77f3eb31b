package org.pmuplan.heuristics.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.pmuplan.grid.Grid;
import org.pmuplan.internal.model.Equations;
import org.pmuplan.internal.model.Model;
import org.pmuplan.internal.model.Tap;
import org.pmuplan.internal.rules.DarkGroups;
import org.pmuplan.internal.rules.Failure;
import org.pmuplan.internal.rules.Observation;
import org.pmuplan.internal.util.IntList;
import org.pmuplan.internal.util.Ints;
import org.pmuplan.internal.util.Marks;
import org.pmuplan.plan.Plan;

/** Applies the observability rules to a plan, and turns each fault into ends of which one must be measured. */
final class Judge {

    /** Searching large areas again and again would make a verdict on a dark grid quadratic. */
    private static final int LARGEST_SEARCHED_TWICE = 64;

    private final Model model;
    private final BitSet required;
    private final Consumer<int[]> lessons;
    private final int depth;
    private final Forts forts;
    private final DarkGroups groups;
    private final Marks spent;

    Judge(Model model, BitSet required, Consumer<int[]> lessons) {
        this.model = model;
        this.required = required;
        this.lessons = lessons;
        depth = model.study().depth().orElse(-1);
        forts = new Forts(model);
        groups = new DarkGroups(model.grid());
        spent = new Marks(model.variables().count());
    }

    /** False also where the deadline cuts the verdict short. */
    boolean approves(Plan plan, Deadline deadline) {
        Observation observation = new Observation(model, plan);
        Scene intact = new Scene(observation, Failure.NONE, observation::isDark);
        boolean valid = examine(intact, observation.dark(), deadline);
        valid &= examineTaps(intact);
        if (!valid) {
            // Where much is dark, each failure would cost a walk over most of the grid.
            return false;
        }
        for (Failure failure : observation.failures()) {
            if (deadline.isOverdue()) {
                return false;
            }
            int[] blinded = observation.blindedBy(failure);
            valid &= blinded.length == 0
                    || examine(new Scene(observation, failure, observation::isDarkAfterwards), blinded, deadline);
        }
        return valid;
    }

    /** Teaches forts that don't overlap: that bounds the work, and the next verdict finds what is left. */
    private boolean examine(Scene scene, int[] dark, Deadline deadline) {
        int[] faulty = faultyBuses(scene.failure, dark, scene.dark);
        if (faulty.length == 0) {
            return true;
        }
        Equations equations = model.equations().without(scene.failure.lostBranch());
        Forts.Fault fault = (unknown, isUnknown) -> faultyBuses(scene.failure, unknown, isUnknown).length > 0;
        spent.clear();
        teachOne(scene, new int[] {faulty[0]}, equations, fault);
        for (int bus : faulty) {
            while (!spent.has(bus) && !deadline.isOverdue()) {
                int[] fort = forts.near(new int[] {bus}, each -> !spent.has(each) && scene.dark.test(each), equations,
                        fault);
                if (fort.length > 0) {
                    teach(fort, scene.failure);
                }
                int[] searched = forts.searched();
                if (fort.length == 0 || searched.length > LARGEST_SEARCHED_TWICE) {
                    Arrays.stream(searched).forEach(spent::add);
                }
            }
        }
        return false;
    }

    private boolean examineTaps(Scene intact) {
        boolean valid = true;
        List<Tap> taps = model.requirements().taps();
        for (int index = 0; index < taps.size(); index++) {
            if (!model.excused().hasTap(index) && !intact.plan.canEstimate(taps.get(index))) {
                int[] variables = taps.get(index).variables();
                teachOne(intact, variables, model.equations(),
                        (unknown, isUnknown) -> Arrays.stream(variables).filter(isUnknown).count() > 1);
                valid = false;
            }
        }
        return valid;
    }

    private void teachOne(Scene scene, int[] seeds, Equations equations, Forts.Fault fault) {
        int[] fort = forts.near(seeds, scene.dark, equations, fault);
        if (fort.length == 0) {
            // Some rules can't build on a deduced variable as on a measured one, so the fort may hold such variables.
            fort = forts.near(seeds, variable -> !isDirect(variable, scene), equations, fault);
        }
        if (fort.length == 0) {
            throw new IllegalStateException("a fault has no cause among the unmeasured variables");
        }
        teach(fort, scene.failure);
    }

    private void teach(int[] fort, Failure failure) {
        IntList ends = new IntList();
        for (int variable : fort) {
            spent.add(variable);
            ends.addAll(observingEnds(variable, failure));
        }
        lessons.accept(ends.toSortedSet());
    }

    /** The buses that may not be dark, and those of the dark groups that are too large. */
    private int[] faultyBuses(Failure failure, int[] dark, IntPredicate isDark) {
        boolean intact = failure.kind() == Failure.Kind.NONE;
        IntList faulty = new IntList();
        for (int variable : dark) {
            if (intact ? required.get(variable)
                    : model.requirements().mustSurvive(variable) && !model.excused().hasBus(variable, failure)) {
                faulty.add(variable);
            }
        }
        if (depth >= 0 && (intact || model.requirements().allSurvive())) {
            for (int[] group : groups.around(dark, isDark)) {
                for (int i = 0; group.length > depth && i < group.length; i++) {
                    if (!model.excused().isDeep(group[i], failure)) {
                        faulty.add(group[i]);
                    }
                }
            }
        }
        return faulty.toArray();
    }

    private boolean isDirect(int variable, Scene scene) {
        return model.variables().isVoltage(variable) && model.isKnown(variable)
                || Arrays.stream(observingEnds(variable, scene.failure)).anyMatch(scene.plan.sightings()::isMeasured);
    }

    private int[] observingEnds(int variable, Failure failure) {
        IntList working = new IntList();
        for (int end : model.variables().observingEnds(variable)) {
            boolean lost = switch (failure.kind()) {
                case NONE -> false;
                case SITE -> model.siteOfFreeEnd(end) == failure.index();
                case PMU -> Ints.contains(model.existing().pmus().get(failure.index()).soleEnds(), end);
                case LINE -> Grid.branchOf(end) == failure.index() && model.grid().farBus(end) == variable;
            };
            if (!lost) {
                working.add(end);
            }
        }
        return working.toArray();
    }

    /** A plan after a failure, with the variables that are then unknown. */
    private record Scene(Observation plan, Failure failure, IntPredicate dark) {
    }
}
