package org.groundline.processing.internal.oscillators;

import java.util.Arrays;

/**
 * Steps an oscillator through blocks from their known starts, one block alone or many side by side. The loops are short
 * and plain so that HotSpot turns them into vector instructions unasked.
 */
final class BlockStepper {
    final BlockStates states;
    /** The largest absolute displacement in each block of the latest range. */
    final double[] sd;

    private final Stretch stretch;
    private final double[] v;
    private final double[] sv;
    private final double[] sa;
    private double[] x;
    /** The displacement a step earlier. */
    private double[] spare;

    BlockStepper(BlockStates states) {
        this.states = states;
        stretch = states.stretch;
        x = Stretch.lanes(stretch.blocks());
        spare = Stretch.lanes(stretch.blocks());
        v = Stretch.lanes(stretch.blocks());
        sd = Stretch.lanes(stretch.blocks());
        sv = Stretch.lanes(stretch.blocks());
        sa = Stretch.lanes(stretch.blocks());
    }

    /** Raises a response's peaks to those in one block. */
    void stepOne(Oscillator oscillator, int block, Response response) {
        double displacement = states.x[block];
        double velocity = states.v[block];
        double before = stretch.row(0)[block];
        double stiffness = response.stiffness();
        double viscosity = response.viscosity();
        int steps = stretch.steps(block);
        for (int row = 1; row <= steps; row++) {
            double after = stretch.row(row)[block];
            double next = oscillator.displacement(displacement, velocity, before, after);
            velocity = oscillator.velocity(displacement, velocity, before, after);
            displacement = next;
            before = after;
            response.notice(displacement, velocity, stiffness * displacement + viscosity * velocity);
        }
    }

    /** Raises a response's peaks, or only its SD, to those in a range of blocks that have bounds. */
    void stepRange(Oscillator oscillator, int first, int end, Response response) {
        for (int from = first; from < end; from = Stretch.tileEnd(from, end)) {
            stepTile(oscillator, from, Stretch.tileEnd(from, end), response);
        }
    }

    /** Fills {@link #sd} for a range of blocks, once the states have been advanced. */
    void searchSd(Oscillator oscillator, int first, int end) {
        for (int from = first; from < end; from = Stretch.tileEnd(from, end)) {
            int to = Stretch.tileEnd(from, end);
            begin(from, to);
            for (int row = 1; row <= stretch.steps(); row++) {
                int real = Math.min(to, stretch.blocksAt(row));
                step(oscillator, row, from, real);
                keep(sd, x, from, real);
            }
        }
    }

    /** Keeping a peak costs as much as the step, so only those are kept that the bounds leave open. */
    private void stepTile(Oscillator oscillator, int from, int to, Response response) {
        boolean wantsSv = !response.sdOnly && largest(0, states.velocityBound, from, to) > response.sv;
        boolean wantsSa = !response.sdOnly && largest(0, states.accelerationBound, from, to) > response.sa;
        // Without damping, the absolute acceleration is a multiple of the displacement.
        boolean undamped = response.damping == 0;
        boolean wantsSd = wantsSa && undamped || largest(0, states.displacementBound, from, to) > response.sd;
        begin(from, to);
        for (int row = 1; row <= stretch.steps(); row++) {
            int real = Math.min(to, stretch.blocksAt(row));
            step(oscillator, row, from, real);
            if (wantsSd) {
                keep(sd, x, from, real);
            }
            if (wantsSv) {
                keep(sv, v, from, real);
            }
            if (wantsSa && !undamped) {
                keepSa(response.stiffness(), response.viscosity(), from, real);
            }
        }
        double displacement = largest(0, sd, from, to);
        response.notice(
                displacement,
                largest(0, sv, from, to),
                undamped ? response.stiffness() * displacement : largest(0, sa, from, to));
    }

    private void begin(int from, int to) {
        System.arraycopy(states.x, from, x, from, to - from);
        System.arraycopy(states.v, from, v, from, to - from);
        Arrays.fill(sd, from, to, 0);
        Arrays.fill(sv, from, to, 0);
        Arrays.fill(sa, from, to, 0);
    }

    /** Two loops, since one that did it all would be too long for some JVMs to vectorise. */
    private void step(Oscillator oscillator, int row, int from, int to) {
        double[] earlier = x;
        x = spare;
        spare = earlier;
        displace(oscillator, stretch.row(row - 1), stretch.row(row), from, to);
        accelerate(oscillator, stretch.row(row - 1), stretch.row(row), from, to);
    }

    private void displace(Oscillator oscillator, double[] before, double[] after, int from, int to) {
        for (int i = from; i < to; i++) {
            x[i] = oscillator.displacement(spare[i], v[i], before[i], after[i]);
        }
    }

    private void accelerate(Oscillator oscillator, double[] before, double[] after, int from, int to) {
        for (int i = from; i < to; i++) {
            v[i] = oscillator.velocity(spare[i], v[i], before[i], after[i]);
        }
    }

    private static void keep(double[] peaks, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            peaks[i] = Math.max(peaks[i], Math.abs(values[i]));
        }
    }

    private void keepSa(double stiffness, double viscosity, int from, int to) {
        for (int i = from; i < to; i++) {
            sa[i] = Math.max(sa[i], Math.abs(stiffness * x[i] + viscosity * v[i]));
        }
    }

    static double largest(double known, double[] peaks, int from, int to) {
        double largest = known;
        for (int i = from; i < to; i++) {
            if (peaks[i] > largest) {
                largest = peaks[i];
            }
        }
        return largest;
    }
}
