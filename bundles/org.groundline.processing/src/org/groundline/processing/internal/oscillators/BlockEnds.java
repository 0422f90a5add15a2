package org.groundline.processing.internal.oscillators;

/**
 * An oscillator's exact state at the start of every block, for a few multiplications a sample. One thread uses it for
 * many oscillators.
 */
final class BlockEnds {
    /** Relative displacement at the start of each block, and at the end of the last. */
    final double[] x;
    /** Relative velocity, likewise. */
    final double[] v;

    private final SampleRows samples;

    BlockEnds(SampleRows samples) {
        this.samples = samples;
        x = Stretch.lanes(samples.blocks());
        v = Stretch.lanes(samples.blocks());
    }

    /** Takes a response to the end of the last block. */
    Oscillator advance(Response response) {
        BlockLeap leap = response.leap();
        samples.weighted().sums(leap.weights(), x, v);
        Oscillator free = leap.free();
        int blocks = samples.blocks();
        chain(free, response, blocks / 2);
        if (blocks % 2 == 1) {
            double displacement = x[blocks - 1] + free.displacement(response.displacement, response.velocity, 0, 0);
            double velocity = v[blocks - 1] + free.velocity(response.displacement, response.velocity, 0, 0);
            x[blocks - 1] = response.displacement;
            v[blocks - 1] = response.velocity;
            response.displacement = displacement;
            response.velocity = velocity;
        }
        x[blocks] = response.displacement;
        v[blocks] = response.velocity;
        return leap.step();
    }

    /**
     * Turns each block's response from rest into the true state at its start. Each state waits for an earlier one, so
     * the chain leaps two blocks at a time and fills in the one between meanwhile.
     */
    private void chain(Oscillator leap, Response response, int pairs) {
        double displacement = response.displacement;
        double velocity = response.velocity;
        double xx = leap.xx();
        double xv = leap.xv();
        double vx = leap.vx();
        double vv = leap.vv();
        double xx2 = xx * xx + xv * vx;
        double xv2 = xx * xv + xv * vv;
        double vx2 = vx * xx + vv * vx;
        double vv2 = vx * xv + vv * vv;
        for (int i = 0; i < 2 * pairs; i += 2) {
            double xFirst = x[i];
            double vFirst = v[i];
            double xBoth = (xx * xFirst + x[i + 1]) + xv * vFirst;
            double vBoth = (vv * vFirst + v[i + 1]) + vx * xFirst;
            x[i] = displacement;
            v[i] = velocity;
            x[i + 1] = (xx * displacement + xFirst) + xv * velocity;
            v[i + 1] = (vv * velocity + vFirst) + vx * displacement;
            double next = (xx2 * displacement + xBoth) + xv2 * velocity;
            velocity = (vv2 * velocity + vBoth) + vx2 * displacement;
            displacement = next;
        }
        response.displacement = displacement;
        response.velocity = velocity;
    }

    /** Raises its peaks to those at every third block's start, which is enough to rule most blocks out. */
    void notice(Response response) {
        double stiffness = response.stiffness();
        double viscosity = response.viscosity();
        double sd = response.sd;
        double sv = response.sv;
        double sa = response.sa;
        int blocks = samples.blocks();
        for (int i = 0; i < blocks; i += 3) {
            double acceleration = Math.abs(stiffness * x[i] + viscosity * v[i]);
            if (Math.abs(x[i]) > sd) {
                sd = Math.abs(x[i]);
            }
            if (Math.abs(v[i]) > sv) {
                sv = Math.abs(v[i]);
            }
            if (acceleration > sa) {
                sa = acceleration;
            }
        }
        response.notice(sd, sv, sa);
    }
}
