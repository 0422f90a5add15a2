package org.groundline.processing.internal.drift;

import org.groundline.processing.Series;

/**
 * What one method makes of a trace.
 *
 * @param offset the permanent displacement in cm
 * @param baseline the velocity baseline at the trace's nodes
 * @param settled the time from which the baseline is the method's late line
 */
public record Correction(double offset, Series baseline, double settled) {}
