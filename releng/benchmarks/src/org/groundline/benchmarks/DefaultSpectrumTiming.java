package org.groundline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.groundline.processing.Channel;
import org.groundline.processing.Motion;
import org.groundline.processing.Quantity;
import org.groundline.processing.Series;
import org.groundline.processing.Spectra;

/**
 * A program that prints the milliseconds of one spectrum at the default periods, once warm. It uses only what release
 * 1.0 exported, so that it runs on any revision's jars.
 */
public final class DefaultSpectrumTiming {
    /** On one core the compiler is busy for the first thousand or so. The median of the second half counts. */
    private static final int RUNS = 4000;

    private DefaultSpectrumTiming() {}

    /** @param arguments the time step, and a file with one sample to a line */
    public static void main(String[] arguments) throws IOException {
        double[] samples = Files.readAllLines(Path.of(arguments[1])).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
        double dt = Double.parseDouble(arguments[0]);
        double[] times = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            // A new series each time, since what is worked out for one is kept with it.
            Motion motion = Motion.of(Channel.builder(Quantity.ACCELERATION, Series.of(dt, samples))
                    .build());
            long began = System.nanoTime();
            Spectra.elastic(motion, Spectra.defaultPeriods(), 0.05);
            times[run] = (System.nanoTime() - began) / 1e6;
        }
        Arrays.sort(times, RUNS / 2, RUNS);
        System.out.println(times[3 * RUNS / 4]);
    }
}
