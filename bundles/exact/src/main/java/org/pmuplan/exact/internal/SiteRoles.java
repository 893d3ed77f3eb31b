package org.pmuplan.exact.internal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pmuplan.exact.internal.formulation.PlanColumns;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.plan.Plan;
import org.pmuplan.plan.SiteRole;

/**
 * Tells which sites all optimal plans agree on. It asks for the optimal plan that differs from the first in the most
 * sites not yet seen to differ, until that plan differs in none: a few solves settle thousands of sites.
 */
final class SiteRoles {

    private SiteRoles() {
    }

    /** Rows that open the sites of every optimal plan, and close those of none, in a plan with these columns. */
    static List<Row> agreed(OptimalFace face, PlanColumns choices) {
        List<SiteRole> roles = of(face);
        return IntStream.range(0, roles.size()).filter(site -> choices.site(site) != PlanColumns.NONE
                && (roles.get(site) == SiteRole.EVERY || roles.get(site) == SiteRole.NONE))
                .mapToObj(site -> Row.fixing(choices.site(site), roles.get(site) == SiteRole.EVERY)).toList();
    }

    static List<SiteRole> of(OptimalFace face) {
        PlanColumns choices = face.formulation.choices();
        int count = face.master.model.sites().size();
        BitSet varying = new BitSet();
        int before;
        OptimalFace.Found found;
        do {
            before = varying.cardinality();
            Linear agreement = new Linear();
            for (int site = varying.nextClearBit(0); site < count; site = varying.nextClearBit(site + 1)) {
                if (choices.site(site) != PlanColumns.NONE) {
                    agreement.add(choices.site(site), face.first.opens(site) ? 1 : -1);
                }
            }
            found = face.find(agreement, List.of(), face.first);
            BitSet differing = found.plan().map(Plan::sites).orElse(face.first.sites());
            differing.xor(face.first.sites());
            varying.or(differing);
        } while (varying.cardinality() > before && found.proven());
        boolean settled = found.proven();
        return IntStream.range(0, count).mapToObj(site -> varying.get(site) ? SiteRole.SOME
                : !settled && choices.site(site) != PlanColumns.NONE ? SiteRole.UNDECIDED
                : face.first.opens(site) ? SiteRole.EVERY : SiteRole.NONE).toList();
    }
}
