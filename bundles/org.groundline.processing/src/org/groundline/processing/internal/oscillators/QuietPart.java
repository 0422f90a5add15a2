package org.groundline.processing.internal.oscillators;

import org.groundline.processing.Series;

/** The quiet start or end of a record, and how far an oscillator can swing in it. */
final class QuietPart {
    /** Interpolation reaches into the neighbouring samples, so the bounds stop so many blocks short of the loud part. */
    static final int MARGIN = Interpolation.REACH / Stretch.BLOCK + 1;

    private final Series ground;
    private final double level;
    private final double difference;
    private final double bend;
    private final double stray;

    /** Bounds on relative displacement, relative velocity and absolute acceleration; infinite or NaN for none. */
    record Bounds(double displacement, double velocity, double acceleration) {
        static final Bounds REST = new Bounds(0, 0, 0);

        /** Bounds that hold in both places. */
        Bounds and(Bounds other) {
            return new Bounds(
                    Math.max(displacement, other.displacement),
                    Math.max(velocity, other.velocity),
                    Math.max(acceleration, other.acceleration));
        }
    }

    /** The numbers are the largest size of the acceleration there, and of its first and second differences. */
    QuietPart(Series ground, double level, double difference, double bend) {
        this.ground = ground;
        this.level = level;
        this.difference = difference;
        this.bend = bend;
        stray = Interpolation.stray(difference, bend);
    }

    /**
     * The bounds on a response that stands at a sample. As in {@link BlockStates}, it is a static response and a free
     * vibration. Each sample adds a kick to the vibration, and the kicks die down geometrically.
     */
    Bounds from(int sample, Response response) {
        double dt = ground.dt();
        double omega = response.omega;
        double damping = response.damping;
        double compliance = 1 / response.stiffness();
        double atStart = StrictMath.hypot(
                omega * (response.displacement - staticDisplacement(sample, response)),
                response.velocity + compliance * slope(sample));
        double kick = bend / dt * compliance * response.forcePerSpeed() / omega + stray * dt;
        double kicks = kicks(response, dt);
        double overshoot = overshoot(response);
        double ringing = overshoot * (atStart + kick * kicks);
        double speed = compliance * difference / dt;
        // For a slow oscillator it is closer to take all of the response as free, and the acceleration as the kicks.
        double whole = overshoot
                * (StrictMath.hypot(omega * response.displacement, response.velocity) + (level + stray) * dt * kicks);
        return new Bounds(
                Math.min(whole / omega, compliance * level + (2 * damping * speed + ringing) / omega),
                Math.min(whole, speed + ringing),
                Math.min(response.forcePerSpeed() * whole, level + response.forcePerSpeed() * ringing));
    }

    /** What a kick at every sample adds up to, as each dies down. */
    static double kicks(Response response, double dt) {
        return 1 + 1 / (1 - StrictMath.exp(-response.damping * response.omega * dt));
    }

    /** By how much a free vibration can exceed its exponential decay. */
    static double overshoot(Response response) {
        return Math.sqrt((1 + response.damping) / (1 - response.damping));
    }

    /** Puts a response at a sample, with no free vibration. */
    void settle(int sample, Response response) {
        response.displacement = staticDisplacement(sample, response);
        response.velocity = -slope(sample) / response.stiffness();
    }

    private double staticDisplacement(int sample, Response response) {
        return (2 * response.damping * slope(sample) / response.omega - ground.value(sample)) / response.stiffness();
    }

    private double slope(int sample) {
        return (ground.value(Math.min(sample + 1, ground.size() - 1)) - ground.value(sample)) / ground.dt();
    }
}
