package org.pmuplan.verification.internal.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.complex.Complex;

/** A linear combination of complex unknowns. Immutable. */
public final class SparseRow {
    public static final SparseRow ZERO = new SparseRow(new int[0], new Complex[0]);

    private final int[] unknowns;
    private final Complex[] factors;

    private SparseRow(int[] unknowns, Complex[] factors) {
        this.unknowns = unknowns;
        this.factors = factors;
    }

    /** One unknown, by itself. */
    public static SparseRow of(int unknown) {
        return new SparseRow(new int[] {unknown}, new Complex[] {Complex.ONE});
    }

    public SparseRow plus(SparseRow other) {
        SortedMap<Integer, Complex> sum = new TreeMap<>();
        for (SparseRow row : List.of(this, other)) {
            for (int i = 0; i < row.unknowns.length; i++) {
                sum.merge(row.unknowns[i], row.factors[i], Complex::add);
            }
        }
        return new SparseRow(sum.keySet().stream().mapToInt(unknown -> unknown).toArray(),
                sum.values().toArray(Complex[]::new));
    }

    public SparseRow minus(SparseRow other) {
        return plus(other.times(Complex.ONE.negate()));
    }

    public SparseRow times(Complex factor) {
        return new SparseRow(unknowns, Arrays.stream(factors).map(own -> own.multiply(factor)).toArray(Complex[]::new));
    }

    /** With other numbers for its unknowns, and without those that get a negative one. */
    public SparseRow renumbered(IntUnaryOperator number) {
        int[] numbers = new int[unknowns.length];
        Complex[] kept = new Complex[unknowns.length];
        int size = 0;
        for (int i = 0; i < unknowns.length; i++) {
            int own = number.applyAsInt(unknowns[i]);
            if (own >= 0) {
                int place = size++;
                for (; place > 0 && numbers[place - 1] > own; place--) {
                    numbers[place] = numbers[place - 1];
                    kept[place] = kept[place - 1];
                }
                numbers[place] = own;
                kept[place] = factors[i];
            }
        }
        return new SparseRow(Arrays.copyOf(numbers, size), Arrays.copyOf(kept, size));
    }

    /** Those that take part, ascending. Don't change the array. */
    public int[] unknowns() {
        return unknowns;
    }

    /** Of the unknown at this position. */
    public Complex factor(int position) {
        return factors[position];
    }

    public double norm() {
        return Math.sqrt(Arrays.stream(factors).mapToDouble(factor -> factor.abs() * factor.abs()).sum());
    }

    public Complex at(Complex[] values) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < unknowns.length; i++) {
            sum = sum.add(factors[i].multiply(values[unknowns[i]]));
        }
        return sum;
    }
}
