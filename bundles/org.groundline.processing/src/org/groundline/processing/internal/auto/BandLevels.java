package org.groundline.processing.internal.auto;

import org.groundline.processing.Series;
import org.groundline.processing.spectra.FourierSpectrum;

/** The Fourier amplitude of a window of acceleration, as its root mean square over a band about any frequency. */
final class BandLevels {
    /** Bands are a third of an octave apart. */
    static final double STEP = StrictMath.cbrt(2);

    private final double spacing;
    private final double[] summedPower;
    private final double duration;

    /** The spectrum of a window without its mean, under cosine tapers of so many seconds. */
    BandLevels(Series window, double opening, double closing) {
        double mean = window.mean(window.start(), window.end());
        double[] values = window.plus(-mean).toArray();
        double weights = 0;
        for (int i = 0; i < values.length; i++) {
            double weight =
                    rise((i + 0.5) * window.dt() / opening) * rise((values.length - i - 0.5) * window.dt() / closing);
            values[i] *= weight;
            weights += weight * weight;
        }
        duration = weights * window.dt();
        var spectrum = FourierSpectrum.of(Series.of(window.dt(), values));
        double[] amplitudes = spectrum.amplitudes();
        spacing = spectrum.frequencies()[0];
        summedPower = new double[amplitudes.length + 1];
        for (int i = 0; i < amplitudes.length; i++) {
            summedPower[i + 1] = summedPower[i] + amplitudes[i] * amplitudes[i];
        }
    }

    private static double rise(double share) {
        return share >= 1 ? 1 : (1 - StrictMath.cos(Math.PI * share)) / 2;
    }

    /** The amplitude within a third of an octave on either side of a frequency, in cm/s. */
    double at(double frequency) {
        int last = summedPower.length - 1;
        int first = Math.clamp((long) (frequency / STEP / spacing), 1, last);
        int end = Math.clamp((long) Math.ceil(frequency * STEP / spacing), first, last);
        return Math.sqrt(Math.max(0, summedPower[end] - summedPower[first - 1]) / (end - first + 1));
    }

    /** The amplitude that this window's steady noise would have in another window. */
    double asNoiseIn(BandLevels other, double frequency) {
        return at(frequency) * Math.sqrt(other.duration / duration);
    }
}
