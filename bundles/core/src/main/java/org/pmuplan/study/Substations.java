package org.pmuplan.study;

import java.util.List;

/** How buses are grouped into substations. */
public final class Substations {

    /** As the network says. */
    public static final Substations MODEL = new Substations("model", List.of());

    /** By each bus's name, less its last number. */
    public static final Substations BY_NAME = new Substations("by-name", List.of());

    /** Puts the buses that an item matches into the substation with this id, which may be new. */
    public record Assignment(Item buses, String substation) {
    }

    private final String source;
    private final List<Assignment> assignments;

    private Substations(String source, List<Assignment> assignments) {
        this.source = source;
        this.assignments = List.copyOf(assignments);
    }

    /** By a table. A bus that it doesn't list stays where it was. */
    public static Substations mapped(String source, List<Assignment> assignments) {
        return new Substations(source, assignments);
    }

    /** {@code model}, {@code by-name}, or where the table came from. */
    public String source() {
        return source;
    }

    public List<Assignment> assignments() {
        return assignments;
    }
}
