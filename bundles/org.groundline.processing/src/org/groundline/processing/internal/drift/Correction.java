package org.groundline.processing.internal.drift;

import org.groundline.processing.Series;

/**
 * What one method makes of a trace.
 *
 * @param offset the permanent displacement in cm
 * @param baseline the velocity baseline at the trace's nodes
 * @param settled the time from which the method takes the ground to rest at the offset
 */
public record Correction(double offset, Series baseline, double settled) {}
