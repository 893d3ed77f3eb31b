package org.pmuplan.grid;

/**
 * Equipment by which a study can pick a substation, whether it is switched on or off.
 *
 * @param megawatts a generator's rating, or its output where it is not {@code rated}; else zero
 */
public record Apparatus(Kind kind, EnergySource source, double megawatts, boolean rated) {

    /** Others may be added. */
    public enum Kind { GENERATOR, HVDC, FACTS }

    /** For what is no generator. */
    public static Apparatus of(Kind kind) {
        return new Apparatus(kind, EnergySource.OTHER, 0, true);
    }
}
