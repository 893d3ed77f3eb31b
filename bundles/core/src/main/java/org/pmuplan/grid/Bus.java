package org.pmuplan.grid;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A node of the grid, with one voltage. */
public final class Bus {

    /** The substation index of a fictitious bus. */
    public static final int NO_SUBSTATION = -1;

    private final String id;
    private final @Nullable String name;
    private final List<String> aliases;
    private final List<String> busbars;
    private final @Nullable String computedId;
    private final String voltageLevel;
    private final double nominalKv;
    private final int substation;
    private final boolean injection;
    private final @Nullable String country;
    private final List<String> areas;
    private final @Nullable Position position;
    private final List<Apparatus> apparatus;

    private Bus(Builder builder) {
        id = builder.id;
        name = builder.name;
        aliases = builder.aliases;
        busbars = builder.busbars;
        computedId = builder.computedId;
        voltageLevel = builder.voltageLevel;
        nominalKv = builder.nominalKv;
        substation = builder.substation;
        injection = builder.injection;
        country = builder.country;
        areas = builder.areas;
        position = builder.position;
        apparatus = builder.apparatus;
    }

    /** Starts a fictitious bus at 1 kV, with an injection, alone in its voltage level. */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    public Builder toBuilder() {
        return new Builder(id).name(name).aliases(aliases).voltageLevel(voltageLevel).nominalKv(nominalKv)
                .substation(substation).injection(injection).country(country).areas(areas).position(position)
                .busbars(busbars).computedId(computedId).apparatus(apparatus);
    }

    public String id() {
        return id;
    }

    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** What else stands for this bus: its number, its busbar sections, the buses merged into it, and their names. */
    public List<String> aliases() {
        return aliases;
    }

    /** The ids, which last, of the busbar sections or configured buses that the closed switches join into this bus. */
    public List<String> busbars() {
        return busbars;
    }

    /** Its id or alias that PowSyBl has computed, such as {@code VL_0}. After switching, that may be another bus's. */
    public Optional<String> computedId() {
        return Optional.ofNullable(computedId);
    }

    /** Whether {@link #id()} means the same busbar however the grid is switched. */
    public boolean hasLastingId() {
        return !id.equals(computedId);
    }

    /** For people: the id if it lasts; else the first busbar, or the voltage level, with the id in brackets. */
    public String label() {
        return hasLastingId() ? id : (busbars.isEmpty() ? voltageLevel : busbars.get(0)) + " (" + id + ")";
    }

    public String voltageLevel() {
        return voltageLevel;
    }

    public double nominalKv() {
        return nominalKv;
    }

    /** An index into {@link Grid#substations()}, or {@link #NO_SUBSTATION}. */
    public int substation() {
        return substation;
    }

    /** A fictitious bus holds no device and need not be observed, but takes part in the equations. */
    public boolean isFictitious() {
        return substation == NO_SUBSTATION;
    }

    /** False at a zero-injection bus. */
    public boolean hasInjection() {
        return injection;
    }

    /** The ISO 3166 two-letter code. */
    public Optional<String> country() {
        return Optional.ofNullable(country);
    }

    /** The ids and names of the areas that hold this bus. */
    public List<String> areas() {
        return areas;
    }

    public Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    /** Generators, converters and compensators. The first bus of a voltage level holds those of the whole level. */
    public List<Apparatus> apparatus() {
        return apparatus;
    }

    @Override
    public String toString() {
        return id;
    }

    /** Sets what the getters of the same names return. */
    public static final class Builder {

        private String id;
        private @Nullable String name;
        private List<String> aliases = List.of();
        private List<String> busbars = List.of();
        private @Nullable String computedId;
        private String voltageLevel;
        private double nominalKv = 1;
        private int substation = NO_SUBSTATION;
        private boolean injection = true;
        private @Nullable String country;
        private List<String> areas = List.of();
        private @Nullable Position position;
        private List<Apparatus> apparatus = List.of();

        private Builder(String id) {
            this.id = id;
            voltageLevel = id;
        }

        public Builder id(String value) {
            id = value;
            return this;
        }

        public Builder name(@Nullable String value) {
            name = value;
            return this;
        }

        public Builder aliases(List<String> value) {
            aliases = List.copyOf(value);
            return this;
        }

        public Builder busbars(List<String> value) {
            busbars = List.copyOf(value);
            return this;
        }

        public Builder computedId(@Nullable String value) {
            computedId = value;
            return this;
        }

        public Builder voltageLevel(String value) {
            voltageLevel = value;
            return this;
        }

        public Builder nominalKv(double value) {
            nominalKv = value;
            return this;
        }

        public Builder substation(int value) {
            substation = value;
            return this;
        }

        public Builder injection(boolean value) {
            injection = value;
            return this;
        }

        public Builder country(@Nullable String value) {
            country = value;
            return this;
        }

        public Builder areas(List<String> value) {
            areas = List.copyOf(value);
            return this;
        }

        public Builder position(@Nullable Position value) {
            position = value;
            return this;
        }

        public Builder apparatus(List<Apparatus> value) {
            apparatus = List.copyOf(value);
            return this;
        }

        public Bus build() {
            return new Bus(this);
        }
    }
}
