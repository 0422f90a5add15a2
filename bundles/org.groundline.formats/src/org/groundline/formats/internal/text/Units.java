package org.groundline.formats.internal.text;

import java.util.List;
import org.groundline.processing.Quantity;
import org.groundline.processing.Unit;

/** The units that formats fix by rule. */
public final class Units {
    /** Numbers as stored, for which the user has to supply a unit. */
    public static final Unit UNKNOWN = new Unit(Quantity.COUNTS, 1);

    /** Centimetres per second squared. */
    public static final Unit GAL = new Unit(Quantity.ACCELERATION, 1);

    /** What Caltech's volumes and their descendants store, in this order. */
    public static final List<Quantity> MOTION =
            List.of(Quantity.ACCELERATION, Quantity.VELOCITY, Quantity.DISPLACEMENT);

    private Units() {}
}
