package org.groundline.processing.internal.oscillators;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.processing.Progress;
import org.groundline.processing.Series;

/**
 * Part of a record at the sampling rate that some oscillators need, in rows like those of {@link SampleRows}, so that a
 * loop along a row advances an oscillator in all blocks at once.
 *
 * <p>Place b of row j is sample {@code first + b·BLOCK + j/factor} of the record, where {@code factor} is the
 * upsampling and j runs from 0 to {@code BLOCK·factor}. {@link #steps(int)} says how much of the last block is real.
 */
final class Stretch {
    /** Steps of the record in a block. */
    static final int BLOCK = 32;

    /** Loops along several rows take no more blocks than this at a time, so that those stay in the nearest cache. */
    private static final int TILE = 384;

    private static final List<Integer> STEPS = IntStream.range(0, BLOCK).boxed().toList();

    private final SampleRows samples;
    private final double[][] rows;
    private final double dt;
    private final int blocks;
    private final int lastBlockSteps;
    private final Impulses impulses;

    private @Nullable Roughness roughness;

    private Stretch(SampleRows samples, double[][] rows, double dt, int lastBlockSteps) {
        this.samples = samples;
        this.rows = rows;
        this.dt = dt;
        this.blocks = samples.blocks();
        this.lastBlockSteps = lastBlockSteps;
        impulses = new Impulses(rows, dt, blocks);
    }

    /** Part of a series, upsampled by a factor. */
    static Stretch of(Series series, RecordPart part, int factor) {
        var samples = SampleRows.of(series, part, factor > 1);
        int blocks = samples.blocks();
        double[][] rows = factor == 1 ? samples.rows() : interpolate(samples.rows(), factor, blocks);
        return new Stretch(samples, rows, series.dt() / factor, (part.steps() - (blocks - 1) * BLOCK) * factor);
    }

    /** The same stretch with less upsampling, by a factor that divides this one's. The two share their rows. */
    Stretch thinned(int factor) {
        int stride = steps() / (BLOCK * factor);
        double[][] kept = new double[BLOCK * factor + 1][];
        Arrays.setAll(kept, row -> rows[row * stride]);
        return new Stretch(samples, kept, dt * stride, lastBlockSteps / stride);
    }

    /**
     * An array with a place for each block and one more. Its header takes the room of two numbers, and with it the
     * array fills whole cache lines of eight. Arrays made one after another therefore share their alignment.
     */
    static double[] lanes(int blocks) {
        return new double[(blocks + 10) / 8 * 8 - 2];
    }

    /** The end of the next of equal tiles from one block to another. */
    static int tileEnd(int from, int to) {
        int tiles = Math.ceilDiv(to - from, TILE);
        return Math.min(to, from + 8 * Math.ceilDiv(to - from, 8 * tiles));
    }

    int blocks() {
        return blocks;
    }

    /** The time between rows. */
    double dt() {
        return dt;
    }

    /** The steps in a full block. */
    int steps() {
        return rows.length - 1;
    }

    /** The steps of a block that lie within the record. */
    int steps(int block) {
        return block == blocks - 1 ? lastBlockSteps : steps();
    }

    /** The number of blocks in which a row lies within the record. */
    int blocksAt(int row) {
        return row <= lastBlockSteps ? blocks : blocks - 1;
    }

    double[] row(int index) {
        return rows[index];
    }

    Impulses impulses() {
        return impulses;
    }

    SampleRows samples() {
        return samples;
    }

    synchronized Roughness roughness() {
        Roughness known = roughness;
        if (known == null) {
            known = new Roughness(rows, dt, blocks);
            roughness = known;
        }
        return known;
    }

    private static double[][] interpolate(double[][] samples, int factor, int blocks) {
        double[][] rows = new double[BLOCK * factor + 1][];
        Arrays.setAll(rows, row -> row % factor == 0 ? samples[row / factor + Interpolation.REACH] : lanes(blocks));
        Threads.share(STEPS, () -> step -> interpolateStep(samples, step, rows, blocks), Progress.NONE);
        return rows;
    }

    private static void interpolateStep(double[][] samples, int step, double[][] rows, int blocks) {
        int factor = rows.length / BLOCK;
        for (int from = 0; from < blocks; from = tileEnd(from, blocks)) {
            int to = tileEnd(from, blocks);
            // All rows between two samples take their share of four others while those are in the nearest cache.
            for (int tap = 0; tap < 2 * Interpolation.REACH; tap += 4) {
                for (int phase = 1; phase < factor; phase++) {
                    double[] taps = Interpolation.taps(phase, factor);
                    WeightedRows.addFour(rows[step * factor + phase], samples, step + 1 + tap, taps, tap, from, to);
                }
            }
        }
    }
}
