package org.groundline.formats.internal.text;

import java.util.List;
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

    /** The series of a motion, in the order of {@link #MOTION}. */
    public static List<Series> series(Motion motion) {
        return List.of(motion.acceleration(), motion.velocity(), motion.displacement());
    }
}
