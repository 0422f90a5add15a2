package org.groundline.processing.internal.oscillators;

import org.groundline.processing.Series;
import org.groundline.processing.internal.Memo;

/** How large a record and its first and second differences are in each block, and so where it is quiet. */
final class Loudness {
    private static final Memo<Series, Loudness> KNOWN = new Memo<>();

    private final double[] levels;
    private final double[] differences;
    private final double[] bends;
    private final double peakLevel;
    private final double peakDifference;
    private final double peakBend;

    /** The three sizes in some blocks. */
    record Blocks(double[] levels, double[] differences, double[] bends) {}

    static Loudness of(Series ground) {
        return KNOWN.of(ground, () -> new Loudness(ground));
    }

    private Loudness(Series ground) {
        int blocks = Math.ceilDiv(ground.size() - 1, Stretch.BLOCK);
        levels = new double[blocks];
        differences = new double[blocks];
        bends = new double[blocks];
        for (int block = 0; block < blocks; block++) {
            measure(ground, block);
        }
        peakLevel = BlockStepper.largest(0, levels, 0, blocks);
        peakDifference = BlockStepper.largest(0, differences, 0, blocks);
        peakBend = BlockStepper.largest(0, bends, 0, blocks);
    }

    /** The first block in which one of the three reaches a share of its peak. */
    int firstLoud(double share) {
        for (int block = 0; block < levels.length; block++) {
            if (isLoud(block, share)) {
                return block;
            }
        }
        return 0;
    }

    /** The block after the last such. */
    int afterLoud(double share) {
        int after = levels.length;
        while (after > 0 && !isLoud(after - 1, share)) {
            after--;
        }
        return after;
    }

    /** The blocks before one. */
    QuietPart before(Series ground, int block) {
        return part(ground, 0, block);
    }

    /** The blocks from one on. */
    QuietPart from(Series ground, int block) {
        return part(ground, block, levels.length);
    }

    /** For some blocks from one on, the largest sizes that interpolation inside each can reach. */
    Blocks around(int first, int count) {
        return new Blocks(around(levels, first, count), around(differences, first, count), around(bends, first, count));
    }

    private static double[] around(double[] sizes, int first, int count) {
        int reach = Interpolation.REACH / Stretch.BLOCK;
        double[] largest = new double[count];
        for (int i = 0; i < count; i++) {
            largest[i] = BlockStepper.largest(
                    0, sizes, Math.max(0, first + i - reach), Math.min(sizes.length, first + i + reach + 1));
        }
        return largest;
    }

    private boolean isLoud(int block, double share) {
        return levels[block] >= share * peakLevel
                || differences[block] >= share * peakDifference
                || bends[block] >= share * peakBend;
    }

    private QuietPart part(Series ground, int from, int to) {
        return new QuietPart(
                ground,
                BlockStepper.largest(0, levels, from, to),
                BlockStepper.largest(0, differences, from, to),
                BlockStepper.largest(0, bends, from, to));
    }

    /** Beyond its ends the record keeps its end values, as it does for interpolation. */
    private void measure(Series ground, int block) {
        double level = 0;
        double difference = 0;
        double bend = 0;
        int last = ground.size() - 1;
        int from = block * Stretch.BLOCK;
        double at = ground.value(from);
        double rise = at - ground.value(Math.max(0, from - 1));
        for (int i = from; i <= Math.min(last, from + Stretch.BLOCK); i++) {
            double next = ground.value(Math.min(last, i + 1));
            double nextRise = next - at;
            if (Math.abs(at) > level) {
                level = Math.abs(at);
            }
            if (Math.abs(nextRise) > difference) {
                difference = Math.abs(nextRise);
            }
            if (Math.abs(nextRise - rise) > bend) {
                bend = Math.abs(nextRise - rise);
            }
            at = next;
            rise = nextRise;
        }
        levels[block] = level;
        differences[block] = difference;
        bends[block] = bend;
    }
}
