package org.pmuplan.verification.internal.algebra;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;

/** A linear combination of complex unknowns. Immutable. */
public final class Row {
    public static final Row ZERO = new Row(new TreeMap<>());

    private final SortedMap<Integer, Complex> terms;

    private Row(SortedMap<Integer, Complex> terms) {
        this.terms = Collections.unmodifiableSortedMap(terms);
    }

    /** One unknown, by itself. */
    public static Row of(int unknown) {
        return new Row(new TreeMap<>(Map.of(unknown, Complex.ONE)));
    }

    public Row plus(Row other) {
        SortedMap<Integer, Complex> sum = new TreeMap<>(terms);
        other.terms.forEach((unknown, factor) -> sum.merge(unknown, factor, Complex::add));
        return new Row(sum);
    }

    public Row minus(Row other) {
        return plus(other.times(Complex.ONE.negate()));
    }

    public Row times(Complex factor) {
        SortedMap<Integer, Complex> product = new TreeMap<>(terms);
        product.replaceAll((unknown, own) -> own.multiply(factor));
        return new Row(product);
    }

    /** The factor of each unknown that takes part. */
    public SortedMap<Integer, Complex> terms() {
        return terms;
    }

    public double norm() {
        return Math.sqrt(terms.values().stream().mapToDouble(factor -> factor.abs() * factor.abs()).sum());
    }

    public Complex at(Complex[] values) {
        Complex sum = Complex.ZERO;
        for (Map.Entry<Integer, Complex> term : terms.entrySet()) {
            sum = sum.add(term.getValue().multiply(values[term.getKey()]));
        }
        return sum;
    }
}
