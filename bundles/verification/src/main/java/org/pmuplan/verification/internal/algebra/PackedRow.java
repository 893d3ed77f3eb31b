package org.pmuplan.verification.internal.algebra;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;

/** A sparse row in plain arrays, by ascending column, with its right-hand side. */
final class PackedRow {
    final int[] columns;
    final double[] real;
    final double[] imaginary;
    int size;
    Complex value = Complex.ZERO;

    PackedRow(int capacity) {
        columns = new int[capacity];
        real = new double[capacity];
        imaginary = new double[capacity];
    }

    static PackedRow of(WeightedRow row, int[] positions) {
        SortedMap<Integer, Complex> moved = new TreeMap<>();
        row.row().terms().forEach((unknown, factor) -> moved.put(positions[unknown], factor.multiply(row.weight())));
        PackedRow packed = new PackedRow(moved.size());
        for (Map.Entry<Integer, Complex> term : moved.entrySet()) {
            packed.append(term.getKey(), term.getValue().getReal(), term.getValue().getImaginary());
        }
        packed.value = row.value().multiply(row.weight());
        return packed;
    }

    /** Leaves out an exact zero. */
    void append(int column, double re, double im) {
        if (re != 0 || im != 0) {
            columns[size] = column;
            real[size] = re;
            imaginary[size++] = im;
        }
    }

    Complex entry(int index) {
        return new Complex(real[index], imaginary[index]);
    }

    int lastColumn() {
        return size == 0 ? -1 : columns[size - 1];
    }
}
