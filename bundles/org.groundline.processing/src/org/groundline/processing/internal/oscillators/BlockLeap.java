package org.groundline.processing.internal.oscillators;

/**
 * How an oscillator crosses a whole block of a record in one go.
 *
 * @param step one step at the sampling rate that its period needs
 * @param free the motion over a block without the ground's
 * @param weights what the record's own samples add to the state at the block's end
 */
record BlockLeap(Oscillator step, Oscillator free, WeightedRows.Weights weights) {
    /** @param dt the record's time step */
    static BlockLeap of(Response response, double dt) {
        int factor = response.factor();
        Oscillator step = Oscillator.of(response.omega, response.damping, dt / factor);
        if (factor > 1) {
            return upsampled(step, factor);
        }
        Leap leap = Leap.of(step, Stretch.BLOCK);
        double angle = response.omega * Stretch.BLOCK * dt;
        return new BlockLeap(step, leap.free(), WeightedRows.Weights.of(angle, leap.xWeights(), leap.vWeights()));
    }

    /**
     * Interpolation is linear, so the weights of the points between samples fold into weights of the samples within
     * reach, which are fewer. A sample's weight gathers those that it has in each of the block's steps, moved on freely
     * to the block's end; from one sample to the one before, that sum gains a term and loses one.
     */
    private static BlockLeap upsampled(Oscillator step, int factor) {
        Leap sample = Leap.of(step, factor);
        Oscillator once = sample.free();
        Oscillator free = Leap.of(once, Stretch.BLOCK).free();
        double[] xFolded = Interpolation.folded(sample.xWeights());
        double[] vFolded = Interpolation.folded(sample.vWeights());
        double[] x = new double[Stretch.BLOCK + 1 + xFolded.length];
        double[] v = new double[x.length];
        for (int row = x.length - 2; row > 0; row--) {
            x[row] = once.displacement(x[row + 1], v[row + 1], 0, 0);
            v[row] = once.velocity(x[row + 1], v[row + 1], 0, 0);
            if (row >= Stretch.BLOCK) {
                x[row] += xFolded[row - Stretch.BLOCK];
                v[row] += vFolded[row - Stretch.BLOCK];
            }
            if (row < xFolded.length) {
                x[row] -= free.displacement(xFolded[row], vFolded[row], 0, 0);
                v[row] -= free.velocity(xFolded[row], vFolded[row], 0, 0);
            }
        }
        return new BlockLeap(step, free, new WeightedRows.Weights(x, v, false));
    }
}
