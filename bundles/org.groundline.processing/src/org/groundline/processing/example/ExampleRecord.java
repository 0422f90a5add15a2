package org.groundline.processing.example;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.groundline.processing.Channel;
import org.groundline.processing.Coordinates;
import org.groundline.processing.Earthquake;
import org.groundline.processing.Flag;
import org.groundline.processing.Orientation;
import org.groundline.processing.Quantity;
import org.groundline.processing.Series;
import org.groundline.processing.Source;
import org.groundline.processing.Station;
import org.groundline.processing.StationRecord;
import org.groundline.processing.internal.filter.Butterworth;
import org.groundline.processing.text.Text;

/**
 * The built-in example: a synthetic near-fault record of 90 s at 200 samples/s. Each component is random P and S waves,
 * a directivity pulse and a fling step of known size, recorded with noise, a constant offset and a baseline that shifts
 * twice during the strong shaking.
 */
public final class ExampleRecord {
    /** What the example's channels give as their file. */
    public static final String FILE = "synthetic-example";

    /** The time of the first arrival. */
    public static final double ARRIVAL = 15;

    /** When the baseline first shifts: the right t1. */
    public static final double FIRST_SHIFT = 21;

    /** When it shifts again and stays: the right t2. */
    public static final double SECOND_SHIFT = 26;

    private static final double DT = 0.005;
    private static final int SAMPLES = 18_000;
    private static final double S_ARRIVAL = 18;
    private static final double FLING_START = 20;
    private static final double FLING_DURATION = 5;
    private static final double PULSE_CENTRE = 22;
    private static final double PULSE_PERIOD = 2.8;
    private static final double NOISE = 0.01;
    private static final long SEED = 1999;
    static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
    static final Station STATION = new Station("XX", "SYNTH", "", "Synthetic example", new Coordinates(0.12, 0.09));
    private static final Earthquake EARTHQUAKE =
            new Earthquake("Synthetic earthquake", START.plusMillis(11_600), new Coordinates(0, 0), 10.0, 7.2);

    /** Peaks and shifts are in cm/s², the pulse in cm/s and the offset in cm. */
    private record Component(
            String label,
            Orientation orientation,
            double peakOfP,
            double peakOfS,
            double pulse,
            double offset,
            double bias,
            double middleShift,
            double finalShift) {}

    private static final List<Component> COMPONENTS = List.of(
            new Component("E", Orientation.EAST, 35, 420, 35, 150, 2.1, 0.9, 1.3),
            new Component("N", Orientation.NORTH, 35, 360, 70, -80, -1.4, -0.5, -0.9),
            new Component("U", Orientation.UP, 45, 230, 12, 40, 0.7, 0.1, 0.25));

    private ExampleRecord() {}

    /** The record, the same every time. */
    public static StationRecord create() {
        return new StationRecord(IntStream.range(0, COMPONENTS.size())
                .mapToObj(ExampleRecord::channel)
                .toList());
    }

    /** The permanent displacement in cm along a channel of the example, rotated or not; NaN for any other channel. */
    public static double trueOffset(Channel channel) {
        if (!channel.source().file().equals(FILE)) {
            return Double.NaN;
        }
        if (channel.orientation().isVertical()) {
            return COMPONENTS.get(2).offset;
        }
        double azimuth = Math.toRadians(channel.orientation().azimuth());
        double offset =
                COMPONENTS.get(0).offset * StrictMath.sin(azimuth) + COMPONENTS.get(1).offset * StrictMath.cos(azimuth);
        return Math.rint(offset * 1e9) / 1e9;
    }

    /** The ground's true displacement along one of the example's channels. */
    static Series trueDisplacement(int index) {
        Component component = COMPONENTS.get(index);
        double[] samples = waves(component, new Random(SEED + index))
                .integral(0)
                .integral(0)
                .toArray();
        for (int i = 0; i < SAMPLES; i++) {
            samples[i] += displacement(component, i * DT);
        }
        return Series.of(DT, samples);
    }

    private static Series waves(Component component, Random random) {
        return waves(random, 2, 14, ARRIVAL, 1.2, component.peakOfP)
                .plus(1, waves(random, 0.9, 6, S_ARRIVAL, 4.5, component.peakOfS))
                .plus(1, waves(random, 0.2, 0.9, S_ARRIVAL + 1, 7, component.peakOfS / 12));
    }

    private static Channel channel(int index) {
        Component component = COMPONENTS.get(index);
        var random = new Random(SEED + index);
        double[] samples = waves(component, random).toArray();
        for (int i = 0; i < SAMPLES; i++) {
            double time = i * DT;
            double ground = (displacement(component, time + DT)
                            - 2 * displacement(component, time)
                            + displacement(component, time - DT))
                    / (DT * DT);
            double shift = component.middleShift * switchedOn(time, FIRST_SHIFT)
                    + (component.finalShift - component.middleShift) * switchedOn(time, SECOND_SHIFT);
            samples[i] += ground + shift + component.bias + NOISE * random.nextGaussian();
        }
        return Channel.builder(Quantity.ACCELERATION, Series.of(DT, samples))
                .station(STATION)
                .component(component.label, component.orientation)
                .start(START)
                .earthquake(EARTHQUAKE)
                .source(new Source(FILE, "synthetic", index, ""))
                .flag(Flag.of(
                        Flag.Kind.INFO,
                        "synthetic record: the true offset of " + component.label + " is "
                                + Text.number(component.offset) + " cm, and the baseline shifts at "
                                + Text.number(FIRST_SHIFT) + " and " + Text.number(SECOND_SHIFT) + " s"))
                .build();
    }

    /** Random waves in a band in Hz that rise to a peak and die away, leaving no velocity or displacement behind. */
    private static Series waves(Random random, double low, double high, double onset, double rise, double peak) {
        double[] samples = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            double age = Math.max(0, i * DT - onset) / rise;
            double body = age * age * StrictMath.exp(2 - 2 * age);
            double coda = 0.07 * Math.sqrt(age) * StrictMath.exp(-age * rise / 9);
            samples[i] = (body + coda) * random.nextGaussian();
        }
        Butterworth.highCut(high, 3, DT).forward(samples);
        Butterworth.lowCut(low, 3, DT).forward(samples);
        Series series = Series.of(DT, samples);
        double scale = peak / series.peak();
        return series.times(scale);
    }

    /** The fling step, and a directivity pulse that comes back to where it began. */
    private static double displacement(Component component, double time) {
        double slip = Math.clamp((time - FLING_START) / FLING_DURATION, 0, 1);
        double fling = component.offset * (slip - StrictMath.sin(2 * Math.PI * slip) / (2 * Math.PI));
        double phase = Math.clamp((time - PULSE_CENTRE) / PULSE_PERIOD, -1, 1) * Math.PI;
        double window = StrictMath.pow(StrictMath.cos(phase / 2), 4);
        return fling + component.pulse * PULSE_PERIOD / (2 * Math.PI) * window * StrictMath.sin(2 * phase);
    }

    /** A unit step, averaged over the interval of the sample at a time. */
    private static double switchedOn(double time, double step) {
        return Math.clamp((time - step) / DT + 0.5, 0, 1);
    }
}
