package org.groundline.processing.spectra;

import java.util.List;
import org.groundline.processing.Motion;
import org.groundline.processing.Progress;
import org.groundline.processing.ResponseSpectrum;
import org.groundline.processing.Series;
import org.groundline.processing.internal.oscillators.ElasticSweep;
import org.groundline.processing.internal.oscillators.Excitation;

/** Peak responses of linear oscillators, at the samples of a record and its pads. Period 0 gives the PGA. */
public final class ElasticSpectra {
    private ElasticSpectra() {}

    /** Refuses periods and dampings that no record could be given to. */
    public static void check(double[] periods, double[] dampings) {
        ElasticSweep.check(RigidPeriod.without(periods), dampings);
    }

    /** A spectrum for each damping. */
    public static List<ResponseSpectrum> compute(
            Motion motion, double[] periods, double[] dampings, Progress progress) {
        return compute(Excitation.of(motion), periods, dampings, progress);
    }

    /** A spectrum for each damping, of ground that starts from rest. */
    public static List<ResponseSpectrum> compute(
            Series acceleration, double[] periods, double[] dampings, Progress progress) {
        return compute(Excitation.of(acceleration), periods, dampings, progress);
    }

    /** SD alone, which is quicker. */
    public static double[] sd(Motion motion, double[] periods, double damping, Progress progress) {
        return sd(Excitation.of(motion), periods, damping, progress);
    }

    /** PSA alone, which is as quick. */
    public static double[] psa(Motion motion, double[] periods, double damping, Progress progress) {
        double[] psa = sd(motion, periods, damping, progress);
        for (int i = 0; i < psa.length; i++) {
            double omega = 2 * Math.PI / periods[i];
            psa[i] = periods[i] == 0 ? motion.acceleration().peak() : psa[i] * omega * omega;
        }
        return psa;
    }

    /** SD alone, of ground that starts from rest. */
    public static double[] sd(Series acceleration, double[] periods, double damping, Progress progress) {
        return sd(Excitation.of(acceleration), periods, damping, progress);
    }

    private static double[] sd(Excitation ground, double[] periods, double damping, Progress progress) {
        return RigidPeriod.filledIn(
                periods, ElasticSweep.sd(ground, RigidPeriod.without(periods), damping, progress), () -> 0);
    }

    private static List<ResponseSpectrum> compute(
            Excitation ground, double[] periods, double[] dampings, Progress progress) {
        return ElasticSweep.compute(ground, RigidPeriod.without(periods), dampings, progress).stream()
                .map(found -> new ResponseSpectrum(
                        found.damping(),
                        periods,
                        RigidPeriod.filledIn(periods, found.sd(), () -> 0),
                        RigidPeriod.filledIn(periods, found.sv(), () -> 0),
                        RigidPeriod.filledIn(periods, found.sa(), ground.acceleration()::peak)))
                .toList();
    }
}
