package org.pmuplan.grid;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place that is opened as a whole. */
public final class Substation {

    private final String id;
    private final @Nullable String name;

    private Substation(String id, @Nullable String name) {
        this.id = id;
        this.name = name;
    }

    public static Substation of(String id) {
        return new Substation(id, null);
    }

    public Substation withName(@Nullable String newName) {
        return new Substation(id, newName);
    }

    public String id() {
        return id;
    }

    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    @Override
    public String toString() {
        return id;
    }
}
