package org.groundline.processing.internal.drift;

import org.groundline.processing.Motion;
import org.groundline.processing.Series;

/** Removes a coarse baseline from the full motion, so that its displacement comes to rest at the offset. */
public final class Plateau {
    private Plateau() {}

    /** The motion less the baseline. Its residual displacement is the offset. */
    public static Motion apply(Motion input, Trace trace, Correction correction) {
        Series acceleration = input.acceleration();
        Series baseline = correction.baseline();
        double[] slopes = new double[acceleration.size()];
        double half = 0.5 * acceleration.dt();
        double before = valueAt(baseline, acceleration.start() - half);
        for (int i = 0; i < slopes.length; i++) {
            double after = valueAt(baseline, acceleration.time(i) + half);
            slopes[i] = (after - before) / acceleration.dt();
            before = after;
        }
        return input.minusBaseline(
                Series.of(acceleration.start(), acceleration.dt(), slopes), valueAt(baseline, acceleration.start()));
    }

    private static double valueAt(Series series, double time) {
        double position = (time - series.start()) / series.dt();
        int below = Math.clamp((long) position, 0, series.size() - 2);
        return series.value(below) + (position - below) * (series.value(below + 1) - series.value(below));
    }
}
