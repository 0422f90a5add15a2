package org.groundline.processing.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people, the same in every locale. */
public final class Text {
    private Text() {}

    /** Six significant digits at most, for messages. */
    public static String number(double value) {
        return number(value, 6);
    }

    /** So many significant digits at most, with an exponent only for very small or large values. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || size >= 1e-6 && size < 1e12 ? rounded.toPlainString() : rounded.toString();
    }

    /** Exactly so many decimals, and never a negative zero. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : Double.toString(value);
    }

    /** A peak or an offset for a table: one decimal from 10 up, three significant digits below, a dash for NaN. */
    public static String amplitude(double value) {
        if (Double.isNaN(value)) {
            return "–";
        }
        return Math.abs(value) >= 10 ? fixed(value, 1) : number(value, 3);
    }

    /** Words with their first letter in upper case. */
    public static String capitalised(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
