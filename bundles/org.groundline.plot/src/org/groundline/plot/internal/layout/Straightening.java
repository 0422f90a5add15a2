package org.groundline.plot.internal.layout;

import java.util.Arrays;

/** Drops the points of an outline that lie on a straight line as far as the eye can tell: each costs a stroke to draw. */
public final class Straightening {
    private static final double TOLERANCE_PIXELS = 0.12;

    private Straightening() {}

    /** The outline's ends, its highest and lowest point and every corner are kept. */
    public static Outline of(Outline outline, Scale xScale, Scale yScale) {
        double[] x = xScale.exactPixels(outline.x());
        double[] y = yScale.exactPixels(outline.y());
        int top = 0;
        int bottom = 0;
        for (int i = 0; i < y.length; i++) {
            top = y[i] < y[top] ? i : top;
            bottom = y[i] > y[bottom] ? i : bottom;
        }
        double[] keptX = new double[x.length];
        double[] keptY = new double[y.length];
        int count = 0;
        for (int anchor = 0; anchor < x.length; ) {
            keptX[count] = outline.x()[anchor];
            keptY[count++] = outline.y()[anchor];
            // The slopes from the anchor that pass all points so far within the tolerance.
            double least = Double.NEGATIVE_INFINITY;
            double most = Double.POSITIVE_INFINITY;
            int reached = anchor + 1;
            for (int i = anchor + 1; i < x.length && x[i] > x[i - 1]; i++) {
                double run = x[i] - x[anchor];
                double slope = (y[i] - y[anchor]) / run;
                if (slope < least || slope > most) {
                    break;
                }
                reached = i;
                if (i == top || i == bottom) {
                    break;
                }
                least = Math.max(least, slope - TOLERANCE_PIXELS / run);
                most = Math.min(most, slope + TOLERANCE_PIXELS / run);
            }
            anchor = reached;
        }
        return new Outline(Arrays.copyOf(keptX, count), Arrays.copyOf(keptY, count));
    }
}
