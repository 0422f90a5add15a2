package org.groundline.processing;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.processing.internal.Lazy;
import org.groundline.processing.internal.pick.FirstArrival;

/**
 * Acceleration, velocity and displacement that integrate into one another by the trapezoidal rule. The three series
 * share one time axis, which reaches beyond {@link #from} and {@link #to} where a filter has added pads.
 */
public final class Motion {
    private final Frame frame;
    private final Series acceleration;
    private final Series velocity;
    private final Series displacement;
    private final Series uncorrectedVelocity;
    private final @Nullable Series baseline;
    private @Nullable Series band;

    /** What stays the same while a step works on the samples. */
    private record Frame(
            Channel channel,
            double from,
            double to,
            Supplier<OptionalDouble> arrival,
            double usablePeriod,
            double usableFrequency) {}

    private Motion(
            Frame frame,
            Series acceleration,
            Series velocity,
            double initialDisplacement,
            Series uncorrectedVelocity,
            @Nullable Series baseline) {
        this(frame, acceleration, velocity, velocity.integral(initialDisplacement), uncorrectedVelocity, baseline);
    }

    private Motion(
            Frame frame,
            Series acceleration,
            Series velocity,
            Series displacement,
            Series uncorrectedVelocity,
            @Nullable Series baseline) {
        this.frame = frame;
        this.acceleration = acceleration;
        this.velocity = velocity;
        this.displacement = displacement;
        this.uncorrectedVelocity = uncorrectedVelocity;
        this.baseline = baseline;
    }

    /**
     * A channel integrated with no correction at all.
     *
     * @throws ProcessingException where the channel is not acceleration
     */
    public static Motion of(Channel channel) {
        if (channel.quantity() != Quantity.ACCELERATION) {
            throw new ProcessingException(whyNoAcceleration(channel));
        }
        Series samples = channel.samples();
        Series velocity = samples.integral(channel.initialVelocity());
        var frame = new Frame(
                channel,
                samples.start(),
                samples.end(),
                pick(samples),
                Double.POSITIVE_INFINITY,
                Double.POSITIVE_INFINITY);
        return new Motion(frame, samples, velocity, channel.initialDisplacement(), velocity, null);
    }

    private static Supplier<OptionalDouble> pick(Series samples) {
        return Lazy.of(() -> FirstArrival.pick(samples));
    }

    /** The channel that this motion came from. */
    public Channel channel() {
        return frame.channel;
    }

    /** Acceleration in cm/s². */
    public Series acceleration() {
        return acceleration;
    }

    /** Velocity in cm/s. */
    public Series velocity() {
        return velocity;
    }

    /** Displacement in cm. */
    public Series displacement() {
        return displacement;
    }

    /** The velocity that the first baseline was fitted to: after trimming and removal of a constant offset only. */
    public Series uncorrectedVelocity() {
        return uncorrectedVelocity;
    }

    /** The sum of the velocity baselines removed from {@link #uncorrectedVelocity}, on its time axis. */
    public Optional<Series> baseline() {
        return Optional.ofNullable(baseline);
    }

    /**
     * Half the width of the displacement's 90 % band in cm, where the step that made this motion knows it. A later step
     * that changes the samples drops it.
     */
    public Optional<Series> band() {
        return Optional.ofNullable(band);
    }

    /** This motion with a {@link #band}, on its time axis. */
    public Motion withBand(Series halfWidth) {
        Motion banded = in(frame);
        banded.band = halfWidth;
        return banded;
    }

    /** The time of the first recorded sample that is kept. */
    public double from() {
        return frame.from;
    }

    /** The time of the last recorded sample that is kept. */
    public double to() {
        return frame.to;
    }

    /** The first arrival, picked automatically unless set; empty where the record has no pre-event part. */
    public OptionalDouble arrival() {
        return frame.arrival.get();
    }

    /** The longest period in seconds at which spectra are usable; infinite unless a low-cut filter has run. */
    public double usablePeriod() {
        return frame.usablePeriod;
    }

    /** The highest frequency in Hz that filters have left usable; infinite unless a high-cut has run. */
    public double usableFrequency() {
        return frame.usableFrequency;
    }

    /** The mean displacement over the last tenth of the record, pads left out, in cm. */
    public double residual() {
        return displacement.mean(frame.to - (frame.to - frame.from) / 10, frame.to);
    }

    /** This motion less a constant acceleration, integrated from the initial velocity given. */
    public Motion minusOffset(double offset, double initialVelocity) {
        Series corrected = acceleration.plus(-offset);
        if (velocity != uncorrectedVelocity) {
            return minusBaseline(acceleration.zeros().plus(offset), velocity.value(0) - initialVelocity);
        }
        Series integral = corrected.integral(initialVelocity);
        return new Motion(frame, corrected, integral, displacement.value(0), integral, null);
    }

    /**
     * This motion less a baseline.
     *
     * @param accelerationBaseline what to subtract from acceleration, on its time axis
     * @param initialVelocityBaseline the velocity baseline's value at the first sample; usually 0
     */
    public Motion minusBaseline(Series accelerationBaseline, double initialVelocityBaseline) {
        Series corrected = acceleration.plus(-1, accelerationBaseline);
        Series earlier = baseline().orElseGet(uncorrectedVelocity::zeros);
        return new Motion(
                frame,
                corrected,
                corrected.integral(velocity.value(0) - initialVelocityBaseline),
                displacement.value(0),
                uncorrectedVelocity,
                earlier.plus(1, accelerationBaseline.integral(initialVelocityBaseline)));
    }

    /** This motion with other acceleration, which may be padded, integrated from the initial values given. */
    public Motion withAcceleration(Series replacement, double initialVelocity, double initialDisplacement) {
        return new Motion(
                frame,
                replacement,
                replacement.integral(initialVelocity),
                initialDisplacement,
                uncorrectedVelocity,
                baseline);
    }

    /**
     * The part between two times. An uncorrected motion starts afresh from rest and has its arrival picked again; a
     * corrected one keeps its velocity and displacement.
     */
    public Motion slice(double from, double to) {
        Series kept = acceleration.slice(from, to);
        boolean uncorrected = velocity == uncorrectedVelocity;
        boolean restart =
                uncorrected && kept.start() > acceleration.start() && !channel().has(Flag.Kind.PROCESSED);
        int first = acceleration.index(from);
        Series removed = baseline;
        Series integral = kept.integral(restart ? 0 : velocity.value(first));
        Supplier<OptionalDouble> arrival = uncorrected && frame.arrival instanceof Lazy ? pick(kept) : frame.arrival;
        var part = new Motion(
                new Frame(
                        frame.channel,
                        Math.max(kept.start(), frame.from),
                        Math.min(kept.end(), frame.to),
                        arrival,
                        frame.usablePeriod,
                        frame.usableFrequency),
                kept,
                integral,
                restart ? 0 : displacement.value(first),
                uncorrected ? integral : uncorrectedVelocity.slice(from, to),
                removed == null ? null : removed.slice(from, to));
        return band().map(halfWidth -> part.withBand(halfWidth.slice(from, to))).orElse(part);
    }

    /** This motion with its first arrival set. */
    public Motion withArrival(double time) {
        return in(new Frame(
                frame.channel,
                frame.from,
                frame.to,
                () -> OptionalDouble.of(time),
                frame.usablePeriod,
                frame.usableFrequency));
    }

    /** This motion with its spectra usable up to a period at most. */
    public Motion usableTo(double period) {
        return in(new Frame(
                frame.channel,
                frame.from,
                frame.to,
                frame.arrival,
                Math.min(period, frame.usablePeriod),
                frame.usableFrequency));
    }

    /** This motion with its Fourier spectrum usable up to a frequency in Hz at most. */
    public Motion usableBelow(double frequency) {
        return in(new Frame(
                frame.channel,
                frame.from,
                frame.to,
                frame.arrival,
                frame.usablePeriod,
                Math.min(frequency, frame.usableFrequency)));
    }

    private Motion in(Frame other) {
        var moved = new Motion(other, acceleration, velocity, displacement, uncorrectedVelocity, baseline);
        moved.band = band;
        return moved;
    }

    private static String whyNoAcceleration(Channel channel) {
        Optional<String> calibration = channel.flags().stream()
                .filter(flag -> flag.kind() == Flag.Kind.CALIBRATION)
                .map(Flag::message)
                .reduce((earlier, later) -> later);
        return channel.quantity() == Quantity.COUNTS
                ? "the samples are counts or of unknown unit: "
                        + calibration.orElse(
                                "supply their unit (--unit), or a StationXML or pole-zero file (--inventory)")
                : "the channel holds " + channel.quantity().key() + ": "
                        + calibration.orElse(
                                "supply a record of acceleration, or overrule a wrong label (--read unit=)");
    }
}
