package org.groundline.processing.internal.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.groundline.processing.Motion;
import org.groundline.processing.Series;

/**
 * Butterworth filtering of a motion. An initial velocity is filtered too, as if velocity had been filtered on its own,
 * and yet the three traces integrate into one another.
 *
 * @param lowCut the low-cut corner in Hz, or 0 for none
 * @param highCut the high-cut corner in Hz, or infinity for none
 * @param order the order of one pass at each corner
 */
public record BandFilter(double lowCut, double highCut, int order) {
    /** The pad at each end, in corner periods for each order. */
    public static final double PAD_PERIODS = 0.75;

    /** Spectra are usable up to this fraction of the low-cut's period, unless the user says otherwise. */
    public static final double USABLE = 0.8;

    /** The usual taper: 5 % of the record, or less where acceleration reaches a fifth of its peak nearer than that to either end. */
    public static double taperFor(Motion input) {
        Series samples = input.acceleration().slice(input.from(), input.to());
        double strong = samples.peak() / 5;
        int longest = samples.size() / 20;
        int length = 0;
        while (length < longest
                && Math.abs(samples.value(length)) <= strong
                && Math.abs(samples.value(samples.size() - 1 - length)) <= strong) {
            length++;
        }
        return Math.floor(Math.max(length, longest / 10) * samples.dt() * 100) / 100;
    }

    /** The gain of one pass at a frequency up to Nyquist's, which the bilinear transform has warped. */
    public double gain(double frequency, double dt) {
        DoubleUnaryOperator warped = hertz -> StrictMath.tan(Math.PI * Math.min(0.5, hertz * dt));
        double at = warped.applyAsDouble(frequency);
        double below = StrictMath.pow(warped.applyAsDouble(lowCut) / at, 2 * order);
        double above = Double.isFinite(highCut) ? StrictMath.pow(at / warped.applyAsDouble(highCut), 2 * order) : 0;
        return 1 / Math.sqrt((1 + below) * (1 + above));
    }

    /** One pass forward. */
    public Motion causal(Motion input) {
        Series acceleration = input.acceleration();
        double dt = acceleration.dt();
        double velocity = input.velocity().value(0);
        double[] samples = acceleration.toArray();
        if (lowCut > 0) {
            // The initial velocity goes through the filter as an impulse, of which only the filter's reply is kept.
            samples[0] += velocity / dt;
            Butterworth.lowCut(lowCut, order, dt).forward(samples);
            samples[0] -= velocity / dt;
        }
        if (Double.isFinite(highCut)) {
            Butterworth.highCut(highCut, order, dt).forward(samples);
        }
        // The filter starts from rest one sample early; without that half step displacement would drift.
        return input.withAcceleration(
                Series.of(acceleration.start(), dt, samples),
                lowCut > 0 ? velocity + samples[0] * dt / 2 : velocity,
                lowCut > 0 ? 0 : input.displacement().value(0));
    }

    /** The length in seconds of the pad at each end. */
    double pad() {
        return PAD_PERIODS * order / (lowCut > 0 ? lowCut : highCut);
    }

    /** Forward and back over zero pads, which stay, after a half-cosine taper of so many seconds at each end. */
    public Motion acausal(Motion input, double taper) {
        Series acceleration = input.acceleration();
        double dt = acceleration.dt();
        int pad = (int) Math.ceil(pad() / dt);
        // What the backward pass leaves beyond the leading pad is small, but would grow into a drift if it were
        // dropped.
        int lead = 2 * pad;
        int size = acceleration.size();
        double[] samples = new double[lead + size + pad];
        System.arraycopy(acceleration.toArray(), 0, samples, lead, size);
        int tapered = Math.min((int) Math.round(taper / dt), size / 2);
        for (int i = 0; i < tapered; i++) {
            double weight = 0.5 - 0.5 * StrictMath.cos(Math.PI * i / tapered);
            samples[lead + i] *= weight;
            samples[lead + size - 1 - i] *= weight;
        }
        double velocity = input.velocity().value(0);
        double displacement = input.displacement().value(0) - velocity * lead * dt;
        if (lowCut > 0) {
            if (velocity != 0) {
                riseTo(velocity, samples, lead, Math.clamp(tapered, 1, Math.max(1, pad / 2)), dt);
            }
            velocity = 0;
            displacement = 0;
        }
        List<Butterworth> filters = filters(dt);
        filters.forEach(filter -> filter.forward(samples));
        filters.forEach(filter -> filter.backward(samples));
        Series leadVelocity = Series.of(dt, Arrays.copyOf(samples, pad + 1)).integral(velocity);
        return input.withAcceleration(
                Series.of(acceleration.start() - pad * dt, dt, Arrays.copyOfRange(samples, pad, samples.length)),
                leadVelocity.value(pad),
                leadVelocity.integral(displacement).value(pad));
    }

    /** Adds a smooth pulse, centred on the record's first sample, that takes velocity from rest to its initial value. */
    private static void riseTo(double velocity, double[] samples, int centre, int halfWidth, double dt) {
        for (int i = 1 - halfWidth; i < halfWidth; i++) {
            samples[centre + i] += velocity * (1 + StrictMath.cos(Math.PI * i / halfWidth)) / (2 * halfWidth * dt);
        }
    }

    private List<Butterworth> filters(double dt) {
        List<Butterworth> filters = new ArrayList<>();
        if (lowCut > 0) {
            filters.add(Butterworth.lowCut(lowCut, order, dt));
        }
        if (Double.isFinite(highCut)) {
            filters.add(Butterworth.highCut(highCut, order, dt));
        }
        return filters;
    }
}
