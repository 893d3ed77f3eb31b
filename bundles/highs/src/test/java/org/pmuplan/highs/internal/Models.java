package org.pmuplan.highs.internal;

import java.util.Arrays;
import java.util.Random;
import org.pmuplan.mip.MipModel;

/** Programs whose answers or difficulty are known. */
final class Models {

    static final double INFINITY = Double.POSITIVE_INFINITY;

    private Models() {
    }

    /** Covers each edge of a ring by one of its ends. An odd ring needs (size + 1) / 2, and half less if relaxed. */
    static MipModel ring(int size, boolean integer) {
        MipModel model = new MipModel();
        for (int i = 0; i < size; i++) {
            model.addColumn(1, 0, 1, integer);
        }
        for (int i = 0; i < size; i++) {
            model.addRow(new int[] {i, (i + 1) % size}, ones(2), 1, INFINITY);
        }
        return model;
    }

    /** A random set cover with five sets for each item. */
    static MipModel cover(int sets, int items, long seed) {
        Random random = new Random(seed);
        MipModel model = new MipModel();
        for (int i = 0; i < sets; i++) {
            model.addColumn(10 + random.nextInt(3), 0, 1, true);
        }
        for (int i = 0; i < items; i++) {
            model.addRow(random.ints(0, sets).distinct().limit(5).toArray(), ones(5), 1, INFINITY);
        }
        return model;
    }

    /** Far beyond what HiGHS proves in the time of a test. */
    static MipModel hard() {
        return cover(400, 3000, 1);
    }

    static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    static double objective(MipModel model, double[] values) {
        var columns = model.columns();
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += columns.get(i).cost() * values[i];
        }
        return sum;
    }

    static boolean covers(MipModel model, double[] values) {
        return model.rows().stream().allMatch(row -> Arrays.stream(row.columns()).anyMatch(i -> values[i] == 1));
    }
}
