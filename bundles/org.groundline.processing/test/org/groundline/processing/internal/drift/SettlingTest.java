package org.groundline.processing.internal.drift;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.groundline.processing.Channel;
import org.groundline.processing.Motion;
import org.groundline.processing.Series;
import org.groundline.processing.testing.Run;
import org.groundline.processing.testing.SmallEarthquake;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettlingTest {
    /** Shaking of 300 cm/s² from 10 to about 15 s, a fling of 100 cm, and a step in the baseline. */
    private static Channel fling(double start, double length, double step, double stepTime) {
        Series waves = SmallEarthquake.of(1).ground();
        return Run.channel(waves.end(), waves.dt(), t -> {
            double phase = Math.clamp((t - start) / length, 0, 1);
            return 15 * waves.value(waves.index(t))
                    + 200 * Math.PI / (length * length) * Math.sin(2 * Math.PI * phase)
                    + (t > stepTime ? step : 0);
        });
    }

    @ParameterizedTest
    @CsvSource({"11, 10, 0", "11, 14, 0.1", "16, 5, -0.1"})
    void aFlingThatOutlastsTheShakingIsKept(double start, double length, double step) {
        var found = Run.steps(fling(start, length, step, 12), "mean", "auto-offset")
                .steps()
                .getLast();
        assertEquals(100, found.number("offset_cm"), 3);
        assertEquals(start + length, found.number("shaking-end"), length / 4);
    }

    @Test
    void aLateStepInTheBaselineIsNoMove() {
        for (double time : new double[] {12, 17, 20, 26, 35}) {
            Motion motion = Run.steps(fling(11, 2, 1, time), "mean").motion();
            var shock = new MainShock(motion, SmallEarthquake.ARRIVAL);
            assertEquals(shock.end(), Settling.timeOf(motion, shock), "step at " + time);
        }
    }
}
