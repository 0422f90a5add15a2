package org.groundline.processing.internal.drift;

/**
 * The Kalman filter of a {@link DriftModel} under one hypothesis. Its state is the permanent move and the baseline's
 * displacement, velocity and acceleration; it observes the sum of the first two.
 */
final class DriftFilter {
    /** Passing tilt leaves errors in velocity of about this share of what a lasting shift builds up during shaking. */
    static final double KICK = 0.3;
    /** Without shaking, the baseline wanders by this share of a shift in the time that shaking lasts. */
    static final double WANDER = 0.03;
    /** The permanent move's standard deviation before the fit, as a share of the largest displacement. */
    static final double MOVE = 0.75;

    private final DriftModel model;
    private final int movingNodes;
    private final double moveVariance;
    private final double shiftVariance;
    private final double kickVariance;
    private final double wanderVariance;

    /**
     * What follows from a hypothesis.
     *
     * @param offset the expected permanent move
     * @param variance its variance
     * @param logLikelihood how well the hypothesis explains the trace
     */
    record Posterior(double offset, double variance, double logLikelihood) {}

    /** The hypothesis that the ground has moved for good by a time, and that shifts are so many times the usual size. */
    DriftFilter(DriftModel model, double movedBy, double scale) {
        this.model = model;
        movingNodes = Math.clamp(Math.round((movedBy - model.start) / model.step), 1, model.observed.length);
        moveVariance = square(MOVE * model.reach) / movingNodes;
        shiftVariance = square(scale * model.shift);
        kickVariance = shiftVariance * square(KICK * model.duration);
        wanderVariance = shiftVariance * square(WANDER) * model.step / model.duration;
    }

    private static double square(double value) {
        return value * value;
    }

    /** The posterior given so many nodes. */
    Posterior run(int count) {
        return run(count, new double[0]);
    }

    /** Where there is room, it keeps five numbers a node: the four gains, and the innovation over its variance. */
    private Posterior run(int count, double[] kept) {
        // Scalars rather than matrices: this loop is all the work of the method.
        double h = model.step;
        double g = 0.5 * h * h;
        double p = 0;
        double d = 0;
        double v = 0;
        double a = 0;
        double pp = 0;
        double pd = 0;
        double pv = 0;
        double pa = 0;
        double dd = 0;
        double dv = 0;
        double da = 0;
        double vv = square(model.velocityError);
        double va = 0;
        double aa = square(model.slopeError);
        double misfit = 0;
        for (int i = 0; i < count; i++) {
            pp += i < movingNodes ? moveVariance : 0;
            vv += kickVariance * model.energy[i];
            aa += shiftVariance * model.energy[i] + wanderVariance;
            double cp = pp + pd;
            double cd = pd + dd;
            double cv = pv + dv;
            double ca = pa + da;
            double inverse = 1 / (Math.max(0, cp + cd) + model.waves[i]);
            double innovation = model.observed[i] - p - d;
            double weighted = innovation * inverse;
            misfit += innovation * weighted - StrictMath.log(inverse);
            if (kept.length > 0) {
                double[] gains = {cp * inverse, cd * inverse, cv * inverse, ca * inverse, weighted};
                System.arraycopy(gains, 0, kept, 5 * i, 5);
            }
            p += cp * weighted;
            a += ca * weighted;
            v += cv * weighted;
            d += cd * weighted + h * v + g * a;
            v += h * a;
            pp -= cp * cp * inverse;
            pa -= cp * ca * inverse;
            pv -= cp * cv * inverse;
            pd += h * pv + g * pa - cp * cd * inverse;
            pv += h * pa;
            aa -= ca * ca * inverse;
            va -= cv * ca * inverse;
            vv -= cv * cv * inverse;
            da -= cd * ca * inverse;
            dv -= cd * cv * inverse;
            double movedV = dv + h * vv + g * va;
            double movedA = da + h * va + g * aa;
            dd += h * (dv + movedV) + g * (da + movedA) - cd * cd * inverse;
            dv = movedV + h * movedA;
            da = movedA;
            vv += h * (2 * va + h * aa);
            va += h * aa;
        }
        return new Posterior(p, Math.max(0, pp), -0.5 * misfit);
    }

    /** The most likely velocity baseline at each of the model's nodes, given the permanent move. */
    double[] baselineFor(double offset) {
        int count = model.observed.length;
        double[] kept = new double[5 * count];
        Posterior posterior = run(count, kept);
        double h = model.step;
        // The disturbance smoother of Durbin and Koopman, started from an exact observation of the move.
        double rp = posterior.variance > 0 ? (offset - posterior.offset) / posterior.variance : 0;
        double rd = 0;
        double rv = 0;
        double ra = 0;
        double[] kicks = new double[count];
        double[] shifts = new double[count];
        for (int i = count - 1; i >= 0; i--) {
            ra += h * rv + 0.5 * h * h * rd;
            rv += h * rd;
            int at = 5 * i;
            double pull = kept[at + 4] - kept[at] * rp - kept[at + 1] * rd - kept[at + 2] * rv - kept[at + 3] * ra;
            rp += pull;
            rd += pull;
            kicks[i] = kickVariance * model.energy[i] * rv;
            shifts[i] = (shiftVariance * model.energy[i] + wanderVariance) * ra;
        }
        kicks[0] += square(model.velocityError) * rv;
        double velocity = 0;
        double slope = square(model.slopeError) * ra;
        double[] velocities = new double[count];
        for (int i = 0; i < count; i++) {
            velocities[i] = velocity + 0.5 * kicks[i];
            slope += shifts[i];
            velocity += kicks[i] + h * slope;
        }
        return velocities;
    }
}
