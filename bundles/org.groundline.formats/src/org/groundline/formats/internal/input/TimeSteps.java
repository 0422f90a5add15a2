package org.groundline.formats.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;

/** Recovers the time step that was meant from one that was stored with too few digits. */
public final class TimeSteps {
    /** A few roundings to single precision. */
    private static final double FLOAT_ERROR = 3e-7;

    private TimeSteps() {}

    /** The step that a single-precision number stands for: 0.040000003 is 25 samples/s. */
    public static double ofFloat(double stored) {
        return simplest(stored, FLOAT_ERROR * stored);
    }

    /** The step within a tolerance that is a short decimal or has a whole rate, or else the one with fewest digits. */
    public static double simplest(double step, double tolerance) {
        double ofWholeRate = 1 / Math.rint(1 / step);
        for (int digits = 1; digits < 16; digits++) {
            double rounded =
                    BigDecimal.valueOf(step).round(new MathContext(digits)).doubleValue();
            if (Math.abs(rounded - step) <= tolerance) {
                return rounded;
            }
            if (digits == 2 && Math.abs(ofWholeRate - step) <= tolerance) {
                return ofWholeRate;
            }
        }
        return step;
    }
}
