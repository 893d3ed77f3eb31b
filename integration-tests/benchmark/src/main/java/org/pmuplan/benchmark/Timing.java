package org.pmuplan.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * The median time of some work, with its last answer.
 *
 * @param peakMegabytes the sum of the heap pools' peaks, which includes the network and garbage
 */
record Timing<T>(double seconds, T answer, long peakMegabytes) {

    private static final int MOST_RUNS = 15;
    private static final double ENOUGH_SECONDS = 5;

    /** Repeats the work up to fifteen times, but starts no run after five seconds. */
    static <T> Timing<T> of(Supplier<T> work) {
        System.gc();
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP).toList();
        pools.forEach(MemoryPoolMXBean::resetPeakUsage);
        List<Double> times = new ArrayList<>();
        long peak = 0;
        T answer;
        do {
            long began = System.nanoTime();
            answer = work.get();
            times.add((System.nanoTime() - began) / 1e9);
            if (times.size() == 1) {
                peak = pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
            }
        } while (times.size() < MOST_RUNS && times.stream().mapToDouble(time -> time).sum() < ENOUGH_SECONDS);
        return new Timing<>(median(times), answer, peak >> 20);
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }

    static String figure(double value) {
        int decimals = value >= 100 ? 0 : value >= 10 ? 1 : value >= 1 ? 2 : value >= 0.1 ? 3 : 4;
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
