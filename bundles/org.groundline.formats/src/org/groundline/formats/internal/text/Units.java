package org.groundline.formats.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.groundline.processing.Motion;
import org.groundline.processing.Quantity;
import org.groundline.processing.Series;
import org.groundline.processing.Unit;

/** The units and quantities that formats fix by rule. */
public final class Units {
    /** Numbers as stored, for which the user has to supply a unit. */
    public static final Unit UNKNOWN = new Unit(Quantity.COUNTS, 1);

    /** Centimetres per second squared. */
    public static final Unit GAL = new Unit(Quantity.ACCELERATION, 1);

    /** What Caltech's volumes and their descendants store, in this order. */
    public static final List<Quantity> MOTION =
            List.of(Quantity.ACCELERATION, Quantity.VELOCITY, Quantity.DISPLACEMENT);

    private Units() {}

    /** A unit in a usual spelling, or in one of those that agencies and other languages add. */
    public static Optional<Unit> parse(String spelling) {
        return Unit.parse(spelling.toLowerCase(Locale.ROOT)
                .replace("cms", "cm")
                .replace("см", "cm")
                .replace('м', 'm')
                .replaceAll("seg|sek|sn|с", "s")
                .replaceFirst("(?<=m)ps", "/s")
                .replaceFirst("^g'?s$", "g"));
    }

    /** The series of a motion, in the order of {@link #MOTION}. */
    public static List<Series> series(Motion motion) {
        return List.of(motion.acceleration(), motion.velocity(), motion.displacement());
    }
}
