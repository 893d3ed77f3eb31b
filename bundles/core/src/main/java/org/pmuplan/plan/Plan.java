package org.pmuplan.plan;

import java.util.BitSet;

/** The sites to open and the new measurements to install, by their indices in a {@link Problem}. */
public final class Plan {

    public static final Plan EMPTY = of(new BitSet(), new BitSet());

    private final BitSet sites;
    private final BitSet ends;

    private Plan(BitSet sites, BitSet ends) {
        this.sites = sites;
        this.ends = ends;
    }

    /** Each end must be one of the {@link Site#freeEnds()} of an opened site. */
    public static Plan of(BitSet sites, BitSet ends) {
        return new Plan((BitSet) sites.clone(), (BitSet) ends.clone());
    }

    /** A copy. */
    public BitSet sites() {
        return (BitSet) sites.clone();
    }

    /** A copy. */
    public BitSet ends() {
        return (BitSet) ends.clone();
    }

    /** All that either opens and measures. */
    public Plan and(Plan other) {
        Plan both = of(sites, ends);
        both.sites.or(other.sites);
        both.ends.or(other.ends);
        return both;
    }

    public int siteCount() {
        return sites.cardinality();
    }

    public boolean opens(int site) {
        return sites.get(site);
    }

    public boolean measures(int end) {
        return ends.get(end);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Plan plan && sites.equals(plan.sites) && ends.equals(plan.ends);
    }

    @Override
    public int hashCode() {
        return 31 * sites.hashCode() + ends.hashCode();
    }

    @Override
    public String toString() {
        return "sites " + sites + ", ends " + ends;
    }
}
