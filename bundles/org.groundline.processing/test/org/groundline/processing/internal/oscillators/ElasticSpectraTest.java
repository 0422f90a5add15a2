package org.groundline.processing.internal.oscillators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleUnaryOperator;
import org.groundline.processing.Motion;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.Progress;
import org.groundline.processing.ResponseSpectrum;
import org.groundline.processing.Series;
import org.groundline.processing.Spectra;
import org.groundline.processing.spectra.ElasticSpectra;
import org.groundline.processing.testing.NearFault;
import org.groundline.processing.testing.Run;
import org.junit.jupiter.api.Test;

class ElasticSpectraTest {
    private static Motion motion(double duration, double dt, DoubleUnaryOperator acceleration) {
        return Motion.of(Run.channel(duration, dt, acceleration));
    }

    private static ResponseSpectrum at(Motion motion, double period, double damping) {
        return Spectra.elastic(motion, new double[] {period}, damping);
    }

    private static double taper(double time, double duration) {
        return Math.pow(Math.sin(Math.PI / 2 * Math.min(1, 5 * Math.min(time, duration - time) / duration)), 2);
    }

    private static void assertMatchesReference(Series a, double period, double damping) {
        assertMatchesReference(a, a, period, damping);
    }

    private static void assertMatchesReference(Series a, Series upsampled, double period, double damping) {
        double[][] history = Reference.response(upsampled, period, damping);
        double omega = 2 * Math.PI / period;
        double sd = Reference.peak(1, history[0], 0, history[1]);
        double sv = Reference.peak(0, history[0], 1, history[1]);
        double sa = Reference.peak(omega * omega, history[0], 2 * damping * omega, history[1]);
        ResponseSpectrum spectrum = at(Reference.motion(a), period, damping);
        String what = a.size() + " samples, " + period + " s, damping " + damping;
        assertEquals(sd, spectrum.sd()[0], 1e-5 * sd, what);
        assertEquals(sv, spectrum.sv()[0], 1e-5 * sv, what);
        assertEquals(sa, spectrum.sa()[0], 1e-5 * sa, what);
        assertArrayEquals(
                spectrum.sd(), ElasticSpectra.sd(a, new double[] {period}, damping, Progress.NONE), 1e-14 * sd, what);
    }

    @Test
    void skippingBlocksNeverMissesAPeak() {
        var random = new Random(1);
        double[] dampings = {0, 0.02, 0.05, 0.2, 1};
        for (int trial = 0; trial < 600; trial++) {
            Series a = Reference.record(random, trial < 100 ? trial + 1 : random.nextInt(100, 3000), 0.01);
            assertMatchesReference(a, 0.1 * Math.pow(1e5, Math.pow(random.nextDouble(), 2)), dampings[trial % 5]);
        }
    }

    @Test
    void steadyNoiseKeepsItsPeaks() {
        var random = new Random(3);
        for (int trial = 0; trial < 120; trial++) {
            Series a = Series.of(0.005, random.doubles(6000, -100, 100).toArray());
            assertMatchesReference(a, 0.05 * Math.pow(100, random.nextDouble()), trial % 4 == 0 ? 0.005 : 0.05);
        }
    }

    /** A faint hum before or after a strong pulse can still give the peak, by resonance or by being jagged. */
    @Test
    void quietEndsAreSkippedOnlyWhereTheyHoldNoPeak() {
        var random = new Random(4);
        double[] dampings = {0, 0.002, 0.02, 0.05, 0.5, 1};
        for (int trial = 0; trial < 200; trial++) {
            double period = trial % 11 < 7 ? random.nextDouble(0.012, 0.099) : 0.1 * Math.pow(100, random.nextDouble());
            double hum = Math.pow(10, random.nextDouble(-3, 1));
            double humPeriod = trial % 5 < 3 ? Math.max(period, 0.021) : random.nextDouble(0.021, 0.3);
            double width = random.nextDouble(0.02, 0.3);
            double pulse = trial % 7 < 3 ? 2 : 45;
            double humming = pulse < 10 ? 6 : 1;
            DoubleUnaryOperator ground = t -> 100 * Math.exp(-Math.pow((t - pulse) / width, 2))
                    + (t > humming && t < humming + 9 ? hum * Math.sin(2 * Math.PI * t / humPeriod) : 0);
            Series a = motion(Math.max(15, pulse + 2), 0.01, ground).acceleration();
            Series fine = Interpolation.upsample(a, Interpolation.factor(period, a.dt()));
            assertMatchesReference(a, fine, period, dampings[trial % dampings.length]);
        }
    }

    /** Beside a spike a hum counts as quiet, though it may resonate to more than the spike gives. */
    @Test
    void aResonanceInAQuietPartGivesThePeak() {
        var random = new Random(6);
        double[] dampings = {0, 0.002, 0.02, 0.03};
        for (int trial = 0; trial < 80; trial++) {
            double period = random.nextDouble(0.04, 0.099);
            Series a = Reference.spikeAndHum(random, period, trial % 8 < 4);
            Series fine = Interpolation.upsample(a, Interpolation.factor(period, a.dt()));
            assertMatchesReference(a, fine, period, dampings[trial % dampings.length]);
        }
    }

    /** Smooth shaking makes the bounds on a stiff oscillator's ringing tight, and a noisy coda lets the ringing grow. */
    @Test
    void stiffOscillatorsKeepTheirPeaksUnderSmoothShakingAndInANoisyCoda() {
        var random = new Random(5);
        double[] dampings = {0, 0, 0.001, 0.05, 0.2};
        for (int trial = 0; trial < 150; trial++) {
            double period = trial % 10 == 0 ? 0.01 / random.nextInt(1, 9) : 0.008 * Math.pow(25, random.nextDouble());
            double wave = random.nextDouble(0.1, 2);
            double noise = Math.pow(10, random.nextDouble(-4, 0));
            DoubleUnaryOperator ground =
                    t -> 100 * Math.exp(-Math.pow((t - 45) / 4, 2)) * Math.sin(2 * Math.PI * t / wave)
                            + noise * random.nextGaussian();
            Series a = motion(80, 0.01, ground).acceleration();
            Series fine = Interpolation.upsample(a, Interpolation.factor(period, a.dt()));
            assertMatchesReference(a, fine, period, dampings[random.nextInt(dampings.length)]);
        }
    }

    @Test
    void aLongRecordIsCarriedFromStretchToStretch() {
        var random = new Random(2);
        for (int size : new int[] {38_401, 38_402, 65_538, 150_000}) {
            for (double period : new double[] {0.5, 20, 1e6}) {
                assertMatchesReference(Reference.record(random, size, 0.005), period, 0.02);
            }
        }
    }

    @Test
    void aStepGivesEquationSixOfBoore2001() {
        for (double damping : new double[] {0, 0.05, 0.3}) {
            for (double period : new double[] {0.01, 1, 20, 500}) {
                double expected = period
                        * period
                        / (4 * Math.PI * Math.PI)
                        * (1 + Math.exp(-damping * Math.PI / Math.sqrt(1 - damping * damping)));
                double dt = Math.min(0.005, period / 200);
                assertEquals(
                        expected,
                        at(motion(period, dt, t -> 1), period, damping).sd()[0],
                        1e-4 * expected);
            }
        }
    }

    @Test
    void sdTendsToPgdAndSvToPgv() {
        Motion fling = motion(60, 0.005, t -> t > 10 && t < 14 ? 50 * Math.sin(Math.PI * (t - 10) / 2) : 0);
        double pgd = 50 * 16 / (2 * Math.PI);
        assertEquals(pgd, at(fling, 500, 0.05).sd()[0], 0.01 * pgd);
        for (double damping : new double[] {0, 0.05}) {
            assertEquals(pgd, at(fling, 1e6, damping).sd()[0], 1e-4 * pgd);
            assertEquals(200 / Math.PI, at(fling, 1e6, damping).sv()[0], 0.01);
        }
    }

    @Test
    void anInitialVelocityCountsAtLongPeriodsAndDoesNotRingAtShortOnes() {
        // The ground moves as 5 sin t, so it starts at 5 cm/s; from rest it would seem to drift by 300 cm.
        Series a = Run.channel(60, 0.01, t -> -5 * Math.sin(t)).samples();
        Motion moving = Motion.of(Run.channel(a).toBuilder().initial(5, 0).build());
        assertEquals(5, at(moving, 500, 0.05).sd()[0], 0.1);
        assertEquals(5, at(moving, 0.1, 0.05).psa()[0], 0.05);
    }

    @Test
    void padsCount() {
        Series a = Reference.record(new Random(3), 4000, 0.01);
        Motion filtered = Run.steps(Run.channel(a), "filter low-cut=0.1").motion();
        assertTrue(filtered.acceleration().start() < 0);
        double pgd = filtered.displacement().peak();
        assertEquals(pgd, at(filtered, 5000, 0.05).sd()[0], 0.01 * pgd);
    }

    @Test
    void psaOfAStiffOscillatorIsPgaOnACoarseRecord() {
        Motion sine = motion(20, 0.05, t -> 100 * taper(t, 20) * Math.sin(4 * Math.PI * t));
        for (double period : new double[] {1e-4, 0.01}) {
            // The samples reach only 95.1: the true peak lies between them.
            assertEquals(100, at(sine, period, 0.05).psa()[0], 0.3);
            assertEquals(100, at(sine, period, 0.05).sa()[0], 0.3);
        }
    }

    @Test
    void resonanceBelowTenSamplesAPeriodKeepsItsHeight() {
        for (double period : new double[] {0.023, 0.03, 0.049, 0.051, 0.07, 0.099}) {
            Motion sine = motion(20, 0.01, t -> taper(t, 20) * Math.sin(2 * Math.PI * t / period));
            assertEquals(1 / (2 * 0.05), at(sine, period, 0.05).psa()[0], 0.12, "at " + period);
        }
    }

    @Test
    void interpolationFollowsASineBetweenItsSamples() {
        Series fine = Interpolation.upsample(
                Run.channel(700, 0.01, t -> Math.sin(2 * Math.PI * 45 * t)).samples(), 4);
        for (int i = 200; i < fine.size() - 200; i++) {
            assertEquals(Math.sin(2 * Math.PI * 45 * fine.time(i)), fine.value(i), 1e-4);
        }
    }

    @Test
    void saAndPsaDifferAtALongPeriodAndHighDamping() {
        // In steady motion at frequency ratio r, SA / PSA is the root of 1 + (2ζr)².
        ResponseSpectrum spectrum = at(motion(400, 0.02, t -> taper(t, 400) * Math.sin(Math.PI * t)), 10, 0.2);
        assertEquals(Math.sqrt(5), spectrum.sa()[0] / spectrum.psa()[0], 0.01);
    }

    @Test
    void threadsAndTheOtherPeriodsChangeNoBit() {
        Motion motion = Reference.motion(Reference.record(new Random(4), 5000, 0.01));
        double[] periods = Spectra.defaultPeriods();
        ResponseSpectrum whole = Spectra.elastic(motion, periods, 0.05);
        for (int threads : new int[] {1, 5}) {
            try (var pool = new ForkJoinPool(threads)) {
                ResponseSpectrum again = CompletableFuture.supplyAsync(
                                () -> Spectra.elastic(motion, periods, 0.05), pool)
                        .join();
                assertArrayEquals(whole.sd(), again.sd());
                assertArrayEquals(whole.sv(), again.sv());
                assertArrayEquals(whole.sa(), again.sa());
            }
        }
        for (int i = 0; i < periods.length; i += 7) {
            assertEquals(whole.sa()[i], at(motion, periods[i], 0.05).sa()[0]);
        }
    }

    @Test
    void nonsenseIsRefusedWithItsValueAndRange() {
        Motion motion = motion(1, 0.01, t -> t);
        assertEquals(
                "damping 5 is outside the allowed range, 0 to 1 (5 % is 0.05)",
                assertThrows(ProcessingException.class, () -> at(motion, 1, 5)).getMessage());
        for (double period : new double[] {1e-5, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThrows(ProcessingException.class, () -> at(motion, period, 0.05));
        }
        assertThrows(ProcessingException.class, () -> Spectra.logPeriods(1, 1, 5));
    }

    @Test
    void progressCanCancel() {
        Progress cancel = fraction -> {
            throw new CancellationException();
        };
        assertThrows(
                CancellationException.class,
                () -> ElasticSpectra.sd(motion(1, 0.01, t -> t), Spectra.defaultPeriods(), 0.05, cancel));
    }

    @Test
    void logPeriodsHoldTheirEndsAndTheDecades() {
        assertArrayEquals(new double[] {0.01, 0.1, 1, 10, 100}, Spectra.logPeriods(0.01, 100, 5));
    }

    @Test
    void tcu068MatchesAnIndependentComputation() {
        Motion motion = Run.steps(NearFault.channel("TCU068", "N"), "mean to=15", "v0 fit-from=68 fit=displacement")
                .motion();
        double[] elastic = {0.168, 13.729, 211.83, 703.28, 826.39, 850.01};
        double[] sd = ElasticSpectra.sd(motion, new double[] {0.1, 1, 5, 20, 100, 500}, 0.05, Progress.NONE);
        for (int i = 0; i < sd.length; i++) {
            assertEquals(elastic[i], sd[i], 0.005 * elastic[i]);
        }
    }
}
