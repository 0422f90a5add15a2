package org.groundline.processing.spectra;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groundline.processing.Motion;
import org.groundline.processing.Series;

/**
 * Smoothed Fourier spectra of the shaking and of the noise before it, at the same frequencies.
 *
 * @param signal from the end of the noise window to the end of the record
 * @param noise scaled to the signal's duration; empty where the record has no pre-event part
 * @param usable the widest band in which the signal is three times the noise or more; empty where there is none, or
 *     no noise to judge by
 * @param noiseFrom the start of the noise window in seconds
 * @param noiseTo its end, where the signal window starts
 */
public record SignalAndNoise(
        FourierSpectrum signal,
        Optional<FourierSpectrum> noise,
        Optional<Band> usable,
        double noiseFrom,
        double noiseTo) {
    /** The least ratio of signal to noise that counts as usable. */
    public static final double USABLE_RATIO = 3;

    private static final double MARGIN_BEFORE_ARRIVAL = 0.5;
    private static final int FEWEST_NOISE_SAMPLES = 32;
    private static final double TAPERED_SHARE = 0.05;

    /** A range of frequencies in Hz. */
    public record Band(double low, double high) {}

    /** With the noise window ending just before the first arrival. */
    public static SignalAndNoise of(Motion motion) {
        return of(motion, motion.arrival().orElse(motion.from()) - MARGIN_BEFORE_ARRIVAL);
    }

    /** With the noise window ending at a given time. */
    public static SignalAndNoise of(Motion motion, double noiseTo) {
        Series recorded = motion.acceleration().slice(motion.from(), motion.to());
        if (recorded.index(noiseTo) < FEWEST_NOISE_SAMPLES) {
            FourierSpectrum whole = spectrum(recorded, 0).smoothed();
            return new SignalAndNoise(whole, Optional.empty(), Optional.empty(), motion.from(), motion.from());
        }
        Series quiet = recorded.slice(recorded.start(), noiseTo);
        Series shaking = recorded.slice(noiseTo, recorded.end());
        // The opening taper has to end before the shaking begins.
        FourierSpectrum signal = spectrum(shaking, MARGIN_BEFORE_ARRIVAL).smoothed();
        double scale = Math.sqrt((double) shaking.size() / quiet.size());
        FourierSpectrum noise = spectrum(quiet.times(scale), Double.POSITIVE_INFINITY)
                .smoothed(signal.frequencies(), FourierSpectrum.BANDWIDTH);
        Optional<Band> usable = widestBand(signal, noise, 1 / (quiet.end() - quiet.start()));
        return new SignalAndNoise(signal, Optional.of(noise), usable, quiet.start(), quiet.end());
    }

    /**
     * These spectra with the usable band cut to what a motion's filters pass. A filter weakens signal and noise alike,
     * so their ratio alone does not show it.
     */
    public SignalAndNoise within(Motion filtered) {
        Optional<Band> passed = usable.map(band -> new Band(
                        Math.max(band.low, 1 / filtered.usablePeriod()),
                        Math.min(band.high, filtered.usableFrequency())))
                .filter(band -> band.low < band.high);
        return new SignalAndNoise(signal, noise, passed, noiseFrom, noiseTo);
    }

    /** The ratio of signal to noise at each frequency; empty where there is no noise to judge by. */
    public Optional<double[]> ratio() {
        return noise.map(quiet -> IntStream.range(0, signal.amplitudes().length)
                .mapToDouble(i -> signal.amplitudes()[i] / quiet.amplitudes()[i])
                .toArray());
    }

    /** The spectrum of a window without its mean, under cosine tapers of which the first lasts no longer than given. */
    private static FourierSpectrum spectrum(Series window, double longestOpening) {
        double[] values = window.toArray();
        double mean = window.mean(window.start(), window.end());
        Arrays.setAll(values, i -> values[i] - mean);
        int closing = (int) (TAPERED_SHARE * values.length);
        int opening = (int) Math.min(closing, longestOpening / window.dt());
        for (int i = 0; i < opening; i++) {
            values[i] *= rise(i, opening);
        }
        for (int i = 0; i < closing; i++) {
            values[values.length - 1 - i] *= rise(i, closing);
        }
        return FourierSpectrum.of(Series.of(window.dt(), values));
    }

    private static double rise(int index, int length) {
        return (1 - StrictMath.cos(Math.PI * index / length)) / 2;
    }

    private static Optional<Band> widestBand(FourierSpectrum signal, FourierSpectrum noise, double lowest) {
        double[] frequencies = signal.frequencies();
        Optional<Band> widest = Optional.empty();
        double widestRatio = 1;
        int first = 0;
        for (int i = 0; i < frequencies.length; i++) {
            double amplitude = signal.amplitudes()[i];
            if (amplitude == 0 || amplitude < USABLE_RATIO * noise.amplitudes()[i]) {
                first = i + 1;
                continue;
            }
            double low = Math.max(lowest, frequencies[first]);
            if (frequencies[i] / low > widestRatio) {
                widestRatio = frequencies[i] / low;
                widest = Optional.of(new Band(low, frequencies[i]));
            }
        }
        return widest;
    }
}
