package org.groundline.formats.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.processing.Coordinates;

/** Coordinates as headers print them. Those that are missing, impossible or all zero are null. */
public final class Places {
    private static final Pattern DECIMAL = Pattern.compile(
            "(?i)(?<![\\d.])([\\d.]++) *+(?:LAT\\.? *+)?([NS])\\W*+([\\d.]++) *+(?:LONG?\\.? *+)?([EWO])");
    private static final Pattern SEXAGESIMAL = Pattern.compile(
            "(\\d{1,2}) ++(\\d{1,2}) ++(\\d{1,2}) ?([NS])[, ]++(\\d{1,3}) ++(\\d{1,2}) ++(\\d{1,2}) ?([EWN])");

    private Places() {}

    /** A place in degrees north and east. */
    public static @Nullable Coordinates of(double latitude, double longitude) {
        boolean possible = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360;
        return possible && (latitude != 0 || longitude != 0)
                ? new Coordinates(latitude, Math.IEEEremainder(longitude, 360))
                : null;
    }

    /** The first place in a text, written as {@code 40.941N, 123.633W} or {@code 37 33 44S 178 18 24E}. */
    public static @Nullable Coordinates parse(String text) {
        Matcher place = SEXAGESIMAL.matcher(text);
        if (place.find()) {
            return signed(degrees(place, 1), place.group(4), degrees(place, 5), place.group(8));
        }
        return place.usePattern(DECIMAL).find(0)
                ? signed(Decimals.parse(place.group(1)), place.group(2), Decimals.parse(place.group(3)), place.group(4))
                : null;
    }

    private static double degrees(Matcher place, int group) {
        return Decimals.parse(place.group(group))
                + Decimals.parse(place.group(group + 1)) / 60
                + Decimals.parse(place.group(group + 2)) / 3600;
    }

    /** All but E is west: Spanish files have O, and some of USC's have N by mistake. */
    private static @Nullable Coordinates signed(double latitude, String northSouth, double longitude, String eastWest) {
        return of(
                northSouth.equalsIgnoreCase("S") ? -latitude : latitude,
                eastWest.equalsIgnoreCase("E") ? longitude : -longitude);
    }
}
