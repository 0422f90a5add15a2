package org.groundline.processing.internal.pick;

import java.util.OptionalDouble;
import org.groundline.processing.Series;

/** Picks the first arrival by the Akaike criterion on the part before the peak. */
public final class FirstArrival {
    private static final int MARGIN = 10;

    private FirstArrival() {}

    /** The time of the first arrival; empty where the record has no pre-event part. */
    public static OptionalDouble pick(Series acceleration) {
        double first = acceleration.value(0);
        Series centred = acceleration.map(value -> value - first);
        int count = centred.peakIndex() + 1;
        double[] sum = new double[count + 1];
        double[] squares = new double[count + 1];
        for (int i = 0; i < count; i++) {
            sum[i + 1] = sum[i] + centred.value(i);
            squares[i + 1] = squares[i] + centred.value(i) * centred.value(i);
        }
        double floor = 1e-12 * squares[count] / count;
        OptionalDouble pick = OptionalDouble.empty();
        double lowest = Double.POSITIVE_INFINITY;
        for (int k = MARGIN; k < count - MARGIN; k++) {
            double before = variance(sum[k], squares[k], k) + floor;
            double after = variance(sum[count] - sum[k], squares[count] - squares[k], count - k) + floor;
            double criterion = k * Math.log(before) + (count - k) * Math.log(after);
            if (criterion < lowest && after > 9 * before) {
                lowest = criterion;
                pick = OptionalDouble.of(acceleration.time(k));
            }
        }
        return pick;
    }

    private static double variance(double sum, double squares, int count) {
        return Math.max(0, squares / count - sum * sum / count / count);
    }
}
