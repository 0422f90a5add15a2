package org.groundline.formats.internal.text;

import java.text.Normalizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.formats.internal.files.ExportNotes;
import org.groundline.formats.internal.files.SafeText;
import org.groundline.processing.Channel;
import org.groundline.processing.Result;
import org.groundline.processing.io.ReadException;

/** {@link ExportNotes} in the header of a fixed-width format: in ASCII, each opened by a bar. */
public final class HeaderNotes {
    private static final int COLUMNS = 80;

    private HeaderNotes() {}

    /** The notes of a result, each of which may be longer than a line. */
    public static List<String> of(Result result) {
        return Stream.concat(ExportNotes.identity(result.motion()).stream(), ExportNotes.provenance(result).stream())
                .map(note -> "| " + ascii(note))
                .toList();
    }

    /** The notes as comment lines of 80 columns at most. */
    public static List<String> lines(Result result) {
        List<String> lines = new ArrayList<>();
        for (String note : of(result)) {
            String rest = note;
            while (rest.length() > COLUMNS) {
                int blank = rest.lastIndexOf(' ', COLUMNS);
                int cut = blank > COLUMNS / 2 ? blank : COLUMNS;
                lines.add(rest.substring(0, cut));
                rest = "|   " + rest.substring(cut).strip();
            }
            lines.add(rest);
        }
        return lines;
    }

    /** The time of a result's first sample, where it is known. */
    public static @Nullable Instant start(Result result) {
        Optional<Instant> start = ExportNotes.start(result.motion());
        return start.isPresent() ? start.get() : null;
    }

    /** Gives a channel what the notes in a header say, if it has any. */
    public static Channel.Builder restore(Header header, Channel.Builder channel) throws ReadException {
        List<String> notes = header.lines().stream()
                .flatMap(line -> Stream.of(line.split("\\|")).skip(1))
                .toList();
        return ExportNotes.find(notes).map(found -> found.describe(channel)).orElse(channel);
    }

    /** A user's text in printable ASCII, so that it keeps its columns, and without the bar that opens a note. */
    public static String ascii(String text) {
        StringBuilder plain = new StringBuilder();
        for (char letter :
                Normalizer.normalize(SafeText.line(text), Normalizer.Form.NFKD).toCharArray()) {
            if (Character.getType(letter) != Character.NON_SPACING_MARK) {
                plain.append(letter == '|' ? '/' : letter > '~' ? '?' : letter);
            }
        }
        return plain.toString().strip();
    }

    /** A user's text cut or padded to a field. */
    public static String field(String text, int width) {
        return (ascii(text) + " ".repeat(width)).substring(0, width);
    }
}
