package org.groundline.processing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.groundline.processing.internal.Trials;
import org.groundline.processing.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessorTest {
    private final Processor processor = new Processor(Catalogue.onClassPath());

    /** 20 s with an offset of 3 cm/s², quiet for the first 8 s. */
    private static Channel shaking(long seed) {
        var random = new Random(seed);
        double[] samples = new double[2001];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = 3 + random.nextGaussian() * (i < 800 ? 0.01 : 50);
        }
        return Channel.builder(Quantity.ACCELERATION, Series.of(0.01, samples)).build();
    }

    @Test
    void constantAccelerationIntegratesToTheClosedForm() {
        Series constant = Series.of(0.01, new double[1001]).map(zero -> 2);
        Motion motion = Motion.of(
                Channel.builder(Quantity.ACCELERATION, constant).initial(1, 5).build());
        assertEquals(1 + 2 * 10, motion.velocity().value(1000), 1e-9);
        assertEquals(5 + 10 + 100, motion.displacement().value(1000), 1e-9);
    }

    @Test
    void seriesAreShiftedScaledAndClearedOnTheirOwnAxis() {
        Series series = Series.of(-1, 0.5, new double[] {1, -4, 2});
        assertArrayEquals(new double[] {4, -1, 5}, series.plus(3).toArray());
        assertArrayEquals(new double[] {-2, 8, -4}, series.times(-2).toArray());
        assertArrayEquals(new double[3], series.zeros().toArray());
        assertEquals(0, series.plus(3).times(2).zeros().end());
    }

    @Test
    void aResolvedRecipeReplaysToTheSameBitsThroughItsFile() {
        for (long seed = 0; seed < 20; seed++) {
            Channel channel = shaking(seed);
            Result first = processor.run(channel, Recipe.parse("mean"));
            Result again = processor.run(channel, Run.retyped(first.recipe()));
            assertEquals(3, first.steps().getFirst().number("mean_cm_s2"), 0.01);
            assertArrayEquals(
                    first.motion().displacement().toArray(),
                    again.motion().displacement().toArray());
        }
    }

    @Test
    void aRunGoesOnFromATrialOfItsFirstStepsOnlyForTheSameRecord() {
        Channel channel = shaking(2);
        var record = new StationRecord(List.of(channel));
        Recipe mean = Recipe.parse("mean");
        Recipe filtered = Recipe.parse("mean", "filter low-cut=0.2");
        Result afresh = processor.run(record, channel, filtered);
        Result trial = processor.run(record, channel, mean);
        Trials.keep(Catalogue.onClassPath(), mean.steps(), trial);

        assertSame(trial.motion(), processor.run(record, channel, mean).motion());
        assertNotSame(trial.motion(), processor.run(channel, mean).motion());
        assertNotSame(
                trial.motion(),
                processor.run(record, channel, Recipe.parse("mean to=4")).motion());
        Result resumed = processor.run(record, channel, filtered);
        assertEquals(afresh.recipe(), resumed.recipe());
        assertArrayEquals(
                afresh.motion().displacement().toArray(),
                resumed.motion().displacement().toArray());
    }

    @Test
    void aDisabledStepIsNotRunEvenWhenItsPlugInIsMissing() {
        Recipe recipe = Recipe.EMPTY.plus(StepCall.parse("unheard-of x=1").withEnabled(false));
        assertTrue(processor.run(shaking(1), recipe).steps().isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mean to=99|mean: to=99 is outside the allowed range, 0 to 20 s",
                "mean to=soon|mean: to=soon is not allowed; it must be a time in s",
                "mean til=3|mean: there is no parameter \"til\"; the step takes to",
                "mean 3|mean: expected key=value",
                "maen|no step \"maen\" is installed"
            })
    void nonsenseIsRefusedWithItsValue(String step, String message) {
        var refusal = assertThrows(ProcessingException.class, () -> processor.run(shaking(1), Recipe.parse(step)));
        assertTrue(refusal.getMessage().startsWith(message), refusal.getMessage());
    }

    @Test
    void aGapIsNotIntegratedAcrossUnasked() {
        Channel gappy = shaking(1).toBuilder()
                .flag(new Flag(Flag.Kind.GAP, "gap", 10, 11))
                .build();
        var refusal = assertThrows(ProcessingException.class, () -> processor.run(gappy, Recipe.parse("mean")));
        assertTrue(refusal.getMessage().contains("from 10 to 11 s"), refusal.getMessage());
    }

    @Test
    void countsAndVelocityAreNeverTakenForAcceleration() {
        for (Quantity quantity : new Quantity[] {Quantity.COUNTS, Quantity.VELOCITY}) {
            Channel channel = Channel.builder(quantity, shaking(1).samples()).build();
            var refusal = assertThrows(ProcessingException.class, () -> processor.run(channel, Recipe.EMPTY));
            assertTrue(refusal.getMessage().contains("supply"), refusal.getMessage());
        }
    }
}
