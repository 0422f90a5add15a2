package org.groundline.formats.internal.fdsn;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.groundline.formats.internal.files.SafeText;
import org.groundline.processing.ProcessingException;

/**
 * The channels of some stations in a window of time. Codes may be lists with commas and hold the wildcards {@code *} and
 * {@code ?}. An empty network or location stands for any, and an empty channel for {@link #ACCELEROMETERS}.
 */
public record FdsnRequest(String network, String station, String location, String channel, Instant start, Instant end) {
    public static final String ACCELEROMETERS = "?N?,HL?,HG?";

    private static final Duration LONGEST_WINDOW = Duration.ofDays(1);
    private static final DateTimeFormatter QUERY_TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter NAME_TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** @throws ProcessingException for a code or a window that no server would take */
    public FdsnRequest {
        network = codes("network", network, "*");
        station = codes("station", station, "");
        location = codes("location", location, "*");
        channel = codes("channel", channel, ACCELEROMETERS);
        if (!end.isAfter(start) || Duration.between(start, end).compareTo(LONGEST_WINDOW) > 0) {
            throw new ProcessingException(
                    "the window must end after it starts and last a day at most, not run from " + start + " to " + end);
        }
    }

    String parameters() {
        String codes = "network=" + network + "&station=" + station + "&location=" + location + "&channel=" + channel;
        return codes.replace("?", "%3F") + "&starttime=" + QUERY_TIME.format(start) + "&endtime="
                + QUERY_TIME.format(end);
    }

    String fileName() {
        String codes = (network.equals("*") ? "" : network + ".") + station;
        return SafeText.fileName(codes) + "_" + NAME_TIME.format(start);
    }

    private static String codes(String what, String typed, String absent) {
        String codes = typed.isBlank()
                ? absent
                : typed.strip().toUpperCase(Locale.ROOT).replaceAll("\\s*,\\s*", ",");
        if (!codes.matches("[A-Z0-9*?-][A-Z0-9*?,_-]{0,400}")) {
            throw new ProcessingException(
                    codes.isEmpty()
                            ? "a " + what + " code is needed"
                            : "a " + what
                                    + " code has only letters, digits, * and ?, with commas between several; not \""
                                    + SafeText.line(typed) + "\"");
        }
        return codes;
    }
}
