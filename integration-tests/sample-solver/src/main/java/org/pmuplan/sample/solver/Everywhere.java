package org.pmuplan.sample.solver;

import java.util.BitSet;
import org.osgi.service.component.annotations.Component;
import org.pmuplan.plan.Problem;
import org.pmuplan.solver.Solution;
import org.pmuplan.solver.SolveControl;
import org.pmuplan.solver.Solver;

/** Opens every site that is allowed. */
@Component(property = Solver.NAME_PROPERTY + "=everywhere")
public final class Everywhere implements Solver {

    @Override
    public String name() {
        return "everywhere";
    }

    @Override
    public Solution solve(Problem problem, SolveControl control) {
        BitSet sites = new BitSet();
        for (int site = 0; site < problem.sites().size(); site++) {
            sites.set(site, !problem.sites().get(site).isProhibited());
        }
        return Solution.builder().plan(problem.open(sites)).build();
    }
}
