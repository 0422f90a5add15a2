package org.groundline.processing;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Evenly spaced samples. Times are seconds from the record's first sample, so a padded series starts before zero. */
public final class Series {
    private final double start;
    private final double dt;
    private final double[] values;
    /** Found when first wanted. Threads that race store the same. */
    private int peakIndex = -1;

    private Series(double start, double dt, double[] values) {
        if (!(dt > 0) || !Double.isFinite(dt) || values.length == 0) {
            throw new IllegalArgumentException("a series needs samples and a positive time step, not " + values.length
                    + " samples at " + dt + " s");
        }
        this.start = start;
        this.dt = dt;
        this.values = values;
    }

    /** A series of a copy of the values, the first at time zero. */
    public static Series of(double dt, double[] values) {
        return of(0, dt, values);
    }

    /** A series of a copy of the values, the first at time {@code start}. */
    public static Series of(double start, double dt, double[] values) {
        return new Series(start, dt, values.clone());
    }

    /** The number of samples, at least one. */
    public int size() {
        return values.length;
    }

    /** The time step in seconds. */
    public double dt() {
        return dt;
    }

    /** The time of the first sample. */
    public double start() {
        return start;
    }

    /** The time of the last sample. */
    public double end() {
        return time(values.length - 1);
    }

    /** The time of a sample. */
    public double time(int index) {
        return start + index * dt;
    }

    /** The value of a sample. */
    public double value(int index) {
        return values[index];
    }

    /** The sample nearest a time; the first or last one for a time outside the series. */
    public int index(double time) {
        return Math.clamp(Math.round((time - start) / dt), 0, values.length - 1);
    }

    /** A copy of the samples. */
    public double[] toArray() {
        return values.clone();
    }

    /** The index of the first sample of largest absolute value. */
    public int peakIndex() {
        if (peakIndex < 0) {
            peakIndex = findPeak();
        }
        return peakIndex;
    }

    private int findPeak() {
        int index = 0;
        double peak = 0;
        for (int i = 0; i < values.length; i++) {
            if (Math.abs(values[i]) > peak) {
                peak = Math.abs(values[i]);
                index = i;
            }
        }
        return index;
    }

    /** The largest absolute value. */
    public double peak() {
        return Math.abs(values[peakIndex()]);
    }

    /** The mean of the samples from the one nearest {@code from} to the one nearest {@code to}. */
    public double mean(double from, double to) {
        int first = index(from);
        int last = Math.max(first, index(to));
        double sum = 0;
        for (int i = first; i <= last; i++) {
            sum += values[i];
        }
        return sum / (last - first + 1);
    }

    /** The samples from the one nearest {@code from} to the one nearest {@code to}, at their own times. */
    public Series slice(double from, double to) {
        int first = index(from);
        int last = Math.max(first, index(to));
        return last - first + 1 == values.length
                ? this
                : new Series(time(first), dt, Arrays.copyOfRange(values, first, last + 1));
    }

    /** The series with a function applied to each value. */
    public Series map(DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = function.applyAsDouble(values[i]);
        }
        return new Series(start, dt, mapped);
    }

    /** The series with a constant added to each value. */
    public Series plus(double constant) {
        double[] sum = new double[values.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = values[i] + constant;
        }
        return new Series(start, dt, sum);
    }

    /** The series with each value multiplied by a factor. */
    public Series times(double factor) {
        double[] product = new double[values.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = values[i] * factor;
        }
        return new Series(start, dt, product);
    }

    /** Zeros on this series' time axis. */
    public Series zeros() {
        return new Series(start, dt, new double[values.length]);
    }

    /** This series plus a multiple of another of the same time step, wherever the two overlap. */
    public Series plus(double factor, Series other) {
        if (Math.abs(other.dt - dt) > 1e-9 * dt) {
            throw new IllegalArgumentException("time steps differ: " + dt + " and " + other.dt + " s");
        }
        int shift = (int) Math.round((other.start - start) / dt);
        if (shift == 0 && other.values.length == values.length) {
            // Vector instructions need the same index in all arrays.
            double[] sum = new double[values.length];
            for (int i = 0; i < sum.length; i++) {
                sum[i] = values[i] + factor * other.values[i];
            }
            return new Series(start, dt, sum);
        }
        double[] sum = values.clone();
        int end = Math.min(sum.length, shift + other.values.length);
        for (int i = Math.max(0, shift); i < end; i++) {
            sum[i] += factor * other.values[i - shift];
        }
        return new Series(start, dt, sum);
    }

    /** The trapezoidal integral that starts from the value given. */
    public Series integral(double initial) {
        double[] integral = new double[values.length];
        double sum = initial;
        integral[0] = sum;
        for (int i = 1; i < integral.length; i++) {
            sum += 0.5 * dt * (values[i - 1] + values[i]);
            integral[i] = sum;
        }
        return new Series(start, dt, integral);
    }
}
