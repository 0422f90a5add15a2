package org.groundline.formats.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.groundline.processing.text.Text;

/** Writes ASCII lines and blocks of numbers through a buffer, formatting digits straight into bytes. */
public final class TextOutput implements Closeable {
    private static final int BUFFER = 1 << 16;
    /** The common logarithm of 2, times 2 to the 18th. */
    private static final int LOG10_OF_2 = 78_913;
    /** The numbers from 000 to 999. */
    private static final byte[] THREE_DIGITS = threeDigits();

    private final OutputStream out;
    private final byte[] buffer = new byte[BUFFER + WideField.OVERRUN];
    private int used;

    /**
     * Fortran's {@code 1PEw.dEe}: a digit, a point, the decimals and a signed exponent, at the right of a field.
     *
     * @param perLine the numbers on a line
     * @param width the columns of a field, at least enough for the sign
     * @param decimals the digits after the point, 8 at most
     * @param exponentDigits 1 or 2; a number too small for them is written as zero
     */
    public record Format(int perLine, int width, int decimals, int exponentDigits) {
        /** Eight digits, which keep the displacement that a reader integrates within microns of the one written. */
        public static final Format WIDE = new Format(5, 15, 7, 2);

        /** The format as headers declare it. */
        public String fortran() {
            return "(" + perLine + "E" + width + "." + decimals + ")";
        }
    }

    /** Takes over a stream, which it closes. */
    public TextOutput(OutputStream out) {
        this.out = out;
    }

    /** A text at the right of a field, which it overruns rather than be cut. */
    public static String right(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    /** A number at the right of a field, with fewer decimals if it needs the room; blanks for NaN. */
    public static String fixed(double value, int width, int decimals) {
        String text = Double.isNaN(value) ? "" : Text.fixed(value, decimals);
        return text.length() > width && decimals > 0 ? fixed(value, width, decimals - 1) : right(text, width);
    }

    /** Writes a line, less its trailing blanks. */
    public void line(String text) throws IOException {
        for (byte character : (text.stripTrailing() + '\n').getBytes(StandardCharsets.US_ASCII)) {
            makeRoom(1);
            buffer[used++] = character;
        }
    }

    /** Writes lines. */
    public void lines(List<String> lines) throws IOException {
        for (String line : lines) {
            line(line);
        }
    }

    /** Writes header words with fixed decimals, and the format's null for those that are unknown or do not fit. */
    public void words(HeaderWords words, int perLine, int width, int decimals, double unknown) throws IOException {
        String missing = fixed(unknown, width, decimals);
        double[] values = words.orElse(unknown);
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < values.length; i++) {
            String field = values[i] == unknown ? missing : fixed(values[i], width, decimals);
            line.append(field.length() > width ? missing : field);
            if ((i + 1) % perLine == 0 || i == values.length - 1) {
                line(line.toString());
                line.setLength(0);
            }
        }
    }

    /** Writes a block of numbers, each rounded to the nearest. */
    public void numbers(double[] values, Format format) throws IOException {
        for (int from = 0; from < values.length; from += format.perLine) {
            if (format == Format.WIDE) {
                wideLine(values, from);
            } else {
                numberLine(values, from, format, Double.NaN);
            }
        }
    }

    /**
     * Writes a block of numbers, adding each one's rounding error to the next. Their running sum then stays true, so that
     * acceleration of few digits integrates without drift.
     */
    public void numbersKeepingSum(double[] values, Format format) throws IOException {
        double carried = 0;
        for (int from = 0; from < values.length; from += format.perLine) {
            carried = numberLine(values, from, format, carried);
        }
    }

    private void wideLine(double[] values, int from) throws IOException {
        makeRoom(Format.WIDE.perLine * WideField.WIDTH + 1);
        for (int i = from; i < Math.min(values.length, from + Format.WIDE.perLine); i++) {
            if (WideField.takes(values[i])) {
                WideField.put(values[i], buffer, used);
                used += WideField.WIDTH;
            } else {
                number(values[i], Format.WIDE, Decimals.scale(1, Format.WIDE.decimals));
            }
        }
        buffer[used++] = '\n';
    }

    /** The decimal exponent of a positive number, or one less. */
    static int exponentAtLeast(double size) {
        return Math.getExponent(size) * LOG10_OF_2 >> 18;
    }

    /** Takes and returns the error carried forward, which is NaN where none is to be. */
    private double numberLine(double[] values, int from, Format format, double carriedIn) throws IOException {
        makeRoom(format.perLine * format.width + 1);
        double least = Decimals.scale(1, format.decimals);
        double carried = carriedIn;
        for (int i = from; i < Math.min(values.length, from + format.perLine); i++) {
            if (Double.isNaN(carried)) {
                number(values[i], format, least);
            } else {
                double wanted = values[i] + carried;
                number(wanted, format, least);
                carried = wanted - Decimals.parse(buffer, used - format.width, used);
            }
        }
        buffer[used++] = '\n';
        return carried;
    }

    /** @param least the smallest whole number that has all the format's digits */
    private void number(double value, Format format, double least) throws IOException {
        int largestExponent = format.exponentDigits == 1 ? 9 : 99;
        double size = Math.abs(value);
        int exponent = Math.max(-largestExponent, exponentAtLeast(size));
        double overflow = 10 * least - 0.5;
        double scaled = Decimals.scale(size, format.decimals - exponent);
        while (scaled >= overflow && exponent <= largestExponent) {
            scaled = Decimals.scale(size, format.decimals - ++exponent);
        }
        if (exponent > largestExponent || Double.isNaN(value)) {
            throw new IOException("the format has no room for the value " + Text.number(value));
        }
        int digits = (int) (scaled + 0.5);
        if (digits < least) {
            digits = 0;
            exponent = 0;
        }
        put(value < 0 && digits > 0, digits, exponent, format);
    }

    /** Fills a field from the right. */
    private void put(boolean negative, int digits, int exponent, Format format) {
        byte[] bytes = buffer;
        int at = used + format.width;
        int power = 3 * Math.abs(exponent);
        bytes[--at] = THREE_DIGITS[power + 2];
        if (format.exponentDigits == 2) {
            bytes[--at] = THREE_DIGITS[power + 1];
        }
        bytes[--at] = (byte) (exponent < 0 ? '-' : '+');
        bytes[--at] = 'E';
        int rest = digits;
        int left = format.decimals;
        for (; left >= 3; left -= 3) {
            // Exact division by 1000, which the quick compiler of a young JVM would leave as a slow instruction.
            int thousands = (int) (rest * 0x10624DD3L >>> 38);
            int three = 3 * (rest - 1000 * thousands);
            bytes[--at] = THREE_DIGITS[three + 2];
            bytes[--at] = THREE_DIGITS[three + 1];
            bytes[--at] = THREE_DIGITS[three];
            rest = thousands;
        }
        int place = 3 * rest + 2;
        for (; left > 0; left--) {
            bytes[--at] = THREE_DIGITS[place--];
        }
        bytes[--at] = '.';
        bytes[--at] = THREE_DIGITS[place];
        bytes[--at] = (byte) (negative ? '-' : ' ');
        while (at > used) {
            bytes[--at] = ' ';
        }
        used += format.width;
    }

    private static byte[] threeDigits() {
        byte[] digits = new byte[3000];
        for (int number = 0; number < 1000; number++) {
            digits[3 * number] = (byte) ('0' + number / 100);
            digits[3 * number + 1] = (byte) ('0' + number / 10 % 10);
            digits[3 * number + 2] = (byte) ('0' + number % 10);
        }
        return digits;
    }

    private void makeRoom(int bytes) throws IOException {
        if (used + bytes > BUFFER) {
            out.write(buffer, 0, used);
            used = 0;
        }
    }

    @Override
    public void close() throws IOException {
        try (out) {
            out.write(buffer, 0, used);
            used = 0;
        }
    }
}
