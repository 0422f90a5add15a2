package org.groundline.testing.synthetic;

import java.util.SplittableRandom;

/** True ground motion with a known offset. It is built as displacement, so the offset is exact. */
final class GroundMotion {
    static final double DT = 0.02;

    private static final int SINES_IN_BAND = 10;

    final double arrival;
    final double strongFrom;
    final double duration;
    final double offset;
    final double[] displacement;
    final double[] acceleration;

    private final SplittableRandom random;
    private final double aftershockTime;
    private final double aftershockSize;

    GroundMotion(SplittableRandom random, boolean subduction) {
        this.random = random;
        duration = subduction ? logUniform(random, 35, 140) : logUniform(random, 6, 35);
        arrival = subduction ? random.nextDouble(15, 90) : random.nextDouble(6, 30);
        strongFrom = arrival + (subduction ? random.nextDouble(10, 35) : random.nextDouble(1, 10));
        double after = subduction ? duration * random.nextDouble(1, 2) + 60 : duration + logUniform(random, 20, 200);
        displacement = new double[(int) ((strongFrom + duration + after) / DT)];
        aftershockTime = strongFrom + duration + after * random.nextDouble(0.3, 0.9);
        aftershockSize = random.nextDouble() < 0.3 ? random.nextDouble(0.05, 0.3) : 0;
        double strength = random.nextDouble();
        double pga = (subduction ? 20 : 100) * Math.pow(subduction ? 30 : 8, strength);
        // Larger offsets come with stronger shaking, loosely.
        double size = (subduction ? 1 : 4) * Math.pow(200, 0.6 * strength + 0.4 * random.nextDouble());
        offset = random.nextDouble() < 0.15 ? 0 : random.nextBoolean() ? size : -size;
        addFling(subduction);
        double rms = pga / 3.5;
        for (double period : new double[] {0.15, 0.4, 1}) {
            addWaves(period, rms * random.nextDouble(0.3, 0.8) * Math.pow(period / (2 * Math.PI), 2), 1);
        }
        double longWaves = 0.006 * pga * logUniform(random, 0.5, 2) + size * logUniform(random, 0.02, 0.12);
        for (double period : subduction ? new double[] {4, 12, 25} : new double[] {2.5, 5, 10}) {
            double share = Math.min(1, period / (subduction ? 12 : 5));
            addWaves(period, longWaves * share * random.nextDouble(0.4, 1.2), random.nextDouble(1.1, 2));
        }
        acceleration = new double[displacement.length];
        for (int i = 1; i < acceleration.length - 1; i++) {
            acceleration[i] = (displacement[i + 1] - 2 * displacement[i] + displacement[i - 1]) / (DT * DT);
        }
    }

    static double logUniform(SplittableRandom random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    /** Rises smoothly from 0 to 1 as x does. */
    static double smoothStep(double x) {
        return x <= 0 ? 0 : x >= 1 ? 1 : x - Math.sin(2 * Math.PI * x) / (2 * Math.PI);
    }

    /** One to three slip episodes, and in half the records an overshoot that comes back. */
    private void addFling(boolean subduction) {
        int episodes = random.nextInt(1, 4);
        double left = offset;
        for (int episode = 1; episode <= episodes; episode++) {
            double part = episode == episodes ? left : left * random.nextDouble(0.4, 0.9);
            left -= part;
            // No ground moves faster than about 3 m/s.
            double rise = Math.max(Math.abs(part) / 150, duration * random.nextDouble(0.15, subduction ? 0.8 : 0.5));
            double from = episode == 1
                    ? random.nextDouble(arrival, strongFrom + 0.15 * duration)
                    : strongFrom + duration * random.nextDouble(0, 0.5);
            double overshoot = random.nextBoolean() ? random.nextDouble(0, 0.4) : 0;
            for (int i = 0; i < displacement.length; i++) {
                double x = (i * DT - from) / rise;
                displacement[i] += part * ((1 + overshoot) * smoothStep(x) - overshoot * smoothStep(x - 0.8));
            }
        }
    }

    /** An octave of waves about a period, whose coda lasts so many times as long as that of the short periods. */
    private void addWaves(double period, double rms, double persistence) {
        double[] waves = new double[displacement.length];
        for (int sine = 0; sine < SINES_IN_BAND; sine++) {
            double step = 2 * Math.PI * DT / (period * logUniform(random, 0.7, 1.4));
            double phase = random.nextDouble(2 * Math.PI);
            double twiceCosine = 2 * Math.cos(step);
            double previous = Math.sin(phase - step);
            double current = Math.sin(phase);
            for (int i = 0; i < waves.length; i++) {
                waves[i] += current;
                double next = twiceCosine * current - previous;
                previous = current;
                current = next;
            }
        }
        double scale = rms * Math.sqrt(2.0 / SINES_IN_BAND);
        for (int i = (int) (arrival / DT); i < waves.length; i++) {
            displacement[i] += scale * waves[i] * envelope(i * DT, period, persistence);
        }
    }

    private double envelope(double time, double period, double persistence) {
        double onset = smoothStep((time - arrival) / period);
        double growth = smoothStep((time - strongFrom) / (0.25 * duration) + 0.3);
        double decayed = Math.max(0, time - strongFrom - 0.45 * duration) / (0.35 * duration * persistence);
        double main = (0.06 + 0.94 * growth) * (0.95 * Math.exp(-decayed) + 0.05 / (1 + 0.3 * decayed));
        double since = (time - aftershockTime) / (0.15 * duration);
        double aftershock = since > 0 && period < 3 ? aftershockSize * smoothStep(2 * since) * Math.exp(-since) : 0;
        return onset * (main + aftershock);
    }
}
