package org.pmuplan.study;

import java.util.List;

/** The part of the network that a study is about. A bus is inside when it passes every test that is set. */
public final class Scope {

    public static final Scope ALL = new Scope(0, Selection.NONE, Selection.NONE);

    private final double minKv;
    private final Selection countries;
    private final Selection areas;

    private Scope(double minKv, Selection countries, Selection areas) {
        this.minKv = minKv;
        this.countries = countries;
        this.areas = areas;
    }

    public Scope withMinKv(double kv) {
        return new Scope(Item.minKv(kv).minKv().orElseThrow(), countries, areas);
    }

    /** Two-letter ISO 3166 codes. */
    public Scope withCountries(Selection codes) {
        return new Scope(minKv, codes, areas);
    }

    /** Ids or names of IIDM areas. */
    public Scope withAreas(Selection ids) {
        return new Scope(minKv, countries, ids);
    }

    /** Zero where all voltages are inside. */
    public double minKv() {
        return minKv;
    }

    public Selection countries() {
        return countries;
    }

    public Selection areas() {
        return areas;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Scope scope && Double.compare(minKv, scope.minKv) == 0
                && countries.equals(scope.countries) && areas.equals(scope.areas);
    }

    @Override
    public int hashCode() {
        return List.of(minKv, countries, areas).hashCode();
    }
}
