package org.groundline.processing.example;

import java.util.Random;
import java.util.stream.IntStream;
import org.groundline.processing.Series;
import org.groundline.processing.gnss.GnssSeries;
import org.groundline.processing.gnss.SeriesLink;

/**
 * What a 1 Hz receiver beside the built-in example's sensor recorded, with correlated noise, a gap and an outlier. The
 * sensor is turned, so the series differs from the example's own true offsets, which lie along the sensor's axes.
 */
public final class ExampleSeries {
    /** The sensor's true azimuth less the stated one, in degrees clockwise. */
    public static final double AZIMUTH_ERROR = 6;

    private static final int FIRST = -30;
    private static final int LAST = 89;
    private static final int GAP_FROM = 52;
    private static final int GAP_TO = 57;
    private static final int OUTLIER_TIME = 70;
    private static final double OUTLIER = 14;
    private static final double WHITE_NOISE = 0.25;
    private static final double CORRELATED_NOISE = 0.4;
    private static final double CORRELATION_TIME = 30;
    private static final double VERTICAL_NOISE_RATIO = 2.5;
    private static final long SEED = 2020;

    private ExampleSeries() {}

    /** The series, the same every time. */
    public static GnssSeries create() {
        double[] times = IntStream.rangeClosed(FIRST, LAST)
                .filter(time -> time < GAP_FROM || time > GAP_TO)
                .asDoubleStream()
                .toArray();
        Series first = ExampleRecord.trueDisplacement(0);
        Series second = ExampleRecord.trueDisplacement(1);
        double cosine = StrictMath.cos(Math.toRadians(AZIMUTH_ERROR));
        double sine = StrictMath.sin(Math.toRadians(AZIMUTH_ERROR));
        var random = new Random(SEED);
        return GnssSeries.of(
                        ExampleRecord.START,
                        times,
                        measured(first.times(cosine).plus(sine, second), times, 1, random),
                        measured(second.times(cosine).plus(-sine, first), times, 1, random),
                        measured(ExampleRecord.trueDisplacement(2), times, VERTICAL_NOISE_RATIO, random))
                .at(ExampleRecord.STATION.code(), ExampleRecord.STATION.coordinates())
                .from(SeriesLink.EXAMPLE);
    }

    private static double[] measured(Series ground, double[] times, double noise, Random random) {
        double[] positions = new double[times.length];
        double kept = StrictMath.exp(-1 / CORRELATION_TIME);
        double wander = random.nextGaussian();
        for (int i = 0; i < times.length; i++) {
            wander = kept * wander + Math.sqrt(1 - kept * kept) * random.nextGaussian();
            double error = CORRELATED_NOISE * wander + WHITE_NOISE * random.nextGaussian();
            positions[i] =
                    ground.value(ground.index(times[i])) + noise * error + (times[i] == OUTLIER_TIME ? OUTLIER : 0);
        }
        return positions;
    }
}
