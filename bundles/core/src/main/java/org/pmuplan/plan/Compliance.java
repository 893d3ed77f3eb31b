package org.pmuplan.plan;

import org.osgi.annotation.versioning.ProviderType;
import org.pmuplan.study.Selection;

/** How far one rule is met at the end of one step of a programme. A rule is a key's items of one date. */
@ProviderType
public interface Compliance {

    /** The study key, or {@code observed} for plain observation. */
    String requirement();

    /** Such as "by 2027" or "before 2029". */
    String date();

    /** As they are written; none for a rule on the whole grid. */
    Selection items();

    /** Whether the rule must hold in this step. */
    boolean isDue();

    /** The sites, buses or branches that it is about, in this step's grid. */
    int subjects();

    /** How many of them meet it, in every state. */
    int met();
}
