package org.groundline.processing.internal.quality;

import java.util.Optional;
import org.groundline.processing.Channel;
import org.groundline.processing.Check;
import org.groundline.processing.Flag;
import org.groundline.processing.Quantity;
import org.groundline.processing.Series;
import org.groundline.processing.StationRecord;
import org.groundline.processing.Unit;
import org.groundline.processing.internal.EventAtSite;
import org.groundline.processing.text.Text;

/** Finds motion larger than any ground has had, which comes of a wrong unit, gain or time step. */
public final class Size {
    /** The name of the check. */
    public static final String IMPOSSIBLE = "impossible-size";

    /** The largest on record are about 3 g to either side, 4 m/s and 10 m. */
    private static final double MOST_ACCELERATION = 4 * Unit.G;

    private static final double MOST_VELOCITY_SWING = 1000;
    private static final double MOST_DISPLACEMENT = 2500;

    /** Sites, paths and stress drops move a peak by a factor of ten or so, and now and then of a hundred. */
    private static final double MOST_SCATTER = 200;

    /** A longer time step, in seconds, leaves out the frequencies that hold the peak acceleration. */
    private static final double COARSEST = 0.05;

    private Size() {}

    /** What samples of acceleration show by themselves. */
    static Optional<Flag> find(Series samples, SampleRange range) {
        double peak = range.span() / 2;
        if (peak > MOST_ACCELERATION) {
            return Optional.of(Flag.of(
                    Flag.Kind.IMPOSSIBLE_SIZE,
                    "a peak of " + Text.number(peak / Unit.G, 2)
                            + " g is impossible for ground motion: check the unit and the gain"));
        }
        double swing = largestVelocitySwing(samples, peak);
        return swing > MOST_VELOCITY_SWING
                ? Optional.of(Flag.of(
                        Flag.Kind.IMPOSSIBLE_SIZE,
                        "one pulse changes the velocity by " + Text.number(swing / 100, 2)
                                + " m/s, which is impossible for ground motion: check the time step and the unit"))
                : Optional.empty();
    }

    /** The area of a strong half-cycle, to which a shifted baseline adds little, since the next half-cycle ends it. */
    private static double largestVelocitySwing(Series samples, double peak) {
        double mean = samples.mean(samples.start(), samples.end());
        double largest = 0;
        double area = 0;
        double height = 0;
        int length = 0;
        for (int i = 0; i < samples.size(); i++) {
            double value = samples.value(i) - mean;
            if (value * area < 0) {
                // What lasts a tenth of the record is the baseline, and no wave.
                if (height > peak / 2 && length < samples.size() / 10) {
                    largest = Math.max(largest, Math.abs(area));
                }
                area = 0;
                height = 0;
                length = 0;
            }
            area += value * samples.dt();
            if (Math.abs(value) > height) {
                height = Math.abs(value);
            }
            length++;
        }
        return largest;
    }

    /** The record's strongest component against what its earthquake usually gives at that distance. */
    public static Optional<Check> forEarthquake(StationRecord record, Channel channel) {
        var event = EventAtSite.of(record, channel);
        if (Double.isNaN(event.usualPeak()) || channel.quantity() != Quantity.ACCELERATION) {
            return Optional.empty();
        }
        double peak = record.accelerations().stream()
                .mapToDouble(each -> SampleRange.of(each.samples()).span() / 2)
                .max()
                .orElse(0);
        double ratio = peak / event.usualPeak();
        // Far from a small earthquake, noise alone exceeds the usual peak.
        boolean large = ratio > MOST_SCATTER && peak > MOST_ACCELERATION / 100;
        boolean small = ratio < 1 / MOST_SCATTER && channel.samples().dt() <= COARSEST;
        return large || small
                ? Optional.of(Check.of(
                        IMPOSSIBLE,
                        "the record's peak is " + Text.number(peak, 2) + " cm/s², where " + event.phrase()
                                + " gives about " + Text.number(event.usualPeak(), 1)
                                + ": check the unit, the gain and the earthquake"))
                : Optional.empty();
    }

    /** A displacement that no drift explains, since it has come to rest or been filtered. */
    public static Optional<Check> ofDisplacement(double centimetres) {
        return Math.abs(centimetres) > MOST_DISPLACEMENT
                ? Optional.of(Check.of(
                        IMPOSSIBLE,
                        "a displacement of " + Text.number(Math.abs(centimetres) / 100, 2)
                                + " m is impossible for ground motion: check the time step and the unit"))
                : Optional.empty();
    }
}
