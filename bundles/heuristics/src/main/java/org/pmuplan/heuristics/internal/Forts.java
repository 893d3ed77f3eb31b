package org.pmuplan.heuristics.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.pmuplan.internal.model.Equations;
import org.pmuplan.internal.model.Model;
import org.pmuplan.internal.rules.Deduction;
import org.pmuplan.internal.util.IntList;
import org.pmuplan.internal.util.Ints;
import org.pmuplan.internal.util.Marks;

/** Finds forts: small sets of variables that cause a fault even when all others are given directly. */
final class Forts {

    /** A broken requirement, which more unknown variables never mend. */
    interface Fault {
        boolean arises(int[] unknown, IntPredicate isUnknown);
    }

    /** A large fort is left larger than it must be: making it minimal takes the square of its size. */
    private static final int MOST_KEPT = 30;

    private final Model model;
    private final Deduction deduction;
    private final IntList ball = new IntList();
    private final Marks inBall;
    private final Marks withheld;

    Forts(Model model) {
        this.model = model;
        deduction = new Deduction(model);
        inBall = new Marks(model.variables().count());
        withheld = new Marks(model.variables().count());
    }

    /**
     * A fort of eligible variables that are linked to the seeds; empty if there is none. The search doubles a ball
     * around the seeds, so a small fort is found cheaply even in a grid that is all dark.
     */
    int[] near(int[] seeds, IntPredicate eligible, Equations equations, Fault fault) {
        ball.clear();
        inBall.clear();
        enter(seeds, eligible);
        int next = 0;
        for (int size = 1; next < ball.size(); size = 2 * ball.size()) {
            while (next < ball.size() && ball.size() < size) {
                enterNeighbours(ball.get(next++), eligible, equations);
            }
            int[] variables = ball.toArray();
            int[] cause = cause(variables, equations, fault);
            if (cause.length > 0) {
                return shrink(cause, equations, fault);
            }
        }
        return Ints.NONE;
    }

    /** The variables that the last search reached. */
    int[] searched() {
        return ball.toArray();
    }

    private void enterNeighbours(int variable, IntPredicate eligible, Equations equations) {
        for (int equation : equations.holding(variable)) {
            enter(equations.variables(equation), eligible);
        }
        // Dark groups and islands run along branches.
        if (model.variables().isVoltage(variable)) {
            int[] neighbours = model.grid().endsAt(variable);
            Arrays.setAll(neighbours, i -> model.grid().farBus(neighbours[i]));
            enter(neighbours, eligible);
        }
    }

    private void enter(int[] variables, IntPredicate eligible) {
        for (int variable : variables) {
            if (eligible.test(variable) && inBall.add(variable)) {
                ball.add(variable);
            }
        }
    }

    /** Leaves variables out from the far end, in bites that grow while the fault stays, and shrink when it goes. */
    private int[] shrink(int[] variables, Equations equations, Fault fault) {
        int[] fort = variables;
        int kept = 0;
        int bite = 1;
        while (kept < Math.min(fort.length, MOST_KEPT) && fort.length > 1) {
            int end = fort.length - kept;
            int start = Math.max(0, end - bite);
            int[] rest = Arrays.copyOf(fort, start + kept);
            System.arraycopy(fort, end, rest, start, kept);
            int[] smaller = cause(rest, equations, fault);
            if (smaller.length > 0) {
                fort = smaller;
                bite = 2 * (end - start);
            } else if (end - start > 1) {
                bite = (end - start) / 2;
            } else {
                kept++;
            }
        }
        return fort;
    }

    /** Empty unless these variables cause the fault; then only those that stay unknown, where these are enough. */
    private int[] cause(int[] variables, Equations equations, Fault fault) {
        int[] unknown = unknownAmong(variables, equations);
        if (!fault.arises(unknown, deduction::isDark)) {
            return Ints.NONE;
        }
        if (unknown.length == variables.length) {
            return variables;
        }
        int[] inOrder = Arrays.stream(variables).filter(deduction::isDark).toArray();
        return fault.arises(unknownAmong(inOrder, equations), deduction::isDark) ? inOrder : variables;
    }

    private int[] unknownAmong(int[] variables, Equations equations) {
        withheld.clear();
        for (int variable : variables) {
            withheld.add(variable);
        }
        return deduction.dark(variable -> !withheld.has(variable), variables, equations);
    }
}
