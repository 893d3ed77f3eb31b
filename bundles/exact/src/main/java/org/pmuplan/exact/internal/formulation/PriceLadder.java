package org.pmuplan.exact.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pmuplan.exact.internal.program.Linear;
import org.pmuplan.exact.internal.program.Program;
import org.pmuplan.exact.internal.program.Row;
import org.pmuplan.internal.ints.Ints;

/** A price that rises with the new measurements. Each rung is a column, which needs the one before and makes room. */
final class PriceLadder {

    private record Rung(int column, int capacity, long rise) {
    }

    private final List<Rung> rungs = new ArrayList<>();

    /**
     * @param counts the numbers of measurements that can occur, ascending
     * @param lowest the column of the first rung, or {@link PlanColumns#NONE} for a new one
     */
    PriceLadder(Program program, int[] counts, IntToLongFunction priceOf, int lowest, Supplier<String> name) {
        long before = 0;
        for (int count : counts) {
            long price = priceOf.applyAsLong(count);
            int last = rungs.size() - 1;
            if (last >= 0 && price == before) {
                rungs.set(last, new Rung(rungs.get(last).column(), count, rungs.get(last).rise()));
                continue;
            }
            int column = last < 0 && lowest != PlanColumns.NONE ? lowest : program.addColumn(0, name);
            if (last >= 0) {
                program.add(Row.implication(column, rungs.get(last).column()), name);
            }
            rungs.add(new Rung(column, count, price - before));
            before = price;
        }
    }

    /** All the sums of one or more of these numbers, ascending. */
    static int[] sums(IntStream parts) {
        BitSet sums = new BitSet();
        parts.forEach(part -> {
            Arrays.stream(Ints.of(sums)).forEach(sum -> sums.set(sum + part));
            sums.set(part);
        });
        return Ints.of(sums);
    }

    void addPricesTo(Linear cost) {
        rungs.forEach(rung -> cost.add(rung.column(), rung.rise()));
    }

    /** Adds the room that the chosen rungs make. */
    Row.Sum addRoomTo(Row.Sum spare) {
        int before = 0;
        for (Rung rung : rungs) {
            spare.add(rung.column(), rung.capacity() - before);
            before = rung.capacity();
        }
        return spare;
    }

    /** The column of the lowest rung with room for so many. */
    int holding(int count) {
        return rungs.stream().filter(rung -> rung.capacity() >= count).findFirst().orElseThrow().column();
    }
}
