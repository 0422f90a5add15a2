package org.groundline.processing.internal.oscillators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.groundline.processing.Channel;
import org.groundline.processing.Motion;
import org.groundline.processing.Orientation;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.Progress;
import org.groundline.processing.Series;
import org.groundline.processing.Spectra;
import org.groundline.processing.spectra.HorizontalPair;
import org.groundline.processing.spectra.RotD;
import org.groundline.processing.testing.Run;
import org.junit.jupiter.api.Test;

class RotDTest {
    private static final Series BURST = Run.channel(
                    30,
                    0.01,
                    t -> t > 8 && t < 18 ? Math.pow(Math.sin(Math.PI * (t - 8) / 10), 2) * Math.sin(9 * t) : 0)
            .samples();

    private static Motion motion(Series a, String label, Orientation orientation, long startMillis) {
        return Motion.of(Run.channel(a).toBuilder()
                .component(label, orientation)
                .start(Instant.ofEpochMilli(startMillis))
                .build());
    }

    private static RotD rotD(Series north, Series east, double damping, double... periods) {
        return RotD.compute(
                motion(north, "N", Orientation.NORTH, 0),
                motion(east, "E", Orientation.EAST, 0),
                periods,
                damping,
                Progress.NONE);
    }

    private static Channel labelled(String label) {
        return motion(BURST, label, Orientation.UNKNOWN, 0).channel();
    }

    @Test
    void equalsRotatingEverySampleInEveryDirection() {
        var random = new Random(7);
        for (int trial = 0; trial < 402; trial++) {
            int size = trial >= 400 ? 70_000 : trial % 25 == 2 ? 9000 : random.nextInt(2, 2000);
            Series north = Reference.record(random, size, 0.01);
            Series east = Reference.record(random, size, 0.01).plus(trial % 3 * 2, north);
            // One period in five needs upsampling, and may stop at the coda.
            double period = trial % 5 == 2 ? random.nextDouble(0.02, 0.1) : 0.1 * Math.pow(5000, random.nextDouble());
            assertMatchesReference(north, east, period, trial % 4 * 0.05, "trial " + trial);
        }
    }

    @Test
    void aResonanceInAQuietPartCounts() {
        var random = new Random(8);
        for (int trial = 0; trial < 24; trial++) {
            double period = random.nextDouble(0.04, 0.099);
            Series north = Reference.spikeAndHum(random, period, trial % 4 < 3);
            Series east = Reference.spikeAndHum(random, period, trial % 4 < 3);
            assertMatchesReference(north, east, period, trial % 3 * 0.01, "trial " + trial);
        }
    }

    private static void assertMatchesReference(Series north, Series east, double period, double damping, String what) {
        int factor = Interpolation.factor(period, north.dt());
        double[] x = Reference.response(Interpolation.upsample(north, factor), period, damping)[0];
        double[] y = Reference.response(Interpolation.upsample(east, factor), period, damping)[0];
        double stiffness = Math.pow(2 * Math.PI / period, 2);
        double[] peaks = new double[180];
        Arrays.setAll(peaks, d -> Reference.peak(Math.cos(Math.toRadians(d)), x, Math.sin(Math.toRadians(d)), y));
        Arrays.sort(peaks);
        RotD found = rotD(north, east, damping, period);
        double median = stiffness * (peaks[89] + peaks[90]) / 2;
        assertEquals(median, found.rotD50()[0], 1e-5 * median, what);
        assertEquals(stiffness * peaks[179], found.rotD100()[0], 1e-4 * median, what);
    }

    @Test
    void motionAlongOneLineHasItsOwnSpectrumAsRotD100AndThatOverRootTwoAsRotD50() {
        double[] periods = {0.01, 0.07, 0.7, 30};
        double[] psa = Spectra.elastic(Reference.motion(BURST), periods, 0.05).psa();
        RotD found = rotD(BURST.map(a -> 0.6 * a), BURST.map(a -> -0.8 * a), 0.05, periods);
        for (int i = 0; i < periods.length; i++) {
            assertEquals(psa[i], found.rotD100()[i], 1e-9 * psa[i]);
            assertEquals(psa[i] / Math.sqrt(2), found.rotD50()[i], 1e-3 * psa[i]);
        }
    }

    @Test
    void channelsOfDifferentStartAndLengthAreAligned() {
        double[] periods = {0.3, 0.7, 5};
        Motion north = motion(BURST, "N", Orientation.NORTH, 0);
        Motion late = motion(Series.of(0.01, BURST.slice(3.17, 25).toArray()), "E", Orientation.EAST, 3170);
        double[] expected = rotD(BURST, BURST, 0.05, periods).rotD100();
        assertArrayEquals(
                expected,
                RotD.compute(north, late, periods, 0.05, Progress.NONE).rotD100(),
                1e-9);
        assertArrayEquals(
                expected,
                RotD.compute(late, north, periods, 0.05, Progress.NONE).rotD100(),
                1e-9);
    }

    @Test
    void whatIsNoPairIsRefused() {
        Motion north = motion(BURST, "N", Orientation.NORTH, 0);
        for (Motion other : List.of(
                motion(BURST, "Z", Orientation.UP, 0),
                motion(BURST, "60", Orientation.horizontal(60), 0),
                motion(BURST, "2", Orientation.UNKNOWN, 0),
                motion(BURST, "E", Orientation.EAST, 3_600_000),
                motion(Series.of(0.02, BURST.toArray()), "E", Orientation.EAST, 0))) {
            assertThrows(ProcessingException.class, () -> new HorizontalPair(north, other));
            assertEquals(List.of(), HorizontalPair.among(List.of(north, other)));
        }
    }

    @Test
    void onlyPlainLabelsMakeAPairWithoutAzimuths() {
        for (String pair : List.of("H1 H2", "HN2 HN1", "Radl Tran", "X Y", "L T", "HNR HNT")) {
            assertTrue(HorizontalPair.matches(labelled(pair.split(" ")[0]), labelled(pair.split(" ")[1])), pair);
        }
        for (String pair : List.of("1 2", "H1 H1", "HN1 HNZ", "HN1 HL2", "CH1 CH2", "L V", "A B")) {
            assertFalse(HorizontalPair.matches(labelled(pair.split(" ")[0]), labelled(pair.split(" ")[1])), pair);
        }
    }

    @Test
    void thePairIsFoundAmongThreeComponents() {
        Motion one = motion(BURST, "1", Orientation.horizontal(325), 0);
        Motion other = motion(BURST, "3", Orientation.horizontal(55), 0);
        assertEquals(
                List.of(new HorizontalPair(one, other)),
                HorizontalPair.among(List.of(one, motion(BURST, "2", Orientation.UP, 0), other)));
    }
}
