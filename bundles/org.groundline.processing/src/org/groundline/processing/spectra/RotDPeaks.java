package org.groundline.processing.spectra;

import java.util.Arrays;
import java.util.function.Function;
import org.groundline.processing.Motion;
import org.groundline.processing.Series;
import org.groundline.processing.internal.oscillators.HalfCircle;

/**
 * The peaks of horizontal ground motion, whatever the sensor's orientation.
 *
 * <p>Boore, D. M. (2010), Orientation-independent, nongeometric-mean measures of seismic intensity from two horizontal
 * components of motion, Bull. Seismol. Soc. Am. 100, 1830–1835.
 *
 * @param pga acceleration in cm/s²
 * @param pgv velocity in cm/s
 * @param pgd displacement in cm
 */
public record RotDPeaks(Peak pga, Peak pgv, Peak pgd) {
    /**
     * One peak.
     *
     * @param rotD50 its median over 180 directions
     * @param rotD100 its largest value in any direction
     */
    public record Peak(double rotD50, double rotD100) {}

    /** The peaks of a pair, aligned by their start times. Where one has no samples, it rests. */
    public static RotDPeaks of(HorizontalPair pair) {
        return new RotDPeaks(
                acceleration(pair), peak(pair, Motion::velocity, false), peak(pair, Motion::displacement, true));
    }

    static Peak acceleration(HorizontalPair pair) {
        return peak(pair, Motion::acceleration, false);
    }

    private static Peak peak(HorizontalPair pair, Function<Motion, Series> part, boolean held) {
        Series one = part.apply(pair.first());
        Series other = part.apply(pair.second());
        int shift = pair.shift();
        int from = Math.min(0, shift);
        int size = Math.max(one.size(), shift + other.size()) - from;
        double[] x = placed(one, -from, size, held);
        double[] y = placed(other, shift - from, size, held);
        double[] peaks = new double[HalfCircle.DIRECTIONS];
        int farthest = farthest(x, y);
        int sideways = other.peakIndex() + shift - from;
        HalfCircle.project(x[farthest], y[farthest], peaks);
        HalfCircle.project(x[sideways], y[sideways], peaks);
        // A sample nearer to the origin than the median so far cannot raise the median.
        double floor = sorted(peaks)[HalfCircle.DIRECTIONS / 2 - 1];
        for (int i = 0; i < size; i++) {
            if (x[i] * x[i] + y[i] * y[i] > floor * floor) {
                HalfCircle.project(x[i], y[i], peaks);
            }
        }
        double[] sorted = sorted(peaks);
        return new Peak(
                (sorted[HalfCircle.DIRECTIONS / 2 - 1] + sorted[HalfCircle.DIRECTIONS / 2]) / 2,
                StrictMath.hypot(x[farthest], y[farthest]));
    }

    private static int farthest(double[] x, double[] y) {
        int farthest = 0;
        double most = 0;
        for (int i = 0; i < x.length; i++) {
            double square = x[i] * x[i] + y[i] * y[i];
            if (square > most) {
                most = square;
                farthest = i;
            }
        }
        return farthest;
    }

    private static double[] placed(Series series, int offset, int size, boolean held) {
        if (size == series.size()) {
            return series.toArray();
        }
        double[] values = new double[size];
        if (held) {
            Arrays.fill(values, 0, offset, series.value(0));
            Arrays.fill(values, offset, size, series.value(series.size() - 1));
        }
        System.arraycopy(series.toArray(), 0, values, offset, series.size());
        return values;
    }

    private static double[] sorted(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted;
    }
}
