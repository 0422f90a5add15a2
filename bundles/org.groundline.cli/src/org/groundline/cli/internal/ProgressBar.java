package org.groundline.cli.internal;

import java.util.function.Consumer;
import org.groundline.processing.Progress;

/** A bar that redraws one line of a terminal, and clears it when closed. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int CELLS = 40;
    private static final int LINE = 70;
    private static final double SECONDS_BEFORE_GUESSING = 3;

    private final Consumer<String> terminal;
    private final long began = System.nanoTime();
    private int shownPermille = -1;

    ProgressBar(Consumer<String> terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void report(double fraction) {
        int permille = (int) (1000 * Math.clamp(fraction, 0, 1));
        if (permille > shownPermille) {
            shownPermille = permille;
            int full = permille * CELLS / 1000;
            String line =
                    "[" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " + permille / 10 + " %" + left(fraction);
            terminal.accept("\r" + line + " ".repeat(Math.max(0, LINE - line.length())));
        }
    }

    @Override
    public synchronized void close() {
        if (shownPermille >= 0) {
            terminal.accept("\r" + " ".repeat(LINE) + "\r");
        }
    }

    private String left(double fraction) {
        double spent = (System.nanoTime() - began) / 1e9;
        if (spent < SECONDS_BEFORE_GUESSING || fraction < 0.1) {
            return "";
        }
        long seconds = Math.round(spent * (1 - fraction) / fraction);
        return ", " + (seconds < 120 ? seconds + " s" : seconds / 60 + " min") + " left";
    }
}
