package org.groundline.formats.internal.cosmos;

import java.util.Locale;
import org.groundline.formats.internal.text.TextOutput;
import org.groundline.formats.internal.text.Units;
import org.groundline.processing.Motion;
import org.groundline.processing.Series;

/** The three series of a volume 2, in the order of their codes in integer word 2. */
enum CosmosSeries {
    ACCELERATION("cm/sec2", 4),
    VELOCITY("cm/sec", 5),
    DISPLACEMENT("cm", 6);

    final String unit;
    final int unitCode;

    CosmosSeries(String unit, int unitCode) {
        this.unit = unit;
        this.unitCode = unitCode;
    }

    String noun() {
        return name().toLowerCase(Locale.ROOT);
    }

    Series of(Motion motion) {
        return Units.series(motion).get(ordinal());
    }

    /** How a line that opens a block of this unit ends. */
    String declaration() {
        return "units=" + TextOutput.right(unit, 7) + "(0" + unitCode + "),Format=" + TextOutput.Format.WIDE.fortran();
    }
}
