package org.groundline.formats.internal.text;

import java.text.Normalizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.formats.internal.files.SafeText;
import org.groundline.processing.Channel;
import org.groundline.processing.Coordinates;
import org.groundline.processing.Motion;
import org.groundline.processing.Orientation;
import org.groundline.processing.Quantity;
import org.groundline.processing.Result;
import org.groundline.processing.Station;
import org.groundline.processing.internal.Text;

/**
 * The notes that Groundline's exports carry in their headers, each opened by a bar: what the format has no field for,
 * which is restored on reading, and then the processing for people to read.
 */
public final class ExportNotes {
    private static final int VERSION = 1;
    private static final int LONGEST_NAME = 60;
    private static final int COLUMNS = 80;
    private static final int DIGITS = 12;

    private ExportNotes() {}

    /** The notes of a result, each of which may be longer than a line. */
    public static List<String> of(Result result) {
        Channel channel = result.channel();
        Motion motion = result.motion();
        Station station = channel.station();
        List<String> notes = new ArrayList<>();
        notes.add("| Groundline notes: " + VERSION);
        name(notes, "network", station.network());
        name(notes, "station", station.code());
        name(notes, "location", station.location());
        name(notes, "site", station.name());
        name(notes, "component", channel.component());
        name(notes, "start", Objects.toString(start(result), ""));
        Coordinates place = station.coordinates();
        if (place != null) {
            number(notes, "latitude", place.latitude());
            number(notes, "longitude", place.longitude());
        }
        number(notes, "azimuth", channel.orientation().azimuth());
        number(notes, "dip", channel.orientation().dip());
        number(notes, "initial velocity in cm/s", motion.velocity().value(0));
        number(notes, "initial displacement in cm", motion.displacement().value(0));
        number(
                notes,
                "pad before in s",
                positive(motion.from() - motion.acceleration().start()));
        number(notes, "pad after in s", positive(motion.acceleration().end() - motion.to()));
        number(
                notes,
                "first sample on the steps' time axis in s",
                motion.acceleration().start());
        number(notes, "usable to period in s", motion.usablePeriod());
        notes.add("| processed by: Groundline " + result.version());
        result.steps().forEach(step -> notes.add("| step: " + ascii(step.call().text())));
        result.warnings().forEach(warning -> notes.add("| warning: " + ascii(warning)));
        return notes;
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

    /** The time of a result's first sample, which a trim or a pad has moved. */
    public static @Nullable Instant start(Result result) {
        Optional<Instant> recorded = result.channel().start();
        return recorded.isPresent()
                ? Times.plus(recorded.get(), result.motion().acceleration().start())
                : null;
    }

    /** Gives a channel what the notes in a header say, if it has any. */
    public static Channel.Builder restore(Header header, Channel.Builder channel) {
        if (!header.has("\\| Groundline notes: ")) {
            return channel;
        }
        var station = new Station(
                read(header, "network"),
                read(header, "station"),
                read(header, "location"),
                read(header, "site"),
                Places.of(readNumber(header, "latitude"), readNumber(header, "longitude")));
        double velocity = readNumber(header, "initial velocity in cm/s");
        double displacement = readNumber(header, "initial displacement in cm");
        if (Double.isFinite(velocity + displacement) && channel.build().quantity() == Quantity.ACCELERATION) {
            channel.initial(velocity, displacement);
        }
        return channel.station(station)
                .component(read(header, "component"), new Orientation(angle(header, "azimuth"), angle(header, "dip")))
                .start(Times.dayFirst(read(header, "start")));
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

    private static double positive(double seconds) {
        return seconds > 1e-7 ? seconds : Double.NaN;
    }

    private static void name(List<String> notes, String key, String value) {
        if (!value.isBlank()) {
            notes.add("| " + key + ": " + field(value, LONGEST_NAME).strip());
        }
    }

    private static void number(List<String> notes, String key, double value) {
        if (Double.isFinite(value)) {
            notes.add("| " + key + ": " + Text.number(value, DIGITS));
        }
    }

    private static String read(Header header, String key) {
        return header.text("\\| " + key + ": ([^|]*)");
    }

    private static double readNumber(Header header, String key) {
        return Decimals.parse(read(header, key));
    }

    private static double angle(Header header, String key) {
        double degrees = readNumber(header, key);
        return Math.abs(degrees) <= 360 ? degrees : Double.NaN;
    }
}
