package org.groundline.formats.internal.text;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.formats.internal.files.ExportNotes;
import org.groundline.formats.internal.input.TextDecoding;
import org.groundline.processing.Channel;
import org.groundline.processing.Flag;
import org.groundline.processing.Overrides;
import org.groundline.processing.io.ReadOptions;

/** The words by which an agency's header is still known after a spreadsheet or an editor has changed its layout. */
public enum AgencyHeader {
    JMA("jma", SavedCells.Form.COMMAS, "SITECODE", "INITIALTIME"),
    KNET_CSV("knet-csv", SavedCells.Form.COMMAS, "KNETCSV"),
    ESM("esm", SavedCells.Form.ONE_COLUMN, "STATIONCODE", "SAMPLINGINTERVALS", "NDATA"),
    CSN("csn", SavedCells.Form.ONE_COLUMN, "TIEMPODEORIGEN", "TASADEMUESTREO"),
    CWB("cwb", SavedCells.Form.BLANKS, "STATIONCODE", "SAMPLERATE", "RECORDLENGTHSEC"),
    AFAD("afad", SavedCells.Form.BLANKS, "STRONGGROUNDMOTIONRECORDSOFT"),
    IGP("igp", SavedCells.Form.BLANKS, "INSTITUTOGEOF", "MERODEMUESTRAS"),
    SGC("sgc", SavedCells.Form.BLANKS, "GRAFOSDECOLOMBIA"),
    // In the rest, places on a line have a meaning, or samples run on from line to line, so cells cannot be put back.
    RENAC("renac", null, "RENAC", "FRECUENCIADEMUESTREO"),
    CSMNC("csmnc", null, "STATION", "COMP", "NOOFPOINTS", "EQUALLYSPACEDINTERVALS"),
    KNET("knet", null, "ORIGINTIME", "STATIONCODE", "SCALEFACTOR"),
    PEER("peer", null, "STRONGMOTIONDATABASE", "NPTS"),
    UNAM("unam", null, "ARCHIVOEST", "NDARDEACELERACI"),
    SLIST("slist", null, "TIMESERIES", "SAMPLESSPS", "SLIST"),
    TSPAIR("tspair", null, "TIMESERIES", "SAMPLESSPS", "TSPAIR");

    private static final int HEAD_BYTES = 4096;

    private final String format;
    private final SavedCells.@Nullable Form form;
    private final List<String> words;

    AgencyHeader(String format, SavedCells.@Nullable Form form, String... words) {
        this.format = format;
        this.form = form;
        this.words = List.of(words);
    }

    /** The channels of a text that was read as plain columns, with a warning if it has an agency's header. */
    public static List<Channel> warnedIfLost(List<Channel> channels, ByteBuffer text, ReadOptions options) {
        return lostIn(text, options)
                .map(lost -> channels.stream()
                        .map(channel -> channel.toBuilder().flag(lost).build())
                        .toList())
                .orElse(channels);
    }

    private static Optional<Flag> lostIn(ByteBuffer text, ReadOptions options) {
        Overrides said = options.overrides();
        if (said.format().equals(Optional.of("columns"))
                || TextDecoding.head(text, HEAD_BYTES).startsWith("# " + ExportNotes.MARK)
                || said.start().isPresent() && said.station().isPresent()) {
            return Optional.empty();
        }
        String letters = lettersOf(text);
        return Stream.of(values())
                .filter(header -> header.isIn(letters))
                .findFirst()
                .map(header -> Flag.of(
                        Flag.Kind.INFO,
                        "the header is that of the format " + header.format
                                + ", but the layout is not, so the file was read"
                                + " as plain columns and may have lost its start, station, directions and earthquake;"
                                + " use the original file, or give them (--read, --event)"));
    }

    /** A file of a format as its agency writes it, where it was saved as cells that can be put back. */
    static Optional<byte[]> restored(String format, ByteBuffer text) {
        for (AgencyHeader header : values()) {
            SavedCells.Form cells = header.form;
            if (header.format.equals(format) && cells != null && header.isIn(lettersOf(text))) {
                return SavedCells.restored(TextDecoding.narrow(text), cells);
            }
        }
        return Optional.empty();
    }

    private boolean isIn(String letters) {
        return words.stream().allMatch(letters::contains);
    }

    private static String lettersOf(ByteBuffer text) {
        String head = TextDecoding.head(text, HEAD_BYTES);
        var letters = new StringBuilder();
        for (int i = 0; i < head.length(); i++) {
            char upper = (char) (head.charAt(i) & ~0x20);
            if (upper >= 'A' && upper <= 'Z') {
                letters.append(upper);
            }
        }
        return letters.toString();
    }
}
