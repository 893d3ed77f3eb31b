package org.pmuplan.grid;

/**
 * The part of a substation that has one nominal voltage. It tells a {@link Bay} whose voltage level has a new id.
 *
 * @param substation its id
 * @param kv zero where it is not known
 */
public record Yard(String substation, double kv) {
}
