package org.pmuplan.cli.internal;

import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pmuplan.solver.Monitor;
import org.pmuplan.solver.Progress;

/** One line on a terminal, redrawn while a long read or solve runs and wiped at its end. */
final class ProgressLine implements Monitor, AutoCloseable {

    private static final long QUIET_MILLIS = 700;
    private static final long REDRAW_MILLIS = 250;
    /** A line that wraps cannot be drawn over. */
    private static final int WIDEST = 79;

    private final PrintStream terminal;
    private final BooleanSupplier stopAsked;
    private final Supplier<String> otherWork;
    private final long startNanos = System.nanoTime();
    private volatile @Nullable Progress latest;
    private @Nullable Timer timer;
    private int drawnWidth;

    /** @param otherWork says what is being done; nothing during a solve */
    ProgressLine(PrintStream terminal, BooleanSupplier stopAsked, Supplier<String> otherWork) {
        this.otherWork = otherWork;
        this.terminal = terminal;
        this.stopAsked = stopAsked;
    }

    synchronized void start() {
        timer = new Timer("pmuplan-progress", true);
        timer.schedule(new TimerTask() {
            @Override
            public void run() {
                redraw();
            }
        }, QUIET_MILLIS, REDRAW_MILLIS);
    }

    @Override
    public boolean cancelled() {
        return stopAsked.getAsBoolean();
    }

    @Override
    public void onProgress(Progress progress) {
        latest = progress;
    }

    private synchronized void redraw() {
        if (timer != null) {
            String work = otherWork.get();
            draw((System.nanoTime() - startNanos) / 1_000_000_000 + " s: " + (!work.isEmpty() ? work
                    : state() + (cancelled() ? " (stopping)" : " (Ctrl-C takes the best so far)")));
        }
    }

    private String state() {
        Progress progress = latest;
        return progress == null ? "solving" : ProgressWords.of(progress);
    }

    private void draw(String whole) {
        String text = whole.substring(0, Math.min(whole.length(), WIDEST));
        terminal.print("\r" + text + " ".repeat(Math.max(0, drawnWidth - text.length())) + "\r");
        terminal.flush();
        drawnWidth = text.length();
    }

    @Override
    public synchronized void close() {
        if (timer != null) {
            timer.cancel();
            timer = null;
            if (drawnWidth > 0) {
                draw("");
            }
        }
    }
}
