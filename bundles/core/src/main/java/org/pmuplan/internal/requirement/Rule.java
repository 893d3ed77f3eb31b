package org.pmuplan.internal.requirement;

import java.util.Optional;
import org.pmuplan.study.Selection;

/**
 * What a study asks under one key, by one date.
 *
 * @param items none for a rule on the whole grid
 * @param by empty for what is due at the end
 */
public record Rule(String key, Selection items, Optional<String> by) {

    /** In place of a key, for plain observation. */
    public static final String OBSERVED = "observed";

    /** The rule, as one state has to meet it. */
    public record InState(Rule rule, StateRequirement requirement) {
    }

    public static Rule of(String key) {
        return new Rule(key, Selection.NONE, Optional.empty());
    }
}
