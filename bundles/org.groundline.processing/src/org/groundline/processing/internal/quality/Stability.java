package org.groundline.processing.internal.quality;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.groundline.processing.Check;
import org.groundline.processing.Flag;
import org.groundline.processing.Motion;
import org.groundline.processing.Series;
import org.groundline.processing.internal.Lazy;
import org.groundline.processing.internal.filter.BandFilter;
import org.groundline.processing.internal.pick.Shaking;
import org.groundline.processing.text.Text;

/**
 * How far a displacement strays where the ground should be still. Each measure is a share of the peak displacement.
 * The tests follow those of gmprocess and PRISM in spirit: still before the arrival, and at rest by the end.
 */
public final class Stability {
    /** The name of the check that drift or a filter's transient rules the displacement. */
    public static final String UNSTABLE = "unstable-displacement";

    /** The name of the check that noise rules the result. */
    public static final String LOW_SNR = "low-snr";

    /** The most that the displacement may stray before the arrival. */
    private static final double EARLY = 0.3;

    /** The most that an unfiltered displacement may creep over the last third of the time after the arrival. */
    private static final double CREEP = 0.15;

    /** The most that a filtered one may still swing at the end, at about the filter's period. Surface waves do swing. */
    private static final double LATE = 0.5;

    /** Motion of less than this many times the low-cut's frequency is as likely noise as waves. */
    private static final double NEAR_CORNER = 2;

    /** A line through one cycle of a wave changes by 4.3 times the scatter about it, and a drift by more. */
    private static final double STRAIGHT = 5;

    /** The P wave may begin this many seconds before it is picked. */
    private static final double MARGIN = 0.5;

    private static final String PUBLISHED = "; a published acceleration does so when it is rounded or its filter's pads"
            + " are cut off, so use the publisher's displacement or add a low-cut";

    private final Motion motion;
    private final double arrival;
    private final double peak;
    private final Supplier<Shaking> shaking;

    /** One way of straying, with its size as a multiple of what is allowed. */
    private record Finding(double excess, Supplier<Check> check) {}

    /** A motion whose first arrival is at the time given, or which has no pre-event part. */
    public Stability(Motion motion, OptionalDouble arrival) {
        this.motion = motion;
        this.arrival = Math.clamp(arrival.orElse(motion.from()), motion.from(), motion.to());
        this.peak = motion.displacement().peak();
        this.shaking = Lazy.of(() -> Shaking.of(motion, motion.to()));
    }

    /**
     * The worst straying of a filtered motion as a multiple of what is allowed, so the check fails above 1. A swing at
     * the end that passes does not count where the shaking lasts that long, since it is as likely waves as noise.
     */
    public double excess() {
        double late = lateSwing().excess;
        return Math.max(early().excess, late <= 1 && coda() >= end() ? 0 : late);
    }

    /** The check that the displacement fails, if any. */
    public Optional<Check> check() {
        Finding worst = worst();
        return worst.excess > 1 ? Optional.of(worst.check.get()) : Optional.empty();
    }

    private Finding worst() {
        Finding early = early();
        Finding late = Double.isFinite(motion.usablePeriod()) ? lateSwing() : creep();
        return late.excess > early.excess ? late : early;
    }

    private Finding early() {
        Series displacement = motion.displacement();
        double until = Math.max(motion.from(), arrival - MARGIN);
        // A publisher's acausal filter may rightly leave the pre-event part swaying.
        double share = motion.channel().has(Flag.Kind.PROCESSED)
                ? 0
                : shareOf(displacement.slice(displacement.start(), until).peak());
        return new Finding(share / EARLY, () -> {
            String size = "before the first arrival the displacement reaches " + percent(share) + " of its peak";
            // A transient grows towards the shaking, while noise is there from the start.
            boolean noise = Double.isFinite(motion.usablePeriod())
                    && (until - motion.from()) / 2 > motion.usablePeriod()
                    && shareOf(displacement
                                    .slice(motion.from(), (motion.from() + until) / 2)
                                    .peak())
                            > EARLY;
            return new Check(
                    noise ? LOW_SNR : UNSTABLE,
                    size + (noise ? ", so it is ruled by noise" : ", so it is ruled by drift or a filter's transient"),
                    displacement.start(),
                    until);
        });
    }

    /** A step in the baseline leaves its transient wherever it falls, so the whole coda is looked at as well as the end. */
    private Finding lateSwing() {
        Finding last = swing(end());
        double coda = coda();
        Finding longer = coda < end() ? swing(coda) : last;
        return longer.excess > last.excess ? longer : last;
    }

    /** When the last 15 % of the time after the arrival begins. */
    private double end() {
        return motion.to() - 0.15 * (motion.to() - arrival);
    }

    /** When the shaking is long over, and the filter's reply to it has died away. */
    private double coda() {
        double over = shaking.get().end();
        return over + Math.max(over - arrival, motion.usablePeriod());
    }

    private Finding swing(double from) {
        Series displacement = motion.displacement();
        int first = displacement.index(from);
        double frequency =
                rootMeanSquare(motion.velocity(), first) / rootMeanSquare(displacement, first) / (2 * Math.PI);
        double share = frequency < NEAR_CORNER * BandFilter.USABLE / motion.usablePeriod()
                ? shareOf(displacement.slice(from, displacement.end()).peak())
                : 0;
        return new Finding(
                share / LATE,
                () -> new Check(
                        UNSTABLE,
                        "after " + Text.fixed(from, 0) + " s the displacement still swings by " + percent(share)
                                + " of its peak, at about the low-cut's period, so it is ruled by long-period noise",
                        from,
                        displacement.end()));
    }

    private Finding creep() {
        // A publisher's record drifts from its start if at all, and is often too short for a third to show it.
        boolean published = motion.channel().has(Flag.Kind.PROCESSED);
        Finding third = creep(1.0 / 3, published);
        return published && third.excess <= 1 ? creep(0.5, true) : third;
    }

    /** Over a share of the time after the arrival. */
    private Finding creep(double share, boolean published) {
        double from = motion.to() - share * (motion.to() - arrival);
        // A drift that sets in late shows only in a shorter window.
        double later = motion.to() - (motion.to() - arrival) / 10;
        Series last = motion.displacement().slice(later, motion.to());
        boolean endsAtPeak = Math.abs(last.value(last.size() - 1)) > (1 - CREEP) * peak;
        double move =
                Math.max(steadyMove(motion.displacement().slice(from, motion.to())), endsAtPeak ? steadyMove(last) : 0);
        return new Finding(
                shareOf(move) / CREEP,
                () -> new Check(
                        UNSTABLE,
                        "the displacement does not come to rest: it drifts by " + Text.amplitude(move) + " cm after "
                                + Text.fixed(from, 0) + " s" + (published ? PUBLISHED : ""),
                        from,
                        motion.to()));
    }

    /** The change of the line that fits a window, or 0 where waves explain it. */
    private static double steadyMove(Series window) {
        var line = new SimpleRegression();
        for (int i = 0; i < window.size(); i += 1 + window.size() / 256) {
            line.addData(i, window.value(i));
        }
        double move = Math.abs(line.getSlope()) * (window.size() - 1);
        return move > STRAIGHT * Math.sqrt(line.getMeanSquareError()) ? move : 0;
    }

    private double shareOf(double size) {
        return peak > 0 ? size / peak : 0;
    }

    private static String percent(double share) {
        return Text.fixed(100 * share, 0) + " %";
    }

    private static double rootMeanSquare(Series series, int first) {
        double sum = 0;
        for (int i = first; i < series.size(); i++) {
            sum += series.value(i) * series.value(i);
        }
        return Math.sqrt(sum / (series.size() - first));
    }
}
