package org.groundline.formats.internal.columns;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a column of dates and clock times into seconds from its first cell. */
final class Timestamps {
    private static final int DAY = 86_400;
    private static final Pattern TIME =
            Pattern.compile("(?:(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)[T ]+"
                    + "|\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4}[T ]+)?"
                    + "(?:(?<hour>\\d\\d?):|(?=\\d\\d:\\d\\d[.,]))(?<minute>\\d\\d):(?<second>\\d\\d(?:[.,]\\d{1,9})?)"
                    + " ?(?:Z|UTC|GMT|(?<zone>[+-]\\d\\d(?::?\\d\\d)?))?");

    private Optional<Instant> start = Optional.empty();
    private boolean begun;
    private long firstMinute;
    private double firstSecond;
    private double previous;
    private int days;

    static boolean isTime(String text) {
        return text.indexOf(':') > 0 && TIME.matcher(text).matches();
    }

    /** The time of the first cell, if it has a date that puts the year first: 01/02/2024 could be either month. */
    Optional<Instant> start() {
        return start;
    }

    /** Seconds since the first cell, or NaN where the text is no time. Without a date, midnight starts a new day. */
    double next(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            return Double.NaN;
        }
        boolean dated = time.group("year") != null;
        long minute;
        try {
            LocalDate date = dated
                    ? LocalDate.of(whole(time, "year"), whole(time, "month"), whole(time, "day"))
                    : LocalDate.EPOCH;
            minute = date.atTime(whole(time, "hour"), whole(time, "minute"))
                    .toEpochSecond(time.group("zone") == null ? ZoneOffset.UTC : ZoneOffset.of(time.group("zone")));
        } catch (DateTimeException impossible) {
            return Double.NaN;
        }
        double second = Double.parseDouble(time.group("second").replace(',', '.'));
        if (!begun) {
            begun = true;
            firstMinute = minute;
            firstSecond = second;
            start = dated ? Optional.of(Instant.ofEpochSecond(minute, Math.round(second * 1e9))) : start;
        }
        double since = minute - firstMinute + second - firstSecond;
        days += !dated && since < previous - DAY / 2 ? 1 : 0;
        previous = since;
        return since + (double) days * DAY;
    }

    private static int whole(Matcher time, String group) {
        return Integer.parseInt(Objects.toString(time.group(group), "0"));
    }
}
