package org.groundline.processing.internal.oscillators;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** For each block of a stretch, bounds on the velocity that the ground's acceleration can give. */
final class Impulses {
    /** The integral of absolute acceleration, or a little more. */
    final double[] total;
    /** The ground's velocity stays within this of what it was at the block's start. */
    final double[] swing;
    /** The integral of the size of that change of velocity, or more. */
    final double[] swingArea;

    private final double[][] rows;
    private final double dt;
    private final int blocks;
    private double @Nullable [][] ofHops;

    Impulses(double[][] rows, double dt, int blocks) {
        this.rows = rows;
        this.dt = dt;
        this.blocks = blocks;
        total = sum(0, rows.length - 1);
        swing = Stretch.lanes(blocks);
        swingArea = Stretch.lanes(blocks);
        if (rows.length == Stretch.BLOCK + 1) {
            followVelocity();
        } else {
            // The oscillators of an upsampled stretch are too quick to gain from these.
            Arrays.fill(swing, Double.POSITIVE_INFINITY);
        }
    }

    /** Like {@link #total}, for each hop of so many rows. Every caller gives the same number. */
    synchronized double[][] ofHops(int hop) {
        double[][] known = ofHops;
        if (known == null) {
            known = new double[(rows.length - 1) / hop][];
            Arrays.setAll(known, i -> sum(i * hop, (i + 1) * hop));
            ofHops = known;
        }
        return known;
    }

    /** By the trapezoidal rule, over a multiple of four steps. */
    private double[] sum(int fromRow, int toRow) {
        double[] sum = Stretch.lanes(blocks);
        for (int row = fromRow; row < toRow; row += 4) {
            addFourSteps(sum, row);
        }
        return sum;
    }

    private void followVelocity() {
        double[] change = Stretch.lanes(blocks);
        for (int row = 1; row < rows.length; row++) {
            raiseSwing(change, rows[row - 1], rows[row]);
            addTrapezoid(change, rows[row - 1], rows[row]);
        }
    }

    private void raiseSwing(double[] change, double[] before, double[] after) {
        double half = dt / 2;
        for (int i = 0; i < blocks; i++) {
            double reach = Math.abs(change[i]) + half * (Math.abs(before[i]) + Math.abs(after[i]));
            swing[i] = Math.max(swing[i], reach);
            swingArea[i] += dt * reach;
        }
    }

    private void addFourSteps(double[] sum, int row) {
        double[] a = rows[row];
        double[] b = rows[row + 1];
        double[] c = rows[row + 2];
        double[] d = rows[row + 3];
        double[] e = rows[row + 4];
        for (int i = 0; i < blocks; i++) {
            sum[i] += dt * (0.5 * (Math.abs(a[i]) + Math.abs(e[i])) + Math.abs(b[i]) + Math.abs(c[i]) + Math.abs(d[i]));
        }
    }

    private void addTrapezoid(double[] sum, double[] before, double[] after) {
        double half = dt / 2;
        for (int i = 0; i < blocks; i++) {
            sum[i] += half * (before[i] + after[i]);
        }
    }
}
