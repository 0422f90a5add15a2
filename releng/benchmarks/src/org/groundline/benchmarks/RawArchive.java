package org.groundline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.groundline.processing.Unit;

/**
 * Seeded COSMOS V0 files of an imaginary network: three channels of counts to a station, with noise and a constant
 * offset. Two stations in three have a baseline that shifts during the shaking, and one of those two a fling step.
 */
final class RawArchive {
    private static final double DT = 0.005;
    private static final double MICROVOLTS_PER_COUNT = 0.6;
    private static final double VOLTS_PER_G = 1.25;
    private static final double COUNT = MICROVOLTS_PER_COUNT * 1e-6 / VOLTS_PER_G * Unit.G;
    private static final int UNKNOWN = -999;
    private static final int[] AZIMUTHS = {90, 360, 400};
    private static final String TEXT = """
            Raw acceleration counts   (Format v01.20 with 13 text lines)
            Record of a synthetic earthquake
            Hypocenter:
            Origin:
            Statn No: 01-%1$06d Code:XX-S%1$04d
            Coords:
            Recorder:
            Rcrd start time:
            Sta Chan %2$3d: %3$s
            Raw record length:
            Processed:
            No filtering!
            Values used when parameter of data value is unknown/unspecified:  -999, -999.000
             100 Integer-header values follow on  10 lines, Format = (10I8)
            """;

    private RawArchive() {}

    /** Writes a file for each station, and gives the folder. */
    static Path write(Path folder, int stations, int samples) throws IOException {
        Files.createDirectories(folder);
        for (int station = 1; station <= stations; station++) {
            var text = new StringBuilder();
            for (int channel = 0; channel < AZIMUTHS.length; channel++) {
                header(text, station, channel, samples);
                integers(text, counts(station, channel, samples));
                text.append("End-of-data\n");
            }
            Files.writeString(folder.resolve(String.format(Locale.ROOT, "XX%04d.v0c", station)), text);
        }
        return folder;
    }

    private static void header(StringBuilder text, int station, int channel, int samples) {
        int[] integers = new int[100];
        Arrays.fill(integers, UNKNOWN);
        // Places count from 1, as in the format's description.
        Map.of(1, 0, 2, 1, 3, 50, 8, station, 50, channel + 1, 54, AZIMUTHS[channel])
                .forEach((place, value) -> integers[place - 1] = value);
        System.arraycopy(new int[] {2020, 1, 1, 1, 0, 0}, 0, integers, 39, 6);
        double[] reals = new double[100];
        Arrays.fill(reals, UNKNOWN);
        var random = new SplittableRandom(station);
        Map.of(1, random.nextDouble(35, 37), 2, random.nextDouble(-121, -118), 10, 36.0, 11, -119.5)
                .forEach((place, value) -> reals[place - 1] = value);
        Map.of(22, MICROVOLTS_PER_COUNT, 30, 0.0, 42, VOLTS_PER_G, 47, 1.0, 62, 1000 * DT)
                .forEach((place, value) -> reals[place - 1] = value);
        text.append(String.format(
                Locale.ROOT, TEXT, station, channel + 1, channel < 2 ? AZIMUTHS[channel] + " Deg" : "Up"));
        integers(text, integers);
        text.append(" 100 Real-header values follow on  20 lines, Format =(5F15.6)\n");
        for (int i = 0; i < reals.length; i++) {
            text.append(String.format(Locale.ROOT, i % 5 == 4 ? "%15.6f\n" : "%15.6f", reals[i]));
        }
        text.append("   1 Comment line(s) follow, each starting with a |\n");
        text.append("| Synthetic\n");
        text.append(String.format(Locale.ROOT, "%8d raw accel.   pts, units=counts (50),Format=(10I8)\n", samples));
    }

    private static void integers(StringBuilder text, int[] values) {
        for (int i = 0; i < values.length; i++) {
            String digits = Integer.toString(values[i]);
            text.repeat(' ', 8 - digits.length()).append(digits);
            text.append(i % 10 == 9 || i == values.length - 1 ? "\n" : "");
        }
    }

    private static int[] counts(int station, int channel, int samples) {
        var random = new SplittableRandom(3L * station + channel).split();
        double level = 0.3 * Math.pow(10, new SplittableRandom(station).split().nextDouble(-1, 0));
        double arrival = random.nextDouble(14, 20);
        double shift = station % 3 == 0 ? 0 : level * random.nextGaussian();
        double shiftTime = arrival + random.nextDouble(3, 12);
        double fling = station % 3 == 1 ? 200 * level * random.nextGaussian() : 0;
        double constant = 3 * random.nextGaussian();
        // Displacement is damped resonant noise under an envelope, so that the ground itself comes to rest.
        double[] displacement = new double[samples + 2];
        double[] slow = new double[2];
        double[] fast = new double[2];
        for (int i = 0; i < displacement.length; i++) {
            double time = Math.max(0, i * DT - arrival);
            double rise = Math.clamp((time - 2) / 5, 0, 1);
            double push = level * time * time * Math.exp(-time / 2.5) * random.nextDouble(-1, 1);
            displacement[i] = 0.004 * resonate(slow, 0.4, push)
                    + 0.003 * resonate(fast, 4, push)
                    + fling * (rise - Math.sin(2 * Math.PI * rise) / (2 * Math.PI));
        }
        int[] counts = new int[samples];
        for (int i = 0; i < samples; i++) {
            double ground = (displacement[i + 2] - 2 * displacement[i + 1] + displacement[i]) / (DT * DT);
            double error = constant + 0.01 * random.nextGaussian() + (i * DT > shiftTime ? shift : 0);
            counts[i] = (int) Math.round((ground + error) / COUNT);
        }
        return counts;
    }

    /** Advances an oscillator, whose state is its displacement and its change in a step. */
    private static double resonate(double[] state, double frequency, double push) {
        double angle = 2 * Math.PI * frequency * DT;
        state[1] += push - 0.6 * angle * state[1] - angle * angle * state[0];
        state[0] += state[1];
        return state[0];
    }
}
