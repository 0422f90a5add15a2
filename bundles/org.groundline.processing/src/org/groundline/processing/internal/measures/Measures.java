package org.groundline.processing.internal.measures;

import java.util.stream.IntStream;
import org.groundline.processing.Motion;
import org.groundline.processing.Progress;
import org.groundline.processing.Series;
import org.groundline.processing.Unit;
import org.groundline.processing.internal.spectra.ElasticSpectra;

/**
 * The usual intensity measures of a motion and its pads.
 *
 * @param pga peak acceleration in cm/s²
 * @param pgv peak velocity in cm/s
 * @param pgd peak displacement in cm
 * @param residual mean displacement over the last tenth of the record, in cm
 * @param arias Arias intensity in cm/s
 * @param cav cumulative absolute velocity in cm/s
 * @param duration5to75 seconds from 5 % to 75 % of the Arias intensity
 * @param duration5to95 seconds from 5 % to 95 % of it: the significant duration
 * @param housner Housner intensity in cm: 5 %-damped PSV integrated from 0.1 to 2.5 s
 */
public record Measures(
        Peak pga,
        Peak pgv,
        Peak pgd,
        double residual,
        double arias,
        double cav,
        double duration5to75,
        double duration5to95,
        double housner) {
    private static final double HOUSNER_DAMPING = 0.05;
    private static final double HOUSNER_SPACING = 0.025;
    private static final double[] HOUSNER_PERIODS =
            IntStream.rangeClosed(4, 100).mapToDouble(i -> i * HOUSNER_SPACING).toArray();

    /**
     * The first sample of largest size.
     *
     * @param signed its value, with its sign
     * @param time seconds from the record's first sample
     */
    public record Peak(double signed, double time) {
        public static Peak of(Series series) {
            int index = series.peakIndex();
            return new Peak(series.value(index), series.time(index));
        }

        /** The absolute value. */
        public double value() {
            return Math.abs(signed);
        }
    }

    public static Measures of(Motion motion) {
        Series acceleration = motion.acceleration();
        Series energy = acceleration.map(value -> value * value).integral(0);
        double onset = timeOfShare(energy, 0.05);
        return new Measures(
                Peak.of(acceleration),
                Peak.of(motion.velocity()),
                Peak.of(motion.displacement()),
                motion.residual(),
                Math.PI / (2 * Unit.G) * last(energy),
                last(acceleration.map(Math::abs).integral(0)),
                timeOfShare(energy, 0.75) - onset,
                timeOfShare(energy, 0.95) - onset,
                housner(motion));
    }

    private static double last(Series series) {
        return series.value(series.size() - 1);
    }

    private static double timeOfShare(Series cumulative, double share) {
        double level = share * last(cumulative);
        for (int i = 1; i < cumulative.size(); i++) {
            if (cumulative.value(i) > level) {
                double rise = cumulative.value(i) - cumulative.value(i - 1);
                return cumulative.time(i) - cumulative.dt() * (cumulative.value(i) - level) / rise;
            }
        }
        return cumulative.start();
    }

    private static double housner(Motion motion) {
        double[] psv = ElasticSpectra.sd(motion, HOUSNER_PERIODS, HOUSNER_DAMPING, Progress.NONE);
        for (int i = 0; i < psv.length; i++) {
            psv[i] *= 2 * Math.PI / HOUSNER_PERIODS[i];
        }
        return last(Series.of(HOUSNER_SPACING, psv).integral(0));
    }
}
