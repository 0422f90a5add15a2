package org.groundline.formats.internal.columns;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.groundline.formats.internal.files.ExportNotes;
import org.groundline.formats.internal.input.Bytes;
import org.groundline.formats.internal.input.FileNames;
import org.groundline.formats.internal.input.TextDecoding;
import org.groundline.formats.internal.text.AgencyHeader;
import org.groundline.processing.Channel;
import org.groundline.processing.io.Input;
import org.groundline.processing.io.ReadException;
import org.groundline.processing.io.ReadOptions;
import org.groundline.processing.io.RecordReader;
import org.osgi.service.component.annotations.Component;

/** Columns of numbers under any title and header, with or without a column of times. */
@Component(service = RecordReader.class)
public final class ColumnReader implements RecordReader {
    private static final int SNIFFED_BYTES = 1 << 15;
    private static final Pattern NUMBERS_AND_WORDS = Pattern.compile("\\W*+(?:\\p{L}{3,9}\\W+)?\\d");

    @Override
    public String name() {
        return "columns";
    }

    @Override
    public String title() {
        return "Column text or CSV";
    }

    /** Asked of every file, so it only looks for two lines in a row with digits and next to no letters. */
    @Override
    public Confidence detect(Input input) {
        String head = TextDecoding.head(input.bytes(), SNIFFED_BYTES);
        if (head.startsWith("# " + ExportNotes.MARK)) {
            return Confidence.CERTAIN;
        }
        int inARow = 0;
        for (var lines = head.lines().iterator(); lines.hasNext() && inARow < 2; ) {
            String line = lines.next();
            if (line.chars().anyMatch(character -> character < '\t')) {
                return Confidence.NO;
            }
            if (line.chars().anyMatch(Character::isLetterOrDigit)) {
                inARow = isNumeric(line) ? inARow + 1 : 0;
            }
        }
        TextPart start = TextPart.of(head.getBytes(StandardCharsets.ISO_8859_1));
        return inARow == 2
                        || SeriesInRows.asColumns(start, false).isPresent()
                        || !TextColumns.blank(start).isEmpty()
                ? Confidence.POSSIBLE
                : Confidence.NO;
    }

    @Override
    public List<Channel> read(Input input, ReadOptions options) throws ReadException {
        ByteBuffer narrow = TextDecoding.narrow(input.bytes());
        List<Channel> channels =
                new Tables(FileNames.stem(input.name()), options).read(Bytes.copy(narrow, 0, narrow.limit()));
        return AgencyHeader.warnedIfLost(channels, narrow, options);
    }

    private static boolean isNumeric(String line) {
        long letters = line.chars()
                .filter(c -> c <= 'z' && Character.isLetter(c) && "eEdDTZUCGM".indexOf(c) < 0)
                .count();
        // A month's name or a unit may stand among the numbers.
        return letters == 0
                || line.chars().filter(Character::isDigit).count() > letters
                        && NUMBERS_AND_WORDS.matcher(line).lookingAt();
    }
}
