package org.groundline.processing.internal.pick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.groundline.processing.Channel;
import org.groundline.processing.Series;
import org.groundline.processing.testing.NearFault;
import org.groundline.processing.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirstArrivalTest {
    private static final double ONSET = 20;

    /** 80 s of noise-like waves with an envelope, on a background. */
    private static Series record(
            long seed, DoubleUnaryOperator envelope, double noise, DoubleUnaryOperator background) {
        var random = new Random(seed);
        return Run.channel(
                        80,
                        0.01,
                        t -> envelope.applyAsDouble(t) * random.nextGaussian()
                                + noise * random.nextGaussian()
                                + background.applyAsDouble(t))
                .samples();
    }

    /** P waves at the onset, and S waves five times as strong 4 s later. */
    private static double quake(double time, double onset) {
        double age = time - onset;
        return age < 0 ? 0 : age < 4 ? 20 : 100 * Math.exp(-(age - 4) / 3);
    }

    private static void assertPick(double expected, Series series, double tolerance) {
        assertEquals(expected, FirstArrival.pick(series).orElse(Double.NaN), tolerance);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void aSharpOnsetIsPickedWhateverComesBefore(long seed) {
        DoubleUnaryOperator quake = t -> quake(t, ONSET);
        assertPick(ONSET, record(seed, quake, 0.01, t -> -1300), 0.03);
        assertPick(ONSET, record(seed, quake, 0, t -> 0), 0.03);
        assertPick(ONSET, record(seed, quake, 0.01, t -> 0.05 * t + Math.sin(t / 5)), 0.03);
        assertPick(ONSET, record(seed, quake, 0.01, t -> Math.abs(t - 7) < 0.004 ? 2000 : 0), 0.03);
        assertPick(ONSET, record(seed, t -> quake(t, ONSET) + (t > 6 && t < 9 ? 1 : 0), 0.01, t -> 0), 0.03);
        assertPick(ONSET, record(seed, t -> quake(t, ONSET) + (t > 8 ? 0.02 : 0), 0, t -> 0), 0.03);
        assertPick(ONSET, record(seed, quake, 0.2, t -> 0).map(Math::rint), 0.03);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void anEmergentOnsetIsPickedBeforeItIsAFewTimesTheNoise(long seed) {
        // It grows from nothing, reaches the noise after 1 s, and peaks at 900 times that after 30 s.
        Series series = record(seed, t -> 0.1 * Math.pow(Math.clamp(t - ONSET, 0, 30), 2), 0.1, t -> 0);
        assertPick(ONSET + 1, series, 0.8);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aWeakEarthquakeIsPicked(long seed) {
        assertPick(ONSET, record(seed, t -> quake(t, ONSET) / 100, 0.06, t -> 0), 0.1);
    }

    @Test
    void theOpeningTaperOfAProcessedRecordIsNoArrival() {
        DoubleUnaryOperator taper = t -> Math.pow(Math.sin(Math.PI / 2 * Math.min(1, t / 4)), 2);
        assertPick(ONSET, record(1, t -> taper.applyAsDouble(t) * 0.1 + quake(t, ONSET), 0, t -> 0), 0.03);
    }

    @Test
    void aBriefBurstIsPickedWhereThereIsNothingElse() {
        assertPick(ONSET, record(1, t -> t >= ONSET && t < ONSET + 0.2 ? 5 : 0, 0.1, t -> 0), 0.03);
    }

    @Test
    void ofTwoEarthquakesTheFirstIsPicked() {
        assertPick(10, record(1, t -> 0.1 * quake(t, 10) + quake(t, 50), 0.01, t -> 0), 0.03);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void thereIsNoPickWithoutAPreEventPart(long seed) {
        assertTrue(
                FirstArrival.pick(record(seed, t -> quake(t, -1), 0.01, t -> 0)).isEmpty(), "starts in P waves");
        assertTrue(
                FirstArrival.pick(record(seed, t -> quake(t, -5), 0.01, t -> 0)).isEmpty(), "starts in S waves");
        assertTrue(FirstArrival.pick(record(seed, t -> 0, 1, t -> 0)).isEmpty(), "noise alone");
        assertTrue(FirstArrival.pick(record(seed, t -> 0, 0, t -> 3)).isEmpty(), "dead");
    }

    @Test
    void theComponentsOfEveryRealRecordAgreeAndFollowQuiet() {
        for (String station : NearFault.STATIONS) {
            List<Double> picks = new ArrayList<>();
            for (Channel channel : NearFault.record(station).channels()) {
                double pick = FirstArrival.pick(channel.samples()).orElseThrow();
                picks.add(pick);
                Series before = channel.samples().slice(pick - 5, pick - 0.5);
                double mean = before.mean(0, pick);
                assertTrue(
                        before.map(value -> value - mean).peak()
                                < 0.01 * channel.samples().peak(),
                        channel::label);
                if (station.startsWith("TCU")) {
                    assertEquals(20, pick, 1.5, channel::label);
                }
            }
            picks.sort(null);
            assertEquals(picks.getFirst(), picks.getLast(), 2, station);
        }
    }

    @Test
    void aLoneStepEndsThePreEventPartWhereverItFalls() {
        var random = new Random(3);
        for (double noise : new double[] {0, 0.003}) {
            for (double step : new double[] {29.995, 30.005, 30.1}) {
                var channel = Run.channel(60, 0.01, t -> (t > step ? 1 : 0) + noise * random.nextGaussian());
                var motion = Run.steps(channel, "mean").motion();
                assertEquals(step, motion.arrival().orElseThrow(), 0.05);
                assertEquals(0, motion.velocity().slice(0, 29).peak(), 0.01);
            }
        }
    }
}
