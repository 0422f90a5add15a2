package org.groundline.processing;

import java.time.Instant;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a file says about the earthquake; null where it says nothing.
 *
 * @param name its name or identifier, possibly empty
 * @param origin the origin time
 * @param epicentre the epicentre
 * @param depthKm the depth of the hypocentre
 * @param magnitude the magnitude, Mw where several are given
 */
public record Earthquake(
        String name,
        @Nullable Instant origin,
        @Nullable Coordinates epicentre,
        @Nullable Double depthKm,
        @Nullable Double magnitude) {}
