package org.groundline.testing.synthetic;

import static org.groundline.testing.synthetic.GroundMotion.DT;
import static org.groundline.testing.synthetic.GroundMotion.logUniform;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundline.processing.Channel;
import org.groundline.processing.Quantity;
import org.groundline.processing.Series;
import org.groundline.processing.Station;

/**
 * A seeded raw accelerogram whose permanent displacement is known.
 *
 * @param channel the record, with drift, noise and a constant offset
 * @param offset the true permanent displacement in cm
 * @param subduction whether it is a long subduction record rather than a near-fault one
 * @param drift how its baseline goes wrong
 */
public record SyntheticRecord(Channel channel, double offset, boolean subduction, DriftKind drift) {
    /** The number of records in each of the two parts: 30 of every setting and kind of drift. */
    public static final int PART_SIZE = 720;

    /** The records on which the method's constants were chosen. */
    public static Stream<SyntheticRecord> development() {
        return IntStream.range(0, PART_SIZE).mapToObj(SyntheticRecord::of);
    }

    /** The records on which results are reported, and nothing is chosen. */
    public static Stream<SyntheticRecord> heldOut() {
        return IntStream.range(PART_SIZE, 2 * PART_SIZE).mapToObj(SyntheticRecord::of);
    }

    /** The record of a seed. Any 24 seeds in a row hold every setting with every kind of drift. */
    public static SyntheticRecord of(int seed) {
        return of(seed, seed % 2 == 1, DriftKind.values()[seed / 2 % DriftKind.values().length]);
    }

    /** A record of a chosen setting and kind of drift. A seed gives the same ground motion under every drift. */
    public static SyntheticRecord of(int seed, boolean subduction, DriftKind drift) {
        var random = new SplittableRandom(seed).split();
        var ground = new GroundMotion(random, subduction);
        // Raw near-fault records shift by up to half a per cent of their peak, distant ones by a tenth of that.
        double size = DriftKind.peak(ground.acceleration) * logUniform(random, 5e-5, 5e-3) * (subduction ? 0.1 : 1);
        double noise = logUniform(random, 3e-4, subduction ? 0.01 : 0.1);
        double constant = 5 * random.nextGaussian();
        double[] samples = drift.error(ground, size, random);
        for (int i = 0; i < samples.length; i++) {
            samples[i] += ground.acceleration[i] + constant + noise * random.nextGaussian();
        }
        Channel channel = Channel.builder(Quantity.ACCELERATION, Series.of(DT, samples))
                .station(Station.of("S" + seed))
                .build();
        return new SyntheticRecord(channel, ground.offset, subduction, drift);
    }
}
