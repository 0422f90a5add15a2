package org.groundline.processing.internal.oscillators;

import java.util.Arrays;

/**
 * Follows an oscillator's energy through blocks in hops of four rows, which costs a third of stepping. In steady noise
 * the bounds from a block's ends rule out few blocks, but the ground can add little energy in one hop.
 */
final class EnergyScreen {
    private static final int HOP = 4;

    private final BlockStates states;
    private final Stretch stretch;
    private final double[] excess;
    private double[] x;
    private double[] v;
    private double[] nextX;
    private double[] nextV;

    EnergyScreen(BlockStates states) {
        this.states = states;
        stretch = states.stretch;
        x = Stretch.lanes(stretch.blocks());
        v = Stretch.lanes(stretch.blocks());
        nextX = Stretch.lanes(stretch.blocks());
        nextV = Stretch.lanes(stretch.blocks());
        excess = Stretch.lanes(stretch.blocks());
    }

    /** Finds the blocks of a range in which √(ω²x² + v²) stays below a speed. */
    void run(Oscillator step, double stiffness, double speed, int first, int end) {
        Leap hop = Leap.of(step, HOP);
        for (int from = first; from < end; from = Stretch.tileEnd(from, end)) {
            runTile(hop, stiffness, speed, from, Stretch.tileEnd(from, end));
        }
    }

    boolean staysBelow(int block) {
        return excess[block] <= 0;
    }

    private void runTile(Leap hop, double stiffness, double speed, int from, int to) {
        double[][] impulses = stretch.impulses().ofHops(HOP);
        System.arraycopy(states.x, from, x, from, to - from);
        System.arraycopy(states.v, from, v, from, to - from);
        Arrays.fill(excess, from, to, 0);
        for (int i = 0; i < impulses.length; i++) {
            if (i > 0) {
                hop(hop, (i - 1) * HOP, from, to);
            }
            keepExcess(stiffness, speed, impulses[i], from, to);
        }
    }

    /** An impulse I cannot take the root of twice the energy above s while that is below s − I. */
    private void keepExcess(double stiffness, double speed, double[] impulse, int from, int to) {
        for (int i = from; i < to; i++) {
            double room = speed - impulse[i];
            excess[i] = Math.max(excess[i], stiffness * x[i] * x[i] + v[i] * v[i] - room * Math.abs(room));
        }
    }

    private void hop(Leap hop, int row, int from, int to) {
        begin(nextX, hop.free().xx(), hop.free().xv(), hop.xWeights(), row, from, to);
        begin(nextV, hop.free().vx(), hop.free().vv(), hop.vWeights(), row, from, to);
        finish(nextX, hop.xWeights(), row, from, to);
        finish(nextV, hop.vWeights(), row, from, to);
        double[] earlierX = x;
        double[] earlierV = v;
        x = nextX;
        v = nextV;
        nextX = earlierX;
        nextV = earlierV;
    }

    private void begin(double[] next, double perX, double perV, double[] weights, int row, int from, int to) {
        double[] a = stretch.row(row);
        double[] b = stretch.row(row + 1);
        double wa = weights[0];
        double wb = weights[1];
        for (int i = from; i < to; i++) {
            next[i] = (perX * x[i] + perV * v[i]) + (wa * a[i] + wb * b[i]);
        }
    }

    private void finish(double[] next, double[] weights, int row, int from, int to) {
        double[] c = stretch.row(row + 2);
        double[] d = stretch.row(row + 3);
        double[] e = stretch.row(row + 4);
        double wc = weights[2];
        double wd = weights[3];
        double we = weights[4];
        for (int i = from; i < to; i++) {
            next[i] = (next[i] + wc * c[i]) + (wd * d[i] + we * e[i]);
        }
    }
}
