package org.pmuplan.plan;

/** Which of the optimal plans open a site. */
public enum SiteRole {
    EVERY,
    SOME,
    NONE,
    /** The time ran out before this site was settled. */
    UNDECIDED
}
