package org.groundline.processing.internal.quality;

import java.util.Optional;
import org.groundline.processing.Flag;
import org.groundline.processing.Series;
import org.groundline.processing.internal.pick.ShakingLevel;
import org.groundline.processing.text.Text;

/** Finds a few samples that leave their neighbours and come straight back, as band-limited ground motion cannot. */
final class Spikes {
    /** A spike is this many times any other change between the samples around it. */
    private static final double PROMINENCE = 6;

    private static final int NEIGHBOURS = 12;
    private static final int WIDEST = 3;

    /** Below this fraction of the strongest shaking's root mean square, a spike does no harm. */
    private static final double HARMLESS = 0.1;

    /** A digitiser's filter rings for this many samples on either side of a glitch. */
    private static final int RINGING = 8;

    /** An earthquake's peak has waves of some size within this many seconds. */
    private static final double SURROUNDINGS = 2;

    private Spikes() {}

    /** Spikes of one to three samples. */
    static Optional<Flag> find(Series samples, ShakingLevel envelope, double resolution) {
        double harmless = Math.max(PROMINENCE * resolution, HARMLESS * Math.sqrt(envelope.strongest()));
        int count = 0;
        int first = -1;
        int last = -1;
        for (int i = 1; i < samples.size() - 1; i++) {
            int width =
                    Math.abs(samples.value(i) - samples.value(i - 1)) > harmless ? widthAt(samples, i, harmless) : 0;
            if (width > 0) {
                count++;
                first = first < 0 ? i : first;
                last = i + width - 1;
                i = last + 1;
            }
        }
        if (count == 0) {
            return Optional.empty();
        }
        String at = Text.number(samples.time(first)) + " s";
        String what = count > 1
                ? count + " spikes, from " + at + ", are"
                : "a " + (first == last ? "one-sample " : "") + "spike at " + at + " is";
        return Optional.of(new Flag(
                Flag.Kind.SPIKE,
                what + " not ground motion, and velocity jumps there",
                samples.time(first - 1),
                samples.time(last + 1)));
    }

    /** A peak that stands alone, though ringing or interpolation has spread it over several samples. */
    static Optional<Flag> atPeak(Series samples) {
        double mean = samples.mean(samples.start(), samples.end());
        Series about = samples.plus(-mean);
        int peak = about.peakIndex();
        int reach = (int) Math.max(4 * RINGING, SURROUNDINGS / samples.dt());
        if (peak < reach || peak + reach >= samples.size() || RINGING * samples.dt() > SURROUNDINGS / 10) {
            return Optional.empty();
        }
        Series before = about.slice(about.time(peak - reach), about.time(peak - RINGING));
        Series after = about.slice(about.time(peak + RINGING), about.time(peak + reach));
        if (about.peak() <= 2 * PROMINENCE * Math.max(before.peak(), after.peak())) {
            return Optional.empty();
        }
        return Optional.of(new Flag(
                Flag.Kind.SPIKE,
                "the peak at " + Text.number(about.time(peak)) + " s is a spike, and not ground motion",
                before.end(),
                after.start()));
    }

    /** The number of samples in a spike that begins at one, or 0. */
    private static int widthAt(Series samples, int start, double harmless) {
        double up = samples.value(start) - samples.value(start - 1);
        for (int end = start + 1; end <= start + WIDEST && end < samples.size(); end++) {
            double down = samples.value(end - 1) - samples.value(end);
            double height = Math.min(Math.abs(up), Math.abs(down));
            if (up * down > 0 && height > harmless && standsAlone(samples, start, end, height)) {
                return end - start;
            }
        }
        return 0;
    }

    private static boolean standsAlone(Series samples, int start, int end, double height) {
        int last = Math.min(samples.size() - 1, end - 1 + NEIGHBOURS);
        for (int i = Math.max(1, start - NEIGHBOURS); i <= last; i++) {
            if ((i < start || i > end) && PROMINENCE * Math.abs(samples.value(i) - samples.value(i - 1)) > height) {
                return false;
            }
        }
        return true;
    }
}
