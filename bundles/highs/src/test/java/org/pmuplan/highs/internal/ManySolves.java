package org.pmuplan.highs.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Structure;
import org.pmuplan.mip.MipBackend;

/** The program that {@link FreshProcessTest} runs. It solves as often as its argument says, and tells what is left. */
public final class ManySolves {

    private static final int WARM_UP = 50;

    /** The result of glibc's {@code mallinfo2}. */
    @Structure.FieldOrder("counts")
    public static final class Heap extends Structure implements Structure.ByValue {
        private static final int MAPPED_BYTES = 4;
        private static final int USED_BYTES = 7;

        public long[] counts = new long[10];
    }

    private ManySolves() {
    }

    public static void main(String[] arguments) throws InterruptedException {
        MipBackend backend = new HighsBackend();
        if (backend.whyUnusable().isPresent()) {
            System.out.println(backend.whyUnusable().get());
            return;
        }
        System.out.println("optimum=" + backend.solve(Models.ring(7, true), new Control()).bound());
        int count = Integer.parseInt(arguments[0]);
        if (count > 0) {
            solve(backend, WARM_UP);
            long before = nativeBytes();
            solve(backend, count);
            System.out.println("bytes=" + (nativeBytes() - before));
            System.out.println("workers=" + workersLeft());
        }
    }

    /** Every fifth solve is cancelled, since that leaves by another path. */
    private static void solve(MipBackend backend, int count) {
        for (int i = 0; i < count; i++) {
            boolean cancel = i % 5 == 0;
            backend.solve(Models.ring(200, true), new Control() {
                @Override
                public void onSolution(double[] values, double objective) {
                    cancelled = cancel;
                }
            });
        }
    }

    private static long nativeBytes() throws InterruptedException {
        for (int i = 0; i < 3; i++) {
            // JNA frees its memory on a thread of its own, after a collection.
            System.gc();
            Thread.sleep(100);
        }
        Heap heap = (Heap) NativeLibrary.getInstance("c").getFunction("mallinfo2").invoke(Heap.class, new Object[0]);
        return heap.counts[Heap.MAPPED_BYTES] + heap.counts[Heap.USED_BYTES];
    }

    private static int workersLeft() throws InterruptedException {
        int left = 0;
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith(HighsBackend.WORKER)) {
                thread.join(20_000);
                left += thread.isAlive() ? 1 : 0;
            }
        }
        return left;
    }
}
