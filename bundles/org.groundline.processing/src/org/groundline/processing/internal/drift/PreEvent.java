package org.groundline.processing.internal.drift;

import org.groundline.processing.Series;
import org.groundline.processing.baseline.Trend;

/**
 * The baseline as the time before the main earthquake shows it. Removing it puts the ground at rest at zero when the
 * earthquake begins, whatever a foreshock did, and whether or not a mean has been removed.
 *
 * @param baseline the velocity baseline at every node; after the onset, the line that it was following
 * @param velocityError that line's likely error at the onset in cm/s; NaN where there is no pre-event part
 * @param slopeError the likely error of its slope in cm/s²; NaN likewise
 */
record PreEvent(Series baseline, double velocityError, double slopeError) {
    private static final int FEWEST_SAMPLES = 16;
    private static final double FEWEST_SECONDS = 0.5;
    /** The line is fitted over so many durations of shaking at most, since a baseline's distant past says little. */
    private static final int DURATIONS = 4;

    /** The line is fitted to the full displacement, since long shaking leaves few nodes before it. */
    static PreEvent of(Series full, Series displacement, int last, double duration) {
        double onset = displacement.time(last);
        if (full.index(onset) < FEWEST_SAMPLES || onset - full.start() < FEWEST_SECONDS) {
            return new PreEvent(displacement.zeros(), Double.NaN, Double.NaN);
        }
        double from = Math.max(displacement.start(), onset - DURATIONS * duration);
        Trend line = Trend.ofDisplacement(full, from, onset);
        // The later half differs from the whole by about as much as the whole is wrong.
        Trend recent = Trend.ofDisplacement(full, 0.5 * (from + onset), onset);
        double[] velocities = new double[displacement.size()];
        int reach = Math.max(1, (last - displacement.index(from)) / 4);
        double left = displacement.value(last);
        for (int node = 1; node < velocities.length; node++) {
            double time = displacement.time(node);
            if (node + reach > last) {
                velocities[node] = line.at(time);
            } else {
                double rise = displacement.value(node + reach) - displacement.value(Math.abs(node - reach));
                velocities[node] = rise / (2 * reach * displacement.dt());
            }
            left -= node > last ? 0 : 0.5 * displacement.dt() * (velocities[node - 1] + velocities[node]);
        }
        for (int node = 1; node < last; node++) {
            // A parabola whose trapezoidal integral is what is left.
            velocities[node] +=
                    6 * left * node * (last - node) / (displacement.dt() * last * (last * (double) last - 1));
        }
        return new PreEvent(
                Series.of(displacement.start(), displacement.dt(), velocities),
                Math.abs(recent.at(onset) - line.at(onset)),
                Math.abs(recent.slope() - line.slope()));
    }
}
