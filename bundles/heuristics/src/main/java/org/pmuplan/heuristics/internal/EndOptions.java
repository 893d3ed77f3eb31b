package org.pmuplan.heuristics.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import org.pmuplan.grid.Grid;
import org.pmuplan.plan.Measure;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.Problem;
import org.pmuplan.study.Monitoring;
import org.pmuplan.study.Repair;

/** The branch ends of the opened sites as options: selective monitoring is a second, smaller covering problem. */
final class EndOptions implements Options {

    private final Problem problem;
    private final Plan complete;

    private EndOptions(Problem problem, Plan complete) {
        this.problem = problem;
        this.complete = complete;
    }

    /** The plan for sites that meet the study: all their ends, or under selective monitoring a greedy choice. */
    static Plan planFor(BitSet sites, Problem problem, Needs needs, SplittableRandom random, Deadline deadline) {
        Plan complete = problem.open(sites);
        if (problem.study().monitoring() == Monitoring.COMPLETE || deadline.isOverdue()) {
            return complete;
        }
        EndOptions options = new EndOptions(problem, complete);
        Cover cover = new Cover(needs, options);
        if (Measure.of(problem.study()).contains(Measure.SORI)) {
            options.keepSori(cover);
        }
        boolean done = new Repairer(cover, Repair.GREEDY, random, deadline).repair(Integer.MAX_VALUE);
        return done ? options.withOneAtEachSite(cover.chosen()) : complete;
    }

    /** A feature may need a site opened for its own sake, and that is to measure something there. */
    private Plan withOneAtEachSite(BitSet chosen) {
        complete.sites().stream().mapToObj(site -> problem.sites().get(site).freeEnds())
                .filter(ends -> ends.length > 0 && Arrays.stream(ends).noneMatch(chosen::get))
                .forEach(ends -> chosen.set(ends[0]));
        return plan(chosen);
    }

    /** Each opened bus keeps its own voltage, and each neighbour's. */
    private void keepSori(Cover cover) {
        Grid grid = problem.grid();
        for (int end : complete.ends().stream().toArray()) {
            int[] atBus = grid.endsAt(grid.busAt(end));
            int[] alike = !problem.conducts(Grid.branchOf(end)) ? atBus : Arrays.stream(atBus)
                    .filter(other -> grid.farBus(other) == grid.farBus(end) && problem.conducts(Grid.branchOf(other)))
                    .toArray();
            boolean given = Arrays.stream(alike).anyMatch(problem::isExisting)
                    || !problem.conducts(Grid.branchOf(end)) && problem.isKnown(grid.busAt(end));
            if (!given) {
                cover.require(alike, 1, false);
            }
        }
    }

    @Override
    public int count() {
        return 2 * problem.grid().branches().size();
    }

    @Override
    public Optional<int[]> helping(Need need) {
        return need.countsSites() ? Optional.empty()
                : Optional.of(Arrays.stream(need.members()).filter(complete::measures).toArray());
    }

    @Override
    public long price(int end) {
        return 1;
    }

    @Override
    public void onChange(int end, boolean chosen) {
        // All ends have one price, so there is nothing to keep up.
    }

    @Override
    public Plan plan(BitSet chosen) {
        return Plan.of(complete.sites(), chosen);
    }
}
