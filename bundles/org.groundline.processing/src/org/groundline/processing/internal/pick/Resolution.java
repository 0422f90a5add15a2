package org.groundline.processing.internal.pick;

import org.groundline.processing.Series;

/** The size of one count of the digitiser, as far as the samples show it. */
public final class Resolution {
    private Resolution() {}

    /** The smallest change between neighbouring samples; infinite for a constant series. */
    public static double of(Series series) {
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < series.size(); i++) {
            double change = Math.abs(series.value(i) - series.value(i - 1));
            if (change < smallest && change > 0) {
                smallest = change;
            }
        }
        return smallest;
    }
}
