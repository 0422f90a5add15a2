package org.groundline.processing;

import java.util.Optional;

/**
 * The direction in which a channel's values are positive. NaN stands for unknown.
 *
 * @param azimuth degrees clockwise from north
 * @param dip degrees down from the horizontal, so -90 is up
 */
public record Orientation(double azimuth, double dip) {
    /** Nothing is known. */
    public static final Orientation UNKNOWN = new Orientation(Double.NaN, Double.NaN);
    /** Horizontal, of unknown azimuth. */
    public static final Orientation HORIZONTAL = new Orientation(Double.NaN, 0);
    /** Positive upward. */
    public static final Orientation UP = new Orientation(0, -90);
    /** Positive downward. */
    public static final Orientation DOWN = new Orientation(0, 90);
    /** Positive northward. */
    public static final Orientation NORTH = horizontal(0);
    /** Positive eastward. */
    public static final Orientation EAST = horizontal(90);

    /** Channels this close to a cardinal direction, in degrees, go by its letter, as in SEED. */
    private static final double TOLERANCE = 5;

    /** A horizontal direction. */
    public static Orientation horizontal(double azimuth) {
        return new Orientation((azimuth % 360 + 360) % 360, 0);
    }

    /** Whether the channel is known to be vertical. */
    public boolean isVertical() {
        return Math.abs(dip) >= 90 - TOLERANCE;
    }

    /** Whether the channel is known to be horizontal. */
    public boolean isHorizontal() {
        return Math.abs(dip) <= TOLERANCE;
    }

    /** Whether the channel is horizontal with a known azimuth, as rotation needs. */
    public boolean hasAzimuth() {
        return isHorizontal() && !Double.isNaN(azimuth);
    }

    /** {@code E}, {@code N} or {@code U} where the channel points that way. */
    public Optional<String> letter() {
        if (isVertical()) {
            return dip < 0 ? Optional.of("U") : Optional.empty();
        }
        if (points(90)) {
            return Optional.of("E");
        }
        return points(0) ? Optional.of("N") : Optional.empty();
    }

    private boolean points(double direction) {
        return hasAzimuth() && Math.abs(Math.IEEEremainder(azimuth - direction, 360)) <= TOLERANCE;
    }
}
