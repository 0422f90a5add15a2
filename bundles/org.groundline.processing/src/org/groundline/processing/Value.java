package org.groundline.processing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The value of a step's parameter or result. */
public sealed interface Value {
    /** The value as it is typed; {@link #parse} reads it back to the same bits. */
    String text();

    /** Reads {@code 12.5}, {@code 12,21.5,33}, {@code none} (no numbers), {@code true} or any other word. */
    static Value parse(String text) {
        String trimmed = text.strip();
        if (trimmed.equalsIgnoreCase("true") || trimmed.equalsIgnoreCase("false")) {
            return new Switch(Boolean.parseBoolean(trimmed));
        }
        if (trimmed.equals(Numbers.NONE)) {
            return new Numbers(List.of());
        }
        List<String> parts =
                Arrays.stream(trimmed.split(",", -1)).map(String::strip).toList();
        if (!parts.stream().allMatch(Number::matches)) {
            return new Word(trimmed);
        }
        return parts.size() == 1
                ? new Number(Double.parseDouble(trimmed))
                : new Numbers(parts.stream().map(Double::valueOf).toList());
    }

    /**
     * One number.
     *
     * @param value the number
     */
    record Number(double value) implements Value {
        private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

        private static boolean matches(String text) {
            return DECIMAL.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
        }

        @Override
        public String text() {
            double size = Math.abs(value);
            return size == 0 || size >= 1e-6 && size < 1e15
                    ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                    : Double.toString(value);
        }
    }

    /**
     * A list of numbers, possibly empty.
     *
     * @param values the numbers
     */
    record Numbers(List<Double> values) implements Value {
        private static final String NONE = "none";

        /** Takes a copy of the list. */
        public Numbers {
            values = List.copyOf(values);
        }

        /** The list of an array's numbers. */
        public static Numbers of(double... values) {
            return new Numbers(Arrays.stream(values).boxed().toList());
        }

        /** The numbers as an array. */
        public double[] toArray() {
            return values.stream().mapToDouble(Double::doubleValue).toArray();
        }

        @Override
        public String text() {
            return values.isEmpty()
                    ? NONE
                    : values.stream().map(value -> new Number(value).text()).collect(Collectors.joining(","));
        }
    }

    /**
     * True or false.
     *
     * @param on the state
     */
    record Switch(boolean on) implements Value {
        @Override
        public String text() {
            return Boolean.toString(on);
        }
    }

    /**
     * A word or a sentence.
     *
     * @param text the text
     */
    record Word(String text) implements Value {}
}
