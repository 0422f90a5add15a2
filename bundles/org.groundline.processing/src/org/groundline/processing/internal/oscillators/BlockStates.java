package org.groundline.processing.internal.oscillators;

/**
 * Bounds on an oscillator's response inside each block of a stretch, from its states at the blocks' ends. They show which
 * blocks can hold a peak. One thread uses it for many oscillators.
 */
final class BlockStates {
    /** An oscillator that turns by this angle in a block is stiff: it follows the ground, and rings about it. */
    private static final double STIFF_ANGLE = 4;

    private static final double LEAST_DETUNING = 1e-6;

    final Stretch stretch;
    /** Relative displacement at the start of each block, and at the end of the last. */
    final double[] x;
    /** Relative velocity, likewise. */
    final double[] v;
    /** No displacement in the block is larger. */
    final double[] displacementBound;
    /** The displacement stays within this of the straight line between the block's ends. */
    final double[] sag;

    /** No relative velocity in the block is larger, once {@link #boundVelocityAndAcceleration} has run. */
    final double[] velocityBound;
    /** Likewise, no absolute acceleration. */
    final double[] accelerationBound;

    /** A bound on the root of twice the energy, ω²x² + v², which only the ground's acceleration can raise. */
    private final double[] energySpeed;

    /** For a stiff oscillator, the same bound on its free vibration about the static response to the ground. */
    private final double[] ringing;

    private final BlockEnds ends;

    private int from;
    private int to;

    BlockStates(Stretch stretch) {
        this.stretch = stretch;
        ends = new BlockEnds(stretch.samples());
        x = ends.x;
        v = ends.v;
        displacementBound = Stretch.lanes(stretch.blocks());
        sag = Stretch.lanes(stretch.blocks());
        energySpeed = Stretch.lanes(stretch.blocks());
        velocityBound = Stretch.lanes(stretch.blocks());
        accelerationBound = Stretch.lanes(stretch.blocks());
        ringing = Stretch.lanes(stretch.blocks());
    }

    /** Takes a response to the end of the stretch, and gives its step from row to row. */
    Oscillator advance(Response response) {
        Oscillator step = ends.advance(response);
        ends.notice(response);
        return step;
    }

    /** Bounds the displacement in every block, after {@link #advance}. */
    void boundAll(Response response) {
        from = 0;
        to = stretch.blocks();
        bound(response);
    }

    /** Leaves out the blocks at both ends in which √(ω²x² + v²) stays below a speed, and bounds the others. */
    void boundAbove(double speed, Response response) {
        double[] impulse = stretch.impulses().total;
        double stiffness = response.stiffness();
        int first = 0;
        int end = stretch.blocks();
        while (first < end && staysBelow(stiffness, x[first], v[first], speed - impulse[first])) {
            first++;
        }
        while (first < end && staysBelow(stiffness, x[end - 1], v[end - 1], speed - impulse[end - 1])) {
            end--;
        }
        from = first;
        to = end;
        if (first < end) {
            bound(response);
        }
    }

    /** The first block that has bounds. */
    int from() {
        return from;
    }

    /** The block after the last that has. */
    int to() {
        return to;
    }

    private static boolean staysBelow(double stiffness, double x, double v, double speed) {
        return stiffness * x * x + v * v <= speed * Math.abs(speed);
    }

    private void bound(Response response) {
        boundEnergy(response);
        boundSag(response);
        boundDisplacement(response);
        if (isStiff(response)) {
            boundRinging(response, stretch.roughness());
            boundStiffDisplacement(response, stretch.roughness());
        }
    }

    /** Adds the bounds that SV and SA need, in the same blocks. */
    void boundVelocityAndAcceleration(Response response) {
        if (isStiff(response)) {
            boundStiffVelocity(response, stretch.roughness());
            boundStiffAcceleration(response, stretch.roughness());
        } else {
            boundVelocity();
            boundAcceleration(response);
        }
    }

    private double duration() {
        return stretch.steps() * stretch.dt();
    }

    private boolean isStiff(Response response) {
        return response.omega * duration() > STIFF_ANGLE;
    }

    /**
     * The ground raises the speed by no more than its impulse. Integrating by parts bounds that by the change of the
     * ground's velocity instead, which is far smaller where the acceleration keeps changing sign.
     */
    private void boundEnergy(Response response) {
        double[] total = stretch.impulses().total;
        double[] swing = stretch.impulses().swing;
        double[] swingArea = stretch.impulses().swingArea;
        double stiffness = response.stiffness();
        double force = response.forcePerSpeed();
        int end = to;
        for (int i = from; i < end; i++) {
            double push = Math.min(total[i], swing[i] + force * swingArea[i]);
            energySpeed[i] = Math.sqrt(stiffness * x[i] * x[i] + v[i] * v[i]) + push;
        }
    }

    /** A curve leaves its chord by no more than a quarter of its duration times its total change of slope. */
    private void boundSag(Response response) {
        double[] total = stretch.impulses().total;
        double quarter = duration() / 4;
        double restoring = duration() * response.forcePerSpeed();
        int end = to;
        for (int i = from; i < end; i++) {
            sag[i] = quarter * (total[i] + restoring * energySpeed[i]);
        }
    }

    private void boundDisplacement(Response response) {
        double compliance = 1 / response.omega;
        int end = to;
        System.arraycopy(x, from + 1, displacementBound, from, end - from);
        for (int i = from; i < end; i++) {
            double fromEnds = Math.max(Math.abs(x[i]), Math.abs(displacementBound[i])) + sag[i];
            displacementBound[i] = Math.min(fromEnds, compliance * energySpeed[i]);
        }
    }

    /** The velocity changes by no more than the total change of slope, on its way from one end to the other. */
    private void boundVelocity() {
        double rate = 2 / duration();
        int end = to;
        System.arraycopy(v, from + 1, velocityBound, from, end - from);
        for (int i = from; i < end; i++) {
            double fromEnds = 0.5 * (Math.abs(v[i]) + Math.abs(velocityBound[i])) + rate * sag[i];
            velocityBound[i] = Math.min(fromEnds, energySpeed[i]);
        }
    }

    private void boundAcceleration(Response response) {
        double stiffness = response.stiffness();
        double viscosity = response.viscosity();
        int end = to;
        for (int i = from; i < end; i++) {
            accelerationBound[i] = stiffness * displacementBound[i] + viscosity * velocityBound[i];
        }
    }

    /**
     * Under an acceleration a of constant slope s the static response is x = (2ζs/ω − a)/ω² and v = −s/ω². The rest is
     * free vibration, which dies down, and which each kink raises by its size times √(1 + 4ζ²)/ω² at most. Kinks of
     * like size nearly cancel over a cycle, which summing by parts turns into a bound from their differences.
     */
    private void boundRinging(Response response, Roughness ground) {
        double[] first = stretch.row(0);
        double[] slope = ground.firstSlope;
        double[] kinks = ground.kinks;
        double omega = response.omega;
        double compliance = 1 / response.stiffness();
        double lag = 2 * response.damping * compliance;
        double perLevel = 1 / omega;
        double perKink = response.forcePerSpeed() / omega * compliance;
        int end = to;
        for (int i = from; i < end; i++) {
            ringing[i] = omega * x[i] + perLevel * first[i] - lag * slope[i];
        }
        for (int i = from; i < end; i++) {
            double velocity = v[i] + compliance * slope[i];
            ringing[i] = Math.sqrt(ringing[i] * ringing[i] + velocity * velocity);
        }
        double[] twists = ground.twists;
        double perTwist = ringingPerTwist(response);
        for (int i = from; i < end; i++) {
            ringing[i] += Math.min(perKink * kinks[i], perTwist * twists[i]);
        }
    }

    /** The size of the steady vibration that a unit kink at every row keeps up. It has none at resonance with the rows. */
    private static double ringingPerTwist(Response response) {
        Oscillator step = response.leap().step();
        double kinkV = 1 / response.stiffness();
        double kinkX = -2 * response.damping / response.omega * kinkV;
        double determinant = (1 - step.xx()) * (1 - step.vv()) - step.xv() * step.vx();
        double x = response.omega * ((1 - step.vv()) * kinkX + step.xv() * kinkV);
        double v = step.vx() * kinkX + (1 - step.xx()) * kinkV;
        return determinant > LEAST_DETUNING ? Math.sqrt(x * x + v * v) / determinant : Double.MAX_VALUE;
    }

    private void boundStiffDisplacement(Response response, Roughness ground) {
        double[] level = ground.level;
        double[] steepest = ground.steepest;
        double perSpeed = 1 / response.omega;
        double perLevel = perSpeed * perSpeed;
        double perSlope = 2 * response.damping * perLevel * perSpeed;
        int end = to;
        for (int i = from; i < end; i++) {
            displacementBound[i] = Math.min(
                    displacementBound[i], perLevel * level[i] + perSlope * steepest[i] + perSpeed * ringing[i]);
        }
    }

    private void boundStiffVelocity(Response response, Roughness ground) {
        double[] steepest = ground.steepest;
        double compliance = 1 / response.stiffness();
        int end = to;
        for (int i = from; i < end; i++) {
            velocityBound[i] = Math.min(energySpeed[i], compliance * steepest[i] + ringing[i]);
        }
    }

    private void boundStiffAcceleration(Response response, Roughness ground) {
        double[] level = ground.level;
        double perSpeed = response.forcePerSpeed();
        int end = to;
        for (int i = from; i < end; i++) {
            accelerationBound[i] = Math.min(perSpeed * energySpeed[i], level[i] + perSpeed * ringing[i]);
        }
    }
}
