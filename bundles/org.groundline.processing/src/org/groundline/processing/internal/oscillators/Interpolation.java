package org.groundline.processing.internal.oscillators;

import java.util.List;
import java.util.stream.IntStream;
import org.groundline.processing.Series;

/**
 * Band-limited interpolation for periods below ten samples (Boore and Goulet 2014), by a Kaiser-windowed sinc. Up to
 * 0.9 of the Nyquist frequency it equals Fourier interpolation to 0.01 %, and it does not wrap the record's ends.
 */
final class Interpolation {
    /** Samples used on each side. */
    static final int REACH = 32;
    /** Sixteen points a cycle at the Nyquist frequency, above which the record has nothing to resolve. */
    static final int FINEST = 8;

    /** The factors in use. */
    static final List<Integer> FACTORS = List.of(1, FINEST / 2, FINEST);

    private static final double KAISER_BETA = 9;
    private static final double[][] TAPS =
            IntStream.range(0, FINEST).mapToObj(Interpolation::design).toArray(double[][]::new);

    private static final double[] STRAY = strayPerDifference();

    private Interpolation() {}

    /** By how much a record is upsampled for a period: 1, 4 or 8. */
    static int factor(double period, double dt) {
        // A time step stored in single precision must not push a period of just ten samples over the line.
        double samples = period / dt * (1 + 1e-6);
        if (samples >= 10) {
            return 1;
        }
        return samples >= 5 ? FINEST / 2 : FINEST;
    }

    /** The weights of samples {@code 1 - REACH} to {@code REACH} for the point {@code phase / factor} past sample 0. */
    static double[] taps(int phase, int factor) {
        return TAPS[phase * FINEST / factor];
    }

    /** Weights of the points from sample 0 to sample 1, as weights of the samples that {@link #taps} has. */
    static double[] folded(double[] weights) {
        int factor = weights.length - 1;
        double[] folded = new double[2 * REACH];
        folded[REACH - 1] = weights[0];
        folded[REACH] = weights[factor];
        for (int phase = 1; phase < factor; phase++) {
            double[] taps = taps(phase, factor);
            for (int i = 0; i < folded.length; i++) {
                folded[i] += weights[phase] * taps[i];
            }
        }
        return folded;
    }

    /**
     * How far the interpolated record can lie from the straight line between two samples, given the largest first and
     * second differences within reach. Summing by parts twice turns the weights of samples into weights of those.
     */
    static double stray(double difference, double secondDifference) {
        return STRAY[0] * difference + STRAY[1] * secondDifference;
    }

    /** The whole series at a finer step. */
    static Series upsample(Series series, int factor) {
        if (factor == 1) {
            return series;
        }
        double[] values = new double[(series.size() - 1) * factor + 1];
        values[0] = series.value(0);
        int next = 1;
        for (RecordPart part : RecordPart.covering(series)) {
            Stretch stretch = Stretch.of(series, part, factor);
            for (int block = 0; block < stretch.blocks(); block++) {
                for (int row = 1; row <= stretch.steps(block); row++) {
                    values[next++] = stretch.row(row)[block];
                }
            }
        }
        return Series.of(series.start(), series.dt() / factor, values);
    }

    private static double[] strayPerDifference() {
        double[] most = new double[2];
        for (int phase = 1; phase < FINEST; phase++) {
            double[] excess = TAPS[phase].clone();
            excess[REACH - 1] -= 1 - (double) phase / FINEST;
            excess[REACH] -= (double) phase / FINEST;
            double once = 0;
            double twice = 0;
            double total = 0;
            for (double weight : excess) {
                once += weight;
                twice += once;
                total += Math.abs(twice);
            }
            most[0] = Math.max(most[0], Math.abs(twice));
            most[1] = Math.max(most[1], total);
        }
        return most;
    }

    private static double[] design(int phase) {
        double[] taps = new double[2 * REACH];
        double sum = 0;
        for (int i = 0; i < taps.length; i++) {
            double lag = i + 1 - REACH - (double) phase / FINEST;
            double sinc = lag == 0 ? 1 : StrictMath.sin(Math.PI * lag) / (Math.PI * lag);
            taps[i] = sinc * besselI0(KAISER_BETA * Math.sqrt(1 - lag * lag / (REACH * REACH)));
            sum += taps[i];
        }
        for (int i = 0; i < taps.length; i++) {
            taps[i] /= sum;
        }
        return taps;
    }

    private static double besselI0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= x * x / (4 * k * k);
            sum += term;
        }
        return sum;
    }
}
