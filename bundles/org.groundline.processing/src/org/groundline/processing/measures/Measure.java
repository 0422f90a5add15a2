package org.groundline.processing.measures;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.groundline.processing.Motion;
import org.groundline.processing.Progress;
import org.groundline.processing.Series;
import org.groundline.processing.internal.Memo;
import org.groundline.processing.spectra.ElasticSpectra;
import org.groundline.processing.text.Text;

/**
 * An intensity measure, and the table of them all. A new one is one more entry in {@link #all}: JSON, CSV, the report
 * and the workbench all go through that list. Measures are taken over a motion and its pads.
 *
 * <p>Arias, A. (1970), A measure of earthquake intensity, in Hansen (ed.), Seismic Design for Nuclear Power Plants, MIT
 * Press, 438–483. Trifunac, M. D. and Brady, A. G. (1975), A study on the duration of strong earthquake ground motion,
 * Bull. Seismol. Soc. Am. 65, 581–626.
 */
public final class Measure {
    /** Peak ground acceleration in cm/s². */
    public static final Measure PGA = new Measure(
            "pga_cm_s2", "PGA", "cm/s²", motion -> motion.acceleration().peak());

    /** Peak ground velocity in cm/s. */
    public static final Measure PGV =
            new Measure("pgv_cm_s", "PGV", "cm/s", motion -> motion.velocity().peak());

    /** Peak ground displacement in cm. */
    public static final Measure PGD =
            new Measure("pgd_cm", "PGD", "cm", motion -> motion.displacement().peak());

    /** The mean displacement over the last tenth of the record, in cm. */
    public static final Measure RESIDUAL = new Measure("residual_cm", "Residual", "cm", Motion::residual);

    private static final double CAV5_THRESHOLD = 5;
    private static final double HOUSNER_DAMPING = 0.05;
    private static final double HOUSNER_SPACING = 0.025;
    private static final double[] HOUSNER_PERIODS =
            IntStream.rangeClosed(4, 100).mapToDouble(i -> i * HOUSNER_SPACING).toArray();

    private static final List<Measure> ALL = List.of(
            PGA,
            PGV,
            PGD,
            RESIDUAL,
            new Measure("pga_time_s", "Time of PGA", "s", motion -> timeOfPeak(motion.acceleration())),
            new Measure("pgv_time_s", "Time of PGV", "s", motion -> timeOfPeak(motion.velocity())),
            new Measure("pgd_time_s", "Time of PGD", "s", motion -> timeOfPeak(motion.displacement())),
            new Measure("arias_cm_s", "Arias intensity", "cm/s", motion -> Intensity.of(motion).arias),
            new Measure("cav_cm_s", "CAV", "cm/s", motion -> cav(motion, 0)),
            new Measure("duration_5_75_s", "D5-75", "s", motion -> Intensity.of(motion).to75),
            new Measure("duration_5_95_s", "D5-95", "s", motion -> Intensity.of(motion).to95),
            new Measure("housner_cm", "Housner intensity", "cm", Measure::housner),
            new Measure("cav5_cm_s", "CAV5", "cm/s", motion -> cav(motion, CAV5_THRESHOLD)));

    private final String key;
    private final String label;
    private final String unit;
    private final ToDoubleFunction<Motion> computation;

    /** The three measures that share a Husid curve. */
    private record Intensity(double arias, double to75, double to95) {
        private static final Memo<Series, Intensity> KNOWN = new Memo<>();

        static Intensity of(Motion motion) {
            return KNOWN.of(motion.acceleration(), () -> {
                Husid husid = Husid.of(motion);
                return new Intensity(husid.arias(), husid.duration(0.05, 0.75), husid.duration(0.05, 0.95));
            });
        }
    }

    private Measure(String key, String label, String unit, ToDoubleFunction<Motion> computation) {
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.computation = computation;
    }

    /** Every measure, in the order of tables. */
    public static List<Measure> all() {
        return ALL;
    }

    /** The measure with a key, such as {@code arias_cm_s}. */
    public static Optional<Measure> withKey(String key) {
        return ALL.stream().filter(measure -> measure.key.equals(key)).findFirst();
    }

    /** Its key in JSON and CSV, which ends in its unit. */
    public String key() {
        return key;
    }

    /** Its name for people. */
    public String label() {
        return label;
    }

    /** Its unit, for display. */
    public String unit() {
        return unit;
    }

    /** Its value for a motion. */
    public double of(Motion motion) {
        return computation.applyAsDouble(motion);
    }

    /** A value of it for people, as in "PGA 312.5 cm/s²". */
    public String inWords(double value) {
        return label + " " + Text.amplitude(value) + " " + unit;
    }

    @Override
    public String toString() {
        return key;
    }

    private static double timeOfPeak(Series series) {
        return series.time(series.peakIndex());
    }

    /** Cumulative absolute velocity, of the samples that reach a threshold in cm/s². */
    private static double cav(Motion motion, double threshold) {
        Series acceleration = motion.acceleration();
        double area = 0;
        double before = 0;
        for (int i = 0; i < acceleration.size(); i++) {
            double size = Math.abs(acceleration.value(i));
            double after = size < threshold ? 0 : size;
            area += i == 0 ? 0 : 0.5 * acceleration.dt() * (before + after);
            before = after;
        }
        return area;
    }

    /** The 5 %-damped PSV, integrated from 0.1 to 2.5 s. */
    private static double housner(Motion motion) {
        double[] psv = ElasticSpectra.sd(motion, HOUSNER_PERIODS, HOUSNER_DAMPING, Progress.NONE);
        for (int i = 0; i < psv.length; i++) {
            psv[i] *= 2 * Math.PI / HOUSNER_PERIODS[i];
        }
        return area(Series.of(HOUSNER_SPACING, psv));
    }

    private static double area(Series series) {
        return series.integral(0).value(series.size() - 1);
    }
}
