package org.groundline.processing.internal.steps;

import java.util.Arrays;
import java.util.List;
import org.groundline.processing.Motion;
import org.groundline.processing.Series;
import org.groundline.processing.internal.pick.Envelope;

/**
 * Finds the number and the times of hinges. It works on block means of velocity, and in turn estimates the waves and
 * noise around the baseline by maximum likelihood ({@link WaveNoise}) and chooses the hinges that stand out from them
 * ({@link HingeSelection}), until the choice settles.
 */
public final class HingeSearch {
    private static final double SHORTEST_BLOCK = 0.25;
    private static final int MOST_BLOCKS = 400;
    private static final int FEWEST_BLOCKS = 16;
    private static final int MOST_ROUNDS = 8;
    /** A hinge must gain this many times the logarithm of the number of blocks: twice what BIC asks for two unknowns. */
    private static final double PENALTY = 4;
    /** Baseline steps are small beside the peak acceleration, which tells them from velocity pulses. */
    private static final double TYPICAL_STEP = 0.01;
    /** In seconds of peak acceleration, the most velocity that shaking may leave behind without a hinge. */
    private static final double MOST_JITTER = 0.002;
    /** In seconds, the longest that waves stay correlated. */
    private static final double LONGEST_MEMORY = 4;

    // The unknowns of the noise model, all logarithms.
    private static final int WALK = 0;
    private static final int JITTER = 1;
    private static final int LONG_WAVES = 2;
    private static final int CODA = 3;
    private static final int MEMORY = 4;
    private static final int SHORT_WAVES = 5;

    private final double block;
    /** Block means of velocity, in seconds of peak acceleration. */
    private final double[] means;
    /** The variance of acceleration around each block, as a fraction of the largest. */
    private final double[] level;

    private final double[] unknowns = {-16, -16, -10, -14, -1, -10};
    private final double[] highest = {10, 10, 10, 10, 10, 10};

    private HingeSearch(Series velocity, Envelope envelope, double peak) {
        block = envelope.time(1) - envelope.time(0);
        means = new double[envelope.size()];
        Arrays.setAll(means, i -> velocity.mean(envelope.time(i), envelope.time(i + 1) - velocity.dt()) / peak);
        level = envelope.smoothed(0.75);
        double strongest = Arrays.stream(level).max().orElse(0);
        Arrays.setAll(level, i -> level[i] / strongest);
        highest[JITTER] =
                Math.log(MOST_JITTER * MOST_JITTER / Arrays.stream(level).sum());
        highest[MEMORY] = Math.log(LONGEST_MEMORY);
        Arrays.setAll(unknowns, k -> Math.min(unknowns[k], highest[k]));
    }

    /** The hinges up to a time, in order; none where the velocity shows no step in the baseline. */
    public static double[] find(Motion motion, double fitTo) {
        Series acceleration = motion.acceleration().slice(motion.from(), fitTo);
        var envelope = Envelope.of(acceleration, Math.max(SHORTEST_BLOCK, (fitTo - motion.from()) / MOST_BLOCKS));
        if (envelope.size() < FEWEST_BLOCKS || !(envelope.mean(0, envelope.size()) > 0)) {
            return new double[0];
        }
        return new HingeSearch(motion.velocity(), envelope, acceleration.peak())
                .search().stream()
                        .mapToDouble(hinge -> Math.max(motion.from(), Times.tidy(envelope.time(hinge))))
                        .toArray();
    }

    private List<Integer> search() {
        List<Integer> hinges = List.of();
        double[] residuals = means;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            fitNoise(residuals);
            var selection = new HingeSelection(means, noise(), TYPICAL_STEP * block, PENALTY * Math.log(means.length));
            List<Integer> chosen = selection.improve(hinges);
            if (chosen.equals(hinges)) {
                break;
            }
            hinges = chosen;
            residuals = selection.residuals(means, hinges);
        }
        return hinges;
    }

    /** A pattern search, which the flat stretches of a vanishing variance do not upset. */
    private void fitNoise(double[] residuals) {
        double least = noise().deviance(residuals);
        for (double stride = 8; stride > 0.2; ) {
            double before = least;
            for (int move = 0; move < 2 * unknowns.length; move++) {
                int k = move / 2;
                double old = unknowns[k];
                unknowns[k] = Math.clamp(old + (move % 2 == 0 ? stride : -stride), k == MEMORY ? -4 : -32, highest[k]);
                double deviance = noise().deviance(residuals);
                if (deviance < least - 0.05) {
                    least = deviance;
                } else {
                    unknowns[k] = old;
                }
            }
            stride = least < before ? stride : stride / 2;
        }
    }

    private WaveNoise noise() {
        double[] scale = Arrays.stream(unknowns).map(Math::exp).toArray();
        double[] walk = new double[level.length];
        double[] longWaves = new double[level.length];
        double[] shortWaves = new double[level.length];
        for (int i = 0; i < level.length; i++) {
            walk[i] = scale[WALK] + scale[JITTER] * level[i];
            // Long waves outlast the short ones that set the level of acceleration.
            longWaves[i] = scale[LONG_WAVES] * level[i] + scale[CODA] * Math.sqrt(level[i]);
            shortWaves[i] = scale[SHORT_WAVES] * level[i];
        }
        return new WaveNoise(walk, longWaves, Math.exp(-block / scale[MEMORY]), shortWaves);
    }
}
