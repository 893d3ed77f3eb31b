package org.pmuplan.study;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One entry in a list of equipment. */
public final class Item {

    private final @Nullable String name;
    private final Conditions conditions;
    private final String origin;
    private final boolean optional;
    private final @Nullable String by;
    private final @Nullable String before;

    private Item(@Nullable String name, Conditions conditions, String origin, boolean optional, @Nullable String by,
            @Nullable String before) {
        this.name = name;
        this.conditions = conditions;
        this.origin = origin;
        this.optional = optional;
        this.by = by;
        this.before = before;
    }

    /** An id, name, glob, bus number or from-to pair, or {@code all}, {@code highest-kv} or {@code tie-lines}. */
    public static Item of(String text) {
        return new Item(text, Conditions.NONE, "", false, null, null);
    }

    /** All equipment that meets these conditions. */
    public static Item matching(Conditions conditions) {
        return new Item(conditions.isEmpty() ? "all" : null, conditions, "", false, null, null);
    }

    /** All equipment of at least this nominal voltage. */
    public static Item minKv(double kv) {
        return matching(Conditions.NONE.withMinKv(kv));
    }

    /** What this item names, as far as it meets these conditions, which replace any others. */
    public Item where(Conditions others) {
        return new Item(name == null && others.isEmpty() ? "all" : name, others, origin, optional, by, before);
    }

    /** The same item, with the place where it was written, such as {@code study.yaml, line 4}, for errors. */
    public Item at(String place) {
        return new Item(name, conditions, place, optional, by, before);
    }

    /** The same item, but matching nothing gives a note rather than an error. */
    public Item optional() {
        return new Item(name, conditions, origin, true, by, before);
    }

    /** The same item of a requirement's list, due by the end of this step rather than of the last. */
    public Item by(String step) {
        return new Item(name, conditions, origin, optional, step.strip(), before);
    }

    /** The same item of {@code prohibited}, for sites that may be opened from this step on. */
    public Item before(String step) {
        return new Item(name, conditions, origin, optional, by, step.strip());
    }

    public Optional<String> by() {
        return Optional.ofNullable(by);
    }

    public Optional<String> before() {
        return Optional.ofNullable(before);
    }

    /** The item as a user writes it, without its date. */
    public String text() {
        return name == null ? "{" + conditions + "}"
                : conditions.isEmpty() ? name : "{name: " + name + ", " + conditions + "}";
    }

    /** Empty where conditions alone pick the equipment. */
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    public Conditions conditions() {
        return conditions;
    }

    public OptionalDouble minKv() {
        return conditions.minKv();
    }

    /** Empty for an item that was not read from a file. */
    public String origin() {
        return origin;
    }

    public boolean isOptional() {
        return optional;
    }

    /** Items are equal wherever they were written. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Item item && Objects.equals(name, item.name) && optional == item.optional
                && conditions.equals(item.conditions) && Objects.equals(by, item.by)
                && Objects.equals(before, item.before);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, conditions);
    }

    @Override
    public String toString() {
        return text();
    }
}
