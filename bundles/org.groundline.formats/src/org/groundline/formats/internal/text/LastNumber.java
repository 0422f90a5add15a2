package org.groundline.formats.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Notices a file that was cut inside its last number, which still parses: 1.25E-04 becomes 1.25. */
public final class LastNumber {
    private static final int LOOKED_AT_BYTES = 600;

    /** So many numbers of one shape show that a format printed them. */
    private static final int ALIKE = 12;

    /** The first group is what follows the decimal point. */
    private static final Pattern NUMBER = Pattern.compile("\\d*+(\\.\\d*+(?:[eEdD][-+]?+\\d*+)?+)|\\d++");

    private LastNumber() {}

    /** Whether a text stops without a line end, in a number that is shorter than all those before it. */
    public static boolean isCut(byte[] text) {
        if (text.length == 0 || Decimals.isBlank(text[text.length - 1])) {
            return false;
        }
        int from = Math.max(0, text.length - LOOKED_AT_BYTES);
        String tail = new String(text, from, text.length - from, StandardCharsets.ISO_8859_1);
        List<MatchResult> numbers = NUMBER.matcher(tail).results().toList();
        if (numbers.size() <= ALIKE || numbers.getLast().end() < tail.length()) {
            return false;
        }
        List<Integer> shapes = numbers.subList(numbers.size() - 1 - ALIKE, numbers.size() - 1).stream()
                .map(LastNumber::decimals)
                .distinct()
                .toList();
        return shapes.size() == 1
                && (shapes.getFirst() == 0 ? isOutOfColumn(tail) : decimals(numbers.getLast()) < shapes.getFirst());
    }

    private static int decimals(MatchResult number) {
        return number.end(1) - number.start(1);
    }

    /** Whole numbers show their length only by ending in the columns of the lines above. */
    private static boolean isOutOfColumn(String tail) {
        List<String> lines = tail.lines().skip(1).toList().reversed();
        if (lines.size() < 4) {
            return false;
        }
        int column = lines.getFirst().length();
        int width = lines.get(1).length();
        return column < width
                && lines.stream()
                        .skip(1)
                        .limit(3)
                        .allMatch(line -> line.length() == width
                                && line.contains(" ")
                                && fieldEnd(line, column) > column
                                && fieldEnd(line, column) == fieldEnd(lines.get(1), column));
    }

    /** Where the number ends that has a character, or its leading blanks, just before a column. */
    private static int fieldEnd(String line, int column) {
        int at = column - 1;
        while (at < line.length() && line.charAt(at) == ' ') {
            at++;
        }
        int blank = line.indexOf(' ', at);
        return blank < 0 ? line.length() : blank;
    }
}
