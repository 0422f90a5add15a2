package org.groundline.formats.internal.station;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.processing.Coordinates;
import org.groundline.processing.Orientation;

/**
 * What metadata say of a channel for a span of time.
 *
 * @param sensitivity counts for each input unit; NaN where it is not given
 * @param frequency where the sensitivity holds, in Hz; NaN where it is not given
 */
record Epoch(
        SeedId id,
        Instant from,
        Instant to,
        String site,
        @Nullable Coordinates coordinates,
        Orientation orientation,
        double sensitivity,
        String inputUnit,
        double frequency) {

    boolean holds(@Nullable Instant time) {
        return time == null || !time.isBefore(from) && time.isBefore(to);
    }

    boolean hasGain() {
        return Double.isFinite(sensitivity) && sensitivity != 0 && !inputUnit.isEmpty();
    }

    /** A date in ISO 8601, in UTC unless it has an offset. */
    static Instant time(String text, Instant absent) {
        String iso = text.strip().replace(' ', 'T');
        try {
            if (!iso.contains("T")) {
                return LocalDate.parse(iso).atStartOfDay().toInstant(ZoneOffset.UTC);
            }
            TemporalAccessor time =
                    DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, OffsetDateTime::from, LocalDateTime::from);
            return time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(time);
        } catch (DateTimeParseException notADate) {
            return absent;
        }
    }

    static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    static @Nullable Coordinates place(String latitude, String longitude) {
        var place = new Coordinates(number(latitude), number(longitude));
        return Math.abs(place.latitude()) <= 90 && Math.abs(place.longitude()) <= 360 ? place : null;
    }
}
