package org.pmuplan.verification.internal.algebra;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * Solves rows of length one, of any rank, and tells which unknowns they determine. The Java libraries that reveal
 * rank are dense, and the sparse ones need full rank; a damped factorisation needs neither.
 */
public final class LeastSquares {
    /** Singular values below this count as zero. Rounding leaves ones of about 1e-16 where there should be none. */
    private static final double DAMPING = 1e-12;
    /** An unknown is free when a change of about one, which no row sees, moves it by more than this. */
    private static final double LARGEST_DRIFT = 1e-8;
    private static final int PROBES = 3;

    private final int unknowns;
    private final List<WeightedRow> rows;
    private final Runnable checkpoint;
    private final DampedQr factors;

    /** Calls {@code checkpoint} often, so that it can end the work by throwing. */
    public LeastSquares(int unknowns, List<WeightedRow> rows, Runnable checkpoint) {
        this.unknowns = unknowns;
        this.rows = rows;
        this.checkpoint = checkpoint;
        factors = new DampedQr(unknowns, rows, DAMPING, checkpoint);
    }

    public Complex[] solution() {
        return factors.solution();
    }

    /** The nearest vector at which every row is zero. */
    public Complex[] nearestRoot(Complex[] vector) {
        return factors.unseenPart(vector);
    }

    /** Twice the damping doubles the determinant once for each singular value far below it. */
    public int rank() {
        double doublings = new DampedQr(unknowns, rows, 2 * DAMPING, checkpoint).log2Determinant()
                - factors.log2Determinant();
        return unknowns - (int) Math.round(doublings);
    }

    /** The unknowns that the rows don't determine: those that random vectors of the null space move. */
    public BitSet free() {
        Random random = new Random(0);
        BitSet free = new BitSet();
        for (int probe = 0; probe < PROBES; probe++) {
            Complex[] drift = factors.unseenPart(
                    Stream.generate(() -> randomPhasor(random)).limit(unknowns).toArray(Complex[]::new));
            for (int unknown = 0; unknown < unknowns; unknown++) {
                if (!(drift[unknown].abs() <= LARGEST_DRIFT)) {
                    free.set(unknown);
                }
            }
        }
        return free;
    }

    /** Of length one. */
    public static Complex randomPhasor(Random random) {
        return ComplexUtils.polar2Complex(1, 2 * Math.PI * random.nextDouble());
    }
}
