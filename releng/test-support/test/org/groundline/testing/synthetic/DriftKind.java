package org.groundline.testing.synthetic;

import static org.groundline.testing.synthetic.GroundMotion.DT;
import static org.groundline.testing.synthetic.GroundMotion.logUniform;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** The ways in which a synthetic record's baseline goes wrong. No method assumes the last four. */
public enum DriftKind {
    /** Instrument noise only. */
    NONE,
    /** One step during strong shaking. */
    STEP,
    /** Two to five steps of either sign. */
    STEPS,
    /** A ramp across part of the shaking. */
    RAMP,
    /** One level during strong shaking and another after it, as in Iwan's model. */
    TWO_LEVELS,
    /** The same, with the shifts at the very start of the shaking and well into its coda. */
    WIDE_LEVELS,
    /** Tilt that follows the ground's velocity and displacement, and ratchets at the strongest peaks. */
    TILT,
    /** A random walk through the whole record, with a step. */
    WANDER,
    /** A step that relaxes, or creeps on, exponentially. */
    CREEP,
    /** A sensor that answers one sign more than the other, with a step. */
    RECTIFIED,
    /** A step during shaking and another at some quiet time after it. */
    LATE_STEP,
    /** A slow oscillation, as from temperature, with a step. */
    THERMAL;

    /** The error in acceleration, for shifts of about the size given in cm/s². */
    double[] error(GroundMotion ground, double size, SplittableRandom random) {
        double[] error = new double[ground.acceleration.length];
        double length = error.length * DT;
        double shift = random.nextBoolean() ? size : -size;
        double other = size * random.nextGaussian();
        double first = ground.strongFrom + ground.duration * random.nextDouble(0.05, 0.7);
        double span = ground.duration * random.nextDouble(0.2, 0.8);
        switch (this) {
            case NONE -> {}
            case STEP -> addFrom(error, first, since -> shift);
            case STEPS -> {
                for (int count = random.nextInt(2, 6); count > 0; count--) {
                    double height = size * random.nextGaussian();
                    addFrom(error, ground.strongFrom + ground.duration * random.nextDouble(), since -> height);
                }
            }
            case RAMP -> addFrom(error, first, since -> shift * Math.min(1, since / span));
            case TWO_LEVELS -> addFrom(error, first, since -> since < span ? 2 * other : shift);
            case WIDE_LEVELS -> {
                double start = ground.strongFrom + ground.duration * random.nextDouble(-0.05, 0.1);
                addFrom(error, start, since -> since < ground.duration + span ? 0.5 * shift + other : shift);
            }
            case TILT -> addTilt(error, ground, shift, other);
            case WANDER -> {
                double level = 0;
                for (int i = 0; i < error.length; i++) {
                    level += 0.2 * size * Math.sqrt(DT / length) * random.nextGaussian();
                    error[i] = level + (i * DT > first ? shift : 0);
                }
            }
            case CREEP -> addFrom(error, first, since -> shift + other * Math.exp(-since / (3 * span)));
            case RECTIFIED -> {
                double peak = peak(ground.acceleration);
                for (int i = 0; i < error.length; i++) {
                    error[i] = 8 * other * Math.abs(ground.acceleration[i]) / peak + (i * DT > first ? shift : 0);
                }
            }
            case LATE_STEP -> {
                addFrom(error, first, since -> shift);
                addFrom(error, random.nextDouble(ground.strongFrom + ground.duration, length), since -> 0.5 * other);
            }
            case THERMAL -> {
                double period = length * logUniform(random, 0.7, 3);
                double phase = random.nextDouble(2 * Math.PI);
                addFrom(error, 0, time -> 0.1 * size * Math.sin(phase + 2 * Math.PI * time / period));
                addFrom(error, first, since -> shift);
            }
        }
        return error;
    }

    private static void addFrom(double[] error, double time, DoubleUnaryOperator shape) {
        for (int i = (int) Math.ceil(time / DT); i < error.length; i++) {
            error[i] += shape.applyAsDouble(i * DT - time);
        }
    }

    private static void addTilt(double[] error, GroundMotion ground, double permanent, double passing) {
        double threshold = 0.4 * peak(ground.acceleration);
        double[] slip = new double[error.length];
        double[] velocity = new double[error.length];
        for (int i = 1; i < error.length; i++) {
            slip[i] = slip[i - 1] + Math.max(0, Math.abs(ground.acceleration[i]) - threshold);
            velocity[i] = ground.displacement[i] - ground.displacement[i - 1];
        }
        double fastest = peak(velocity);
        double farthest = peak(ground.displacement);
        for (int i = 0; i < error.length; i++) {
            error[i] = permanent * slip[i] / slip[slip.length - 1]
                    + passing * (3 * velocity[i] / fastest + 0.5 * ground.displacement[i] / farthest);
        }
    }

    static double peak(double[] values) {
        double peak = 0;
        for (double value : values) {
            peak = Math.max(peak, Math.abs(value));
        }
        return peak;
    }
}
