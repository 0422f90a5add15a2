package org.groundline.processing;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Where a channel was recorded. Text that the file does not give is empty.
 *
 * @param network the network code
 * @param code the station code, or its name where it has no code
 * @param location the code that tells apart several sensors of one station
 * @param name the site's name
 * @param coordinates where it stands, if known
 */
public record Station(
        String network,
        String code,
        String location,
        String name,
        @Nullable Coordinates coordinates) {
    /** A station of which only the code is known. */
    public static Station of(String code) {
        return new Station("", code, "", "", null);
    }
}
