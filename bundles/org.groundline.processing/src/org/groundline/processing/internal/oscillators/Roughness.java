package org.groundline.processing.internal.oscillators;

/** For each block of a stretch, how large and how jagged the ground's acceleration is. It is linear between rows. */
final class Roughness {
    /** The largest absolute acceleration. */
    final double[] level;
    /** The slope in the block's first step. */
    final double[] firstSlope;
    /** The largest absolute slope. */
    final double[] steepest;
    /** The sum of the absolute changes of slope inside the block. */
    final double[] kinks;

    /** Twice the first of those changes and twice the absolute differences between successive ones, summed. */
    final double[] twists;

    private final int blocks;

    Roughness(double[][] rows, double dt, int blocks) {
        this.blocks = blocks;
        level = new double[rows[0].length];
        firstSlope = level.clone();
        steepest = level.clone();
        kinks = level.clone();
        twists = level.clone();
        for (int row = 0; row < rows.length; row++) {
            raiseLevel(rows[row]);
            if (row > 0) {
                raiseSteepest(rows[row - 1], rows[row], 1 / dt);
            }
            if (row > 1) {
                addKink(rows[row - 2], rows[row - 1], rows[row], 1 / dt);
            }
            if (row > 2) {
                addTwist(rows[row - 3], rows[row - 2], rows[row - 1], rows[row], 2 / dt);
            }
        }
        for (int i = 0; i < blocks; i++) {
            firstSlope[i] = (rows[1][i] - rows[0][i]) / dt;
            twists[i] += 2 * Math.abs((rows[2][i] - rows[1][i]) / dt - firstSlope[i]);
        }
    }

    private void raiseLevel(double[] row) {
        for (int i = 0; i < blocks; i++) {
            level[i] = Math.max(level[i], Math.abs(row[i]));
        }
    }

    private void raiseSteepest(double[] before, double[] after, double rate) {
        for (int i = 0; i < blocks; i++) {
            steepest[i] = Math.max(steepest[i], rate * Math.abs(after[i] - before[i]));
        }
    }

    private void addKink(double[] before, double[] at, double[] after, double rate) {
        for (int i = 0; i < blocks; i++) {
            kinks[i] += rate * Math.abs((after[i] - at[i]) - (at[i] - before[i]));
        }
    }

    private void addTwist(double[] a, double[] b, double[] c, double[] d, double factor) {
        for (int i = 0; i < blocks; i++) {
            twists[i] += factor * Math.abs((d[i] - a[i]) - 3 * (c[i] - b[i]));
        }
    }
}
