package org.groundline.cli.internal;

import org.groundline.processing.Progress;
import org.groundline.processing.Series;
import org.groundline.processing.spectra.ElasticSpectra;
import org.groundline.processing.spectra.InelasticSpectrum;
import picocli.CommandLine.Option;

/** The oscillators of the response spectra. */
final class SpectraOptions {
    private static final Series STILL = Series.of(1, new double[2]);

    @Option(
            names = "--periods",
            order = 40,
            split = ",",
            paramLabel = "T",
            description = "The periods in seconds; by default an even grid on a log axis.")
    double[] periods = {};

    @Option(
            names = "--damping",
            order = 41,
            split = ",",
            paramLabel = "D",
            description = "The fractions of critical damping; by default 0.05.")
    double[] dampings = {};

    double[] periods(double[] byDefault) {
        return periods.length == 0 ? byDefault : periods;
    }

    double[] dampings() {
        return dampings.length == 0 ? new double[] {0.05} : dampings;
    }

    /** The damping, for a command that works with one. */
    double damping() {
        if (dampings.length > 1) {
            throw new UsageException("this command takes one --damping, not " + dampings.length);
        }
        return dampings()[0];
    }

    /** Refuses values that are out of range for any record. */
    void check() {
        UsageException.unless(() -> ElasticSpectra.check(periods(new double[] {10}), dampings()));
    }

    /** The same, and a strength ratio out of range. */
    void check(double strengthRatio) {
        check();
        UsageException.onRefusal(() -> InelasticSpectrum.sd(STILL, new double[] {10}, 0, strengthRatio, Progress.NONE));
    }
}
