package org.groundline.processing.internal.oscillators;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** One oscillator on its way through a record: where it stands, and its peaks so far. */
final class Response implements Swept {
    final double period;
    final double omega;
    final double damping;

    /** Whether SV and SA may be left incomplete. */
    final boolean sdOnly;

    private final Excitation excitation;
    private final int factor;
    private @Nullable BlockLeap leap;
    private double markedDisplacement;
    private double markedVelocity;

    double displacement;
    double velocity;
    double sd;
    double sv;
    double sa;

    Response(Excitation excitation, double period, double damping, boolean sdOnly) {
        this.period = period;
        this.omega = 2 * Math.PI / period;
        this.damping = damping;
        this.factor = Interpolation.factor(period, excitation.acceleration().dt());
        this.sdOnly = sdOnly;
        this.excitation = excitation;
        rewind();
        notice(displacement, velocity, stiffness() * displacement + viscosity() * velocity);
    }

    @Override
    public List<Response> responses() {
        return List.of(this);
    }

    @Override
    public int factor() {
        return factor;
    }

    @Override
    public boolean exceeds(List<QuietPart.Bounds> bounds) {
        QuietPart.Bounds most = bounds.getFirst();
        return most.displacement() < sd && (sdOnly || most.velocity() < sv && most.acceleration() < sa);
    }

    /** Goes to the record's first sample, and keeps its peaks. */
    void rewind() {
        displacement = excitation.startDisplacement(period);
        velocity = excitation.startVelocity(period);
    }

    /** Remembers where it stands. */
    void mark() {
        markedDisplacement = displacement;
        markedVelocity = velocity;
    }

    /** Goes back there, and keeps its peaks. */
    void returnToMark() {
        displacement = markedDisplacement;
        velocity = markedVelocity;
    }

    BlockLeap leap() {
        BlockLeap known = leap;
        if (known == null) {
            known = BlockLeap.of(this, excitation.acceleration().dt());
            leap = known;
        }
        return known;
    }

    /** The restoring force for a unit of displacement and of mass. */
    double stiffness() {
        return omega * omega;
    }

    /** The damping force for a unit of velocity and of mass. */
    double viscosity() {
        return 2 * damping * omega;
    }

    /** The largest force of spring and damper together, for a unit of mass and of √(ω²x² + v²). */
    double forcePerSpeed() {
        return omega * Math.sqrt(1 + 4 * damping * damping);
    }

    /** Raises the peaks to those of a state. Comparisons are quicker here than {@code Math.max}. */
    void notice(double x, double v, double absoluteAcceleration) {
        double acceleration = Math.abs(absoluteAcceleration);
        if (Math.abs(x) > sd) {
            sd = Math.abs(x);
        }
        if (Math.abs(v) > sv) {
            sv = Math.abs(v);
        }
        if (acceleration > sa) {
            sa = acceleration;
        }
    }
}
