package org.groundline.formats.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.groundline.formats.internal.input.Bytes;

/**
 * Undoes what a spreadsheet does to a text that it saves: another separator, quotes, empty cells that fill up the rows, and
 * decimal commas. Lines keep their numbers, and names their bytes.
 */
final class SavedCells {
    /** The rows at the file's end, in so many bytes, show how it was saved. */
    private static final int TAIL_BYTES = 2048;

    private static final int HEAD_BYTES = 4096;
    private static final Pattern ROW = Pattern.compile("[\"\\s,;]*+[-+.]{0,2}\\d[-+\\d.,;:/\"\\seE]*+");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?\\d++,\\d++(?:[eE][-+]?\\d++)?");
    private static final Pattern NO_THOUSANDS = Pattern.compile("[-+]?\\d++,(?:\\d{1,2}|\\d{4,})");
    private static final Pattern WITH_POINT = Pattern.compile("[-+]?\\d*+\\.\\d++(?:[eE][-+]?\\d++)?");
    private static final Pattern INNER_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final Pattern INNER_POINT = Pattern.compile("\\d\\.\\d");
    private static final Pattern LINE_END = Pattern.compile("\r{0,2}\n|\r");
    private static final char NO_SEPARATOR = '\n';

    /** How a format sets its own numbers apart. */
    enum Form {
        COMMAS,
        BLANKS,
        ONE_COLUMN
    }

    private final Form form;
    private final char separator;
    private final List<List<String>> lastRows;
    private final boolean decimalComma;

    private SavedCells(Form form, List<String> rows) {
        this.form = form;
        separator = separatorOf(String.join("\n", rows) + "\n", form);
        lastRows = rows.stream().map(this::cells).toList();
        decimalComma = anyCell(WITH_COMMA) && !anyCell(WITH_POINT) && separator != NO_SEPARATOR;
    }

    /** The text in its format's own form; empty where it shows no sign of a spreadsheet, or has gained a column. */
    static Optional<byte[]> restored(ByteBuffer bytes, Form form) {
        int length = bytes.limit();
        List<String> rows = text(bytes, Math.max(0, length - TAIL_BYTES), length)
                .lines()
                .skip(1)
                .filter(ROW.asMatchPredicate())
                .toList();
        var saved = new SavedCells(form, rows);
        boolean quoted = ("\n" + text(bytes, 0, Math.min(length, HEAD_BYTES))).contains("\n\"");
        boolean asWritten = saved.separator == NO_SEPARATOR || saved.separator == ',' && form == Form.COMMAS;
        if (asWritten && !quoted
                || form == Form.ONE_COLUMN && saved.lastRows.stream().anyMatch(row -> row.size() > 1)) {
            return Optional.empty();
        }
        return Optional.of(LINE_END.splitAsStream(text(bytes, 0, length))
                .map(saved::line)
                .collect(Collectors.joining("\n", "", endsLine(bytes) ? "\n" : ""))
                .getBytes(StandardCharsets.ISO_8859_1));
    }

    /** A file that was cut within its last number must still look so. */
    private static boolean endsLine(ByteBuffer bytes) {
        return bytes.get(bytes.limit() - 1) <= ' ';
    }

    private static String text(ByteBuffer bytes, int from, int to) {
        return new String(Bytes.copy(bytes, from, to - from), StandardCharsets.ISO_8859_1);
    }

    /** A comma that may as well be a decimal mark separates nothing. */
    private static char separatorOf(String rows, Form form) {
        if (rows.contains(";") || rows.contains("\t")) {
            return rows.contains(";") ? ';' : '\t';
        }
        boolean sure = form == Form.COMMAS || rows.contains(".") || rows.contains(",\n") || rows.contains("\",\"");
        return rows.contains(",") && sure ? ',' : NO_SEPARATOR;
    }

    private boolean anyCell(Pattern number) {
        return lastRows.stream().flatMap(List::stream).map(String::strip).anyMatch(number.asMatchPredicate());
    }

    private String line(String saved) {
        List<String> cells = cells(saved);
        if (decimalComma) {
            cells.replaceAll(cell -> INNER_POINT.matcher(cell).find()
                    ? cell
                    : INNER_COMMA.matcher(cell).replaceAll("."));
        }
        if (cells.size() > 1) {
            cells.replaceAll(cell -> NO_THOUSANDS.matcher(cell.strip()).matches() ? cell.replace(',', '.') : cell);
        }
        if (form == Form.COMMAS && cells.size() > 1) {
            // A comma that is left in a cell, as in 1,234.5, must not make two cells of it.
            cells.replaceAll(cell -> cell.replace(',', '\''));
        }
        return String.join(form == Form.COMMAS ? "," : " ", cells);
    }

    /** Without their quotes, and without the empty ones at the end. */
    private List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        var cell = new StringBuilder();
        boolean inQuotes = false;
        for (char character : line.toCharArray()) {
            if (character == '"') {
                inQuotes = !inQuotes;
            } else if (character == separator && !inQuotes) {
                cells.add(cell.toString());
                cell.setLength(0);
            } else {
                cell.append(character);
            }
        }
        cells.add(cell.toString());
        while (!cells.isEmpty() && cells.getLast().isBlank()) {
            cells.removeLast();
        }
        return cells;
    }
}
