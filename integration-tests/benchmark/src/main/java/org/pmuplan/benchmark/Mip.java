package org.pmuplan.benchmark;

import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.pmuplan.mip.MipBackend;
import org.pmuplan.mip.MipModel;
import org.pmuplan.mip.MipResult;

/** A baseline's program, on the product's own backend and with its default options. */
final class Mip {

    private static final MipBackend BACKEND = ServiceLoader.load(MipBackend.class).findFirst().orElseThrow();

    private final MipModel model = new MipModel();

    int binary(double cost) {
        return model.addColumn(cost, 0, 1, true);
    }

    int whole(double cost) {
        return model.addColumn(cost, 0, Double.POSITIVE_INFINITY, true);
    }

    int fraction(double cost) {
        return model.addColumn(cost, 0, 1, false);
    }

    static Map<Integer, Double> sum() {
        return new TreeMap<>();
    }

    void atLeast(Map<Integer, Double> terms, double need) {
        model.addRow(terms.keySet().stream().mapToInt(column -> column).toArray(),
                terms.values().stream().mapToDouble(weight -> weight).toArray(), need, Double.POSITIVE_INFINITY);
    }

    void implies(int column, int consequence) {
        atLeast(new TreeMap<>(Map.of(column, -1.0, consequence, 1.0)), 0);
    }

    MipResult solve(long deadline) {
        return BACKEND.solve(model, () -> Math.max(0, (deadline - System.nanoTime()) / 1e9));
    }
}
