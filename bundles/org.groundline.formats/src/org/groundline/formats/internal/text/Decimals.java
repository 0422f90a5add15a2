package org.groundline.formats.internal.text;

import java.nio.charset.StandardCharsets;

/** Parses decimal numbers straight from bytes, in every spelling that Fortran prints. */
public final class Decimals {
    /** Up to here powers of ten are exact, so one multiplication or division rounds correctly. */
    private static final int EXACT_POWERS = 22;

    private static final long EXACT_MANTISSA = 1L << 53;
    private static final int LARGEST_POWER = 308;
    private static final double[] POWERS = new double[LARGEST_POWER + 1];

    static {
        for (int i = 0; i < POWERS.length; i++) {
            POWERS[i] = StrictMath.pow(10, i);
        }
    }

    private Decimals() {}

    /** The number that a text holds, or NaN. */
    public static double parse(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        return parse(bytes, 0, bytes.length);
    }

    /**
     * The number between two offsets, blanks around it ignored, or NaN where there is anything else. It is correctly
     * rounded, but for numbers below 1e-22 times their digits, where it may be one or two bits out.
     */
    public static double parse(byte[] bytes, int from, int to) {
        int at = from;
        int end = to;
        while (at < end && isBlank(bytes[at])) {
            at++;
        }
        while (at < end && isBlank(bytes[end - 1])) {
            end--;
        }
        boolean negative = at < end && bytes[at] == '-';
        if (negative || at < end && bytes[at] == '+') {
            at++;
        }
        int first = at;
        int point = -1;
        long mantissa = 0;
        for (; at < end; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                mantissa = mantissa > EXACT_MANTISSA ? mantissa : mantissa * 10 + digit;
            } else if (bytes[at] == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int exponent = at == end ? 0 : exponent(bytes, at, end);
        if (at - first == (point < 0 ? 0 : 1) || exponent == Integer.MIN_VALUE) {
            return Double.NaN;
        }
        int power = point < 0 ? exponent : exponent - (at - point - 1);
        double size = mantissa > EXACT_MANTISSA || power > EXACT_POWERS || power < -LARGEST_POWER
                ? Double.parseDouble(new String(bytes, first, at - first, StandardCharsets.ISO_8859_1) + 'E' + exponent)
                : scale(mantissa, power);
        return negative ? -size : size;
    }

    /** A value times ten to a power of at most 308 in size. */
    static double scale(double value, int power) {
        return power < 0 ? value / POWERS[-power] : value * POWERS[power];
    }

    /** Spaces, and the control characters that pad and close old files. */
    static boolean isBlank(byte character) {
        return character >= 0 && character <= ' ';
    }

    static boolean isExponentLetter(byte character) {
        return (character | ' ') == 'e' || (character | ' ') == 'd';
    }

    /** Reads {@code E+02}, {@code D-3} or {@code E 00}; the smallest integer stands for anything else. */
    private static int exponent(byte[] bytes, int from, int to) {
        int at = from + 1;
        if (!isExponentLetter(bytes[from]) || at == to) {
            return Integer.MIN_VALUE;
        }
        byte sign = bytes[at];
        if (sign == '-' || sign == '+' || sign == ' ') {
            at++;
        }
        if (at == to || to - at > 3) {
            return Integer.MIN_VALUE;
        }
        int exponent = 0;
        for (; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit < 0 || digit > 9) {
                return Integer.MIN_VALUE;
            }
            exponent = exponent * 10 + digit;
        }
        return sign == '-' ? -exponent : exponent;
    }
}
