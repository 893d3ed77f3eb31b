package org.pmuplan.verification.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;

/** Against a dense singular value decomposition of the same rows, written out in real numbers. */
class LeastSquaresTest {
    private static final Runnable GO_ON = () -> { };
    private static final double ZERO = 1e-10;

    @Test
    void agreesWithADenseDecompositionAtAnyRank() {
        int deficient = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            int unknowns = 2 + random.nextInt(14);
            List<WeightedRow> rows = randomRows(random, unknowns);
            RealMatrix inverse = pseudoInverse(dense(rows, unknowns));
            RealMatrix seen = inverse.multiply(dense(rows, unknowns));
            double[] expected = inverse.operate(values(rows));

            LeastSquares solver = new LeastSquares(unknowns, rows, GO_ON);
            DampedQr factors = new DampedQr(unknowns, rows, 1e-8, GO_ON);

            assertThat(solver.rank()).as("seed %d", seed).isEqualTo(Math.round(seen.getTrace() / 2));
            deficient += solver.rank() < unknowns ? 1 : 0;
            for (int i = 0; i < unknowns; i++) {
                boolean free = seen.getEntry(2 * i, 2 * i) < 1 - ZERO;
                assertThat(solver.free().get(i)).as("seed %d, unknown %d", seed, i).isEqualTo(free);
                if (!free) {
                    Complex miss = solver.solution()[i].subtract(new Complex(expected[2 * i], expected[2 * i + 1]));
                    assertThat(miss.abs()).as("seed %d, unknown %d", seed, i).isLessThan(1e-7);
                    assertThat(factors.deviation(i)).isCloseTo(inverse.getRowVector(2 * i).getNorm(), within(1e-6));
                }
            }
        }
        assertThat(deficient).isBetween(40, 160);
    }

    @Test
    void projectsOnTheRootsOfTheRows() {
        List<WeightedRow> equal = List.of(WeightedRow.normalised(SparseRow.of(0).minus(SparseRow.of(1)), Complex.ZERO));

        Complex[] root = new LeastSquares(3, equal, GO_ON)
                .nearestRoot(new Complex[] {new Complex(1), new Complex(3), Complex.I});

        assertThat(root).usingElementComparator((a, b) -> Complex.equals(a, b, 1e-12) ? 0 : 1)
                .containsExactly(new Complex(2), new Complex(2), Complex.I);
    }

    /** Some rows are combinations of earlier ones, which their pattern doesn't show. */
    private static List<WeightedRow> randomRows(Random random, int unknowns) {
        List<WeightedRow> rows = new ArrayList<>();
        for (int count = 1 + random.nextInt(3 * unknowns); rows.size() < count;) {
            boolean dependent = rows.size() > 1 && random.nextInt(4) == 0;
            SparseRow row = SparseRow.ZERO;
            for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
                SparseRow part = dependent ? rows.get(random.nextInt(rows.size())).row()
                        : SparseRow.of(random.nextInt(unknowns));
                row = row.plus(part.times(LeastSquares.randomPhasor(random).multiply(0.5 + random.nextDouble())));
            }
            rows.add(WeightedRow.normalised(row, Complex.ZERO));
        }
        Complex[] state = new Complex[unknowns];
        Arrays.setAll(state, i -> LeastSquares.randomPhasor(random));
        return rows.stream().map(row -> WeightedRow.normalised(row.row(),
                row.row().at(state).add(LeastSquares.randomPhasor(random).multiply(1e-3)))).toList();
    }

    private static RealMatrix dense(List<WeightedRow> rows, int unknowns) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(2 * rows.size(), 2 * unknowns);
        for (int i = 0; i < rows.size(); i++) {
            SparseRow row = rows.get(i).row().times(new Complex(rows.get(i).weight()));
            for (int term = 0; term < row.unknowns().length; term++) {
                Complex a = row.factor(term);
                matrix.setSubMatrix(new double[][] {{a.getReal(), -a.getImaginary()}, {a.getImaginary(), a.getReal()}},
                        2 * i, 2 * row.unknowns()[term]);
            }
        }
        return matrix;
    }

    private static double[] values(List<WeightedRow> rows) {
        return rows.stream().map(row -> row.value().multiply(row.weight()))
                .flatMapToDouble(value -> Arrays.stream(new double[] {value.getReal(), value.getImaginary()}))
                .toArray();
    }

    private static RealMatrix pseudoInverse(RealMatrix matrix) {
        SingularValueDecomposition svd = new SingularValueDecomposition(matrix);
        double[] inverted = Arrays.stream(svd.getSingularValues()).map(s -> s > ZERO ? 1 / s : 0).toArray();
        return svd.getV().multiply(MatrixUtils.createRealDiagonalMatrix(inverted)).multiply(svd.getUT());
    }
}
