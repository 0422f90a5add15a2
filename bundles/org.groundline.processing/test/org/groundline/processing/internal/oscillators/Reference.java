package org.groundline.processing.internal.oscillators;

import java.util.Random;
import org.groundline.processing.Motion;
import org.groundline.processing.Series;
import org.groundline.processing.testing.Run;

/** Slow and plain solutions that share nothing with the tuned ones, and records to try them on. */
final class Reference {
    private Reference() {}

    /** Displacement and velocity at every sample, by fine Runge-Kutta steps from rest. */
    static double[][] response(Series a, double period, double damping) {
        double omega = 2 * Math.PI / period;
        double k = omega * omega;
        double c = 2 * damping * omega;
        int parts = 3 + (int) Math.ceil(omega * a.dt() / 0.02);
        double h = a.dt() / parts;
        double[][] history = new double[2][a.size()];
        double x = 0;
        double v = 0;
        for (int i = 1; i < a.size(); i++) {
            double change = (a.value(i) - a.value(i - 1)) / parts;
            for (int part = 0; part < parts; part++) {
                double f = a.value(i - 1) + part * change;
                double a1 = -f - c * v - k * x;
                double v2 = v + h / 2 * a1;
                double a2 = -f - change / 2 - c * v2 - k * (x + h / 2 * v);
                double v3 = v + h / 2 * a2;
                double a3 = -f - change / 2 - c * v3 - k * (x + h / 2 * v2);
                double v4 = v + h * a3;
                double a4 = -f - change - c * v4 - k * (x + h * v3);
                x += h / 6 * (v + 2 * v2 + 2 * v3 + v4);
                v += h / 6 * (a1 + 2 * a2 + 2 * a3 + a4);
            }
            history[0][i] = x;
            history[1][i] = v;
        }
        return history;
    }

    /** The largest size of a weighted sum of two histories. */
    static double peak(double p, double[] one, double q, double[] other) {
        double peak = 0;
        for (int i = 0; i < one.length; i++) {
            peak = Math.max(peak, Math.abs(p * one[i] + q * other[i]));
        }
        return peak;
    }

    /** Coloured noise under a random envelope, with a fling step and sometimes a drift to the very end. */
    static Series record(Random random, int size, double dt) {
        double centre = random.nextDouble(size);
        double width = size * random.nextDouble(0.03, 0.6);
        double memory = random.nextDouble(0.98);
        double fling = random.nextBoolean() ? 0 : 30 * random.nextGaussian();
        double drift = random.nextBoolean() ? 0 : random.nextGaussian();
        double[] values = new double[size];
        double noise = 0;
        for (int i = 0; i < size; i++) {
            double age = (i - centre) / width;
            noise = memory * noise + (1 - memory) * 100 * random.nextGaussian();
            values[i] = noise * Math.exp(-age * age)
                    + (Math.abs(age) < 0.25 ? fling * Math.sin(4 * Math.PI * age) : 0)
                    + (age > 0 ? drift : 0);
        }
        return Series.of(dt, values);
    }

    static Motion motion(Series acceleration) {
        return Motion.of(Run.channel(acceleration));
    }

    /** A spike near one end of 120 s, and ten seconds of a hum of a twentieth of its size or less, far from it. */
    static Series spikeAndHum(Random random, double period, boolean humFirst) {
        double[] samples = new double[12_000];
        samples[humFirst ? samples.length - 20 : 20] = 100;
        double size = random.nextDouble(0.3, 5);
        int first = random.nextInt(500, 10_000);
        for (int i = 0; i < 1000; i++) {
            samples[first + i] = size * Math.sin(2 * Math.PI * i * 0.01 / period);
        }
        return Series.of(0.01, samples);
    }
}
