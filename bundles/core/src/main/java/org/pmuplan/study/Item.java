package org.pmuplan.study;

import java.util.OptionalDouble;
import org.pmuplan.InputException;
import org.pmuplan.internal.util.Words;

/** One entry in a list of equipment. */
public final class Item {

    private final String text;
    private final double minKv;
    private final String origin;
    private final boolean optional;

    private Item(String text, double minKv, String origin, boolean optional) {
        this.text = text;
        this.minKv = minKv;
        this.origin = origin;
        this.optional = optional;
    }

    /** An id, name, glob, bus number or from-to pair, or {@code all}, {@code highest-kv} or {@code tie-lines}. */
    public static Item of(String text) {
        return new Item(text, Double.NaN, "", false);
    }

    /** All equipment of at least this nominal voltage. */
    public static Item minKv(double kv) {
        if (!(kv >= 0) || Double.isInfinite(kv)) {
            throw new InputException("min-kv must be 0 or more, not " + Words.number(kv));
        }
        return new Item("{min-kv: " + Words.number(kv) + "}", kv, "", false);
    }

    /** The same item, with the place where it was written, such as {@code study.yaml, line 4}, for errors. */
    public Item at(String place) {
        return new Item(text, minKv, place, optional);
    }

    /** The same item, but matching nothing gives a note rather than an error. */
    public Item optional() {
        return new Item(text, minKv, origin, true);
    }

    /** The item as a user writes it. */
    public String text() {
        return text;
    }

    public OptionalDouble minKv() {
        return Double.isNaN(minKv) ? OptionalDouble.empty() : OptionalDouble.of(minKv);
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
        return other instanceof Item item && text.equals(item.text) && optional == item.optional
                && minKv().equals(item.minKv());
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
