package org.pmuplan.study;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pmuplan.InputException;
import org.pmuplan.internal.text.Amounts;
import org.pmuplan.internal.text.Words;

/** The price list, in any one currency. The defaults are in units of one relay. */
public final class Costs {

    private final Builder values;

    private Costs(Builder values) {
        this.values = values;
    }

    public static Costs defaults() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return values.copy();
    }

    /** The price of opening a substation. */
    public double outage() {
        return values.outage;
    }

    /** The price of the data concentrator that comes with a substation's first device. */
    public double concentrator() {
        return values.concentrator;
    }

    /** The price of a dual-use line relay, which has one channel. */
    public double relay() {
        return values.relay;
    }

    public List<PmuModel> pmus() {
        return values.pmus;
    }

    public DeviceKinds devices() {
        return values.devices;
    }

    /** Outage prices of single substations, in place of {@link #outage()}. */
    public List<Valued> substations() {
        return values.substations;
    }

    /** Further prices, which the bill shows by their names. */
    public List<CostLine> lines() {
        return values.lines;
    }

    /** The names of those of the {@link #lines()} that come only with a substation's first device. */
    public Set<String> firstDeviceLines() {
        return values.firstDeviceLines;
    }

    /** Sets what the getters of the same names return. */
    public static final class Builder {

        private double outage = 20;
        private double concentrator = 4;
        private double relay = 1;
        private List<PmuModel> pmus = List.of(PmuModel.of(5, 6));
        private DeviceKinds devices = DeviceKinds.ANY;
        private List<Valued> substations = List.of();
        private List<CostLine> lines = List.of();
        private Set<String> firstDeviceLines = Set.of();

        private Builder() {
        }

        public Builder outage(double value) {
            outage = Amounts.checked("the outage price", value);
            return this;
        }

        public Builder concentrator(double value) {
            concentrator = Amounts.checked("the concentrator price", value);
            return this;
        }

        public Builder relay(double value) {
            relay = Amounts.checked("the relay price", value);
            return this;
        }

        public Builder pmus(List<PmuModel> value) {
            pmus = List.copyOf(value);
            return this;
        }

        public Builder devices(DeviceKinds value) {
            devices = value;
            return this;
        }

        public Builder substations(List<Valued> value) {
            substations = List.copyOf(value);
            return this;
        }

        public Builder lines(List<CostLine> value) {
            Set<String> names = new HashSet<>(List.of("outage", "concentrator", "pmu", "relay"));
            for (CostLine line : value) {
                if (!names.add(Words.normalise(line.name()))) {
                    throw new InputException("costs: there is a price named '" + line.name() + "' already");
                }
            }
            lines = value.stream().sorted(Comparator.comparing(CostLine::per)).toList();
            return firstDeviceLines(firstDeviceLines.stream().filter(this::isPerSubstation)
                    .collect(Collectors.toSet()));
        }

        /** Set the lines first. */
        public Builder firstDeviceLines(Set<String> names) {
            for (String name : names) {
                if (!isPerSubstation(name)) {
                    throw new InputException("costs: '" + name + "' is to come with a first device, but is no cost line"
                            + " of a substation");
                }
            }
            firstDeviceLines = Set.copyOf(names);
            return this;
        }

        private boolean isPerSubstation(String name) {
            return lines.stream().anyMatch(line -> line.name().equals(name) && line.per() == CostLine.Per.SUBSTATION);
        }

        public Costs build() {
            if (devices == DeviceKinds.PMUS && pmus.isEmpty()) {
                throw new InputException("costs: devices is pmus, but the list of pmus is empty");
            }
            return new Costs(copy());
        }

        private Builder copy() {
            return new Builder().outage(outage).concentrator(concentrator).relay(relay).pmus(pmus).devices(devices)
                    .substations(substations).lines(lines).firstDeviceLines(firstDeviceLines);
        }
    }
}
