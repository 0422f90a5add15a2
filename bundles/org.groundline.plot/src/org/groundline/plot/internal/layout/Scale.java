package org.groundline.plot.internal.layout;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.groundline.plot.internal.model.Axis;

/**
 * Maps an axis to the pixels of a plot area.
 *
 * @param axis the axis
 * @param span the part of it that is shown
 * @param pixels the area's length along it
 * @param upward whether values rise against the direction of the pixels, as along y
 */
public record Scale(Axis axis, Span span, int pixels, boolean upward) {
    /** How many plot sizes outside the area a point may be drawn before the toolkit's coordinates overflow. */
    private static final double REACH = 500;

    /** Where a value lies along the span, kept within drawing reach; NaN where it cannot be drawn. */
    public double position(double value) {
        double position = axis.log() && value <= 0 ? Double.NEGATIVE_INFINITY : Span.position(axis, value);
        return Math.clamp(position, span.low() - REACH * span.width(), span.high() + REACH * span.width());
    }

    public double exactPixel(double value) {
        double share = (position(value) - span.low()) / span.width();
        return (upward ? 1 - share : share) * pixels;
    }

    public int pixel(double value) {
        return (int) exactPixel(value);
    }

    /** The pixel of a value, or the nearer edge. */
    public int pixelInside(double value) {
        return Math.clamp(pixel(value), 0, pixels);
    }

    public boolean shows(double value) {
        return span.contains(position(value));
    }

    public double positionAt(double pixel) {
        return span.low() + (upward ? 1 - pixel / pixels : pixel / pixels) * span.width();
    }

    public double valueAt(double pixel) {
        return valueOf(positionAt(pixel));
    }

    public double valueOf(double position) {
        return axis.log() ? Math.pow(10, position) : position;
    }

    /** The value at a pixel, with no more digits than a pixel resolves. */
    public double roundedAt(int pixel) {
        double value = valueAt(pixel);
        int decimals = (int) -Math.floor(Math.log10(Math.abs(valueAt(pixel + 1) - value)));
        return BigDecimal.valueOf(value)
                .setScale(Math.clamp(decimals, -300, 300), RoundingMode.HALF_UP)
                .doubleValue();
    }

    /** The pixels that one unit spans, on a linear axis. */
    public double pixelsPerUnit() {
        return pixels / span.width();
    }

    /** The axis with its ends fixed where they now are. */
    public Axis fixed() {
        return axis.between(valueOf(span.low()), valueOf(span.high()));
    }

    /** The places of many values. */
    public double[] exactPixels(double[] values) {
        double[] pixels = new double[values.length];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = exactPixel(values[i]);
        }
        return pixels;
    }
}
