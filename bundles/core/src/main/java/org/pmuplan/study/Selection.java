package org.pmuplan.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A list of equipment: all that any of its items matches. */
public record Selection(List<Item> items) {

    public static final Selection NONE = new Selection(List.of());

    public Selection {
        items = List.copyOf(items);
    }

    /** See {@link Item#of}. */
    public static Selection of(String... items) {
        return new Selection(Arrays.stream(items).map(Item::of).toList());
    }

    public static Selection of(Item item) {
        return new Selection(List.of(item));
    }

    public Selection and(Selection other) {
        return new Selection(Stream.concat(items.stream(), other.items.stream()).toList());
    }

    /** Those of its items that pass the test. */
    public Selection where(Predicate<Item> test) {
        return new Selection(items.stream().filter(test).toList());
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }
}
