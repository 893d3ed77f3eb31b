package org.pmuplan.verification.internal.algebra;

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
        SparseRow moved = row.row().renumbered(unknown -> positions[unknown]);
        PackedRow packed = new PackedRow(moved.unknowns().length);
        for (int i = 0; i < moved.unknowns().length; i++) {
            packed.append(moved.unknowns()[i], moved.factor(i).getReal() * row.weight(),
                    moved.factor(i).getImaginary() * row.weight());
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
