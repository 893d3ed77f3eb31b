package org.pmuplan.study;

/** How transformers are told from lines. */
public enum Transformers {
    /** As the network says. */
    MODEL,
    /** By a change of nominal voltage. Substations become the groups that these transformers join. */
    VOLTAGE_CHANGE
}
