package org.groundline.processing.internal;

import java.time.Duration;
import java.time.Instant;

/** Times as numbers of seconds. */
public final class Seconds {
    private Seconds() {}

    /** From one instant to another; negative where the second is the earlier. */
    public static double between(Instant from, Instant to) {
        Duration span = Duration.between(from, to);
        return span.getSeconds() + span.getNano() / 1e9;
    }

    /** To the nearest nanosecond, which keeps 20.8 from being shown as 20.800000000000001. */
    public static double clean(double time) {
        return Math.rint(time * 1e9) / 1e9;
    }

    /** To the nearest hundredth, for a time that a step chooses and a user then reads or edits. */
    public static double tidy(double time) {
        return Math.rint(time * 100) / 100;
    }
}
