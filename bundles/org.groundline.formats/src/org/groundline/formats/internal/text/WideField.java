package org.groundline.formats.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/**
 * Writes a number as {@link TextOutput.Format#WIDE} has it, eight characters at a time and without a branch that depends
 * on its digits. A batch writes tens of millions of these.
 */
final class WideField {
    static final int WIDTH = 15;
    /** The field is stored as two words, the second of which runs over by a byte. */
    static final int OVERRUN = 1;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int DECIMALS = 7;
    private static final double SMALLEST = 1e-90;
    private static final double LARGEST = 1e6;
    private static final double OVERFLOW = 1e8 - 0.5;
    private static final int LEAST_EXPONENT = -99;
    /** From {@code E-99} up, each in the place that it has in the second word. */
    private static final long[] EXPONENTS = IntStream.rangeClosed(LEAST_EXPONENT, DECIMALS)
            .mapToLong(power -> word("E" + (power < 0 ? '-' : '+') + Math.abs(power) / 10 + Math.abs(power) % 10) << 24)
            .toArray();

    private static final double[] SCALES = IntStream.rangeClosed(LEAST_EXPONENT, DECIMALS)
            .mapToDouble(power -> Decimals.scale(1, DECIMALS - power))
            .toArray();
    private static final long FRAME = word("  \0.");
    private static final int[] FOUR_DIGITS =
            IntStream.range(0, 10_000).map(WideField::fourDigits).toArray();

    private WideField() {}

    /** Whether a value is of a usual size, which alone {@link #put} can write. */
    static boolean takes(double value) {
        return Math.abs(value) >= SMALLEST && Math.abs(value) < LARGEST;
    }

    static void put(double value, byte[] bytes, int at) {
        double size = Math.abs(value);
        int place = TextOutput.exponentAtLeast(size) - LEAST_EXPONENT;
        // The difference's sign bit tells whether the exponent was too low.
        place += (int) (~Double.doubleToRawLongBits(size * SCALES[place] - OVERFLOW) >>> 63);
        long digits = eightDigits((int) (size * SCALES[place] + 0.5));
        long sign = (Double.doubleToRawLongBits(value) >>> 63) * ('-' - ' ');
        WORDS.set(bytes, at, FRAME + (sign << 8) + ((digits & 0xFF) << 16) + (digits >>> 8 << 32));
        WORDS.set(bytes, at + Long.BYTES, digits >>> 40 | EXPONENTS[place]);
    }

    private static long eightDigits(int number) {
        // Exact division by 10,000, which the quick compiler of a young JVM would leave as a slow instruction.
        int high = (int) (number * 0xD1B71759L >>> 45);
        return FOUR_DIGITS[high] | (long) FOUR_DIGITS[number - 10_000 * high] << 32;
    }

    private static int fourDigits(int number) {
        return number / 1000
                + (number / 100 % 10 << 8)
                + (number / 10 % 10 << 16)
                + (number % 10 << 24)
                + '0' * 0x01010101;
    }

    private static long word(String text) {
        long word = 0;
        for (int i = text.length() - 1; i >= 0; i--) {
            word = word << 8 | text.charAt(i);
        }
        return word;
    }
}
