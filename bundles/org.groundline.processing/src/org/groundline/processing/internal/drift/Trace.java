package org.groundline.processing.internal.drift;

import org.groundline.processing.Motion;
import org.groundline.processing.Series;

/**
 * A motion's displacement on a coarse grid, on which every search runs. Two integrations have already smoothed it, so
 * the grid needs no filter. A baseline is a velocity at each node, straight between them.
 */
public final class Trace {
    /** The fewest samples that hold a pre-event part, shaking and a late trend. */
    public static final int MIN_SAMPLES = 32;

    private static final int NODES_IN_SHAKING = 120;
    private static final int MAX_NODES = 5000;

    private final Shaking shaking;
    private final Series displacement;

    /** The trace of a motion of at least {@link #MIN_SAMPLES} samples. */
    public Trace(Motion motion, Shaking shaking) {
        this.shaking = shaking;
        Series full = motion.displacement().slice(motion.from(), motion.to());
        double wanted = (shaking.energyTime(0.9) - shaking.arrival()) / NODES_IN_SHAKING;
        int stride = Math.max((int) (wanted / full.dt()), Math.ceilDiv(full.size(), MAX_NODES));
        double[] values = new double[(full.size() - 1) / stride + 1];
        for (int node = 0; node < values.length; node++) {
            values[node] = full.value(node * stride);
        }
        this.displacement = Series.of(full.start(), stride * full.dt(), values);
    }

    /** The timing of the shaking. */
    public Shaking shaking() {
        return shaking;
    }

    /** The uncorrected displacement at the nodes. */
    public Series displacement() {
        return displacement;
    }

    /** The last node. */
    int last() {
        return displacement.size() - 1;
    }

    /** The node nearest a time, moved so as to leave room for a late fit and for a ramp before it. */
    int innerNode(double time) {
        return Math.clamp(displacement.index(time), 2, last() - 4);
    }

    /** The mean uncorrected velocity about a node. */
    double velocity(int node) {
        int before = Math.max(0, node - 1);
        int after = Math.min(last(), node + 1);
        return (displacement.value(after) - displacement.value(before)) / ((after - before) * displacement.dt());
    }

    /** A baseline of the velocities given, one for each node. */
    Series baseline(double[] velocities) {
        return Series.of(displacement.start(), displacement.dt(), velocities);
    }

    /** The displacement that is left once a velocity baseline is removed. */
    public Series corrected(Series baseline) {
        return displacement.plus(-1, baseline.integral(0));
    }
}
