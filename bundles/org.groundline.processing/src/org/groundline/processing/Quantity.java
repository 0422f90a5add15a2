package org.groundline.processing;

import java.util.Locale;

/** What a channel's samples measure. */
public enum Quantity {
    /** Acceleration in cm/s². */
    ACCELERATION("cm/s²"),
    /** Velocity in cm/s. */
    VELOCITY("cm/s"),
    /** Displacement in cm. */
    DISPLACEMENT("cm"),
    /** Numbers as stored: digitiser counts, or values whose unit is unknown. */
    COUNTS("counts");

    private final String unit;

    Quantity(String unit) {
        this.unit = unit;
    }

    /** The unit of the samples, for display. */
    public String unit() {
        return unit;
    }

    /** The lower-case name used in JSON and in messages. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
