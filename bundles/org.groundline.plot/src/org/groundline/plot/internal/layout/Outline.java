package org.groundline.plot.internal.layout;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.groundline.plot.internal.model.Axis;
import org.groundline.plot.internal.model.Points;

/**
 * The points of a curve that are worth drawing at one zoom: at most the lowest and the highest of each pixel column,
 * so that a spike of one sample stays visible.
 *
 * @param x their abscissae
 * @param y their ordinates
 */
public record Outline(double[] x, double[] y) {
    public static Outline of(Points points, Scale scale, Axis ordinate) {
        var kept = new Gathered(points, scale.axis(), ordinate);
        if (points instanceof Points.Sampled sampled) {
            envelope(sampled, scale, kept);
        } else if (points instanceof Points.Traced) {
            spread(points, scale, kept);
        } else {
            thin(points, scale, ordinate, kept);
        }
        return kept.outline();
    }

    /** Takes points by their indexes, and leaves out those that the axes cannot show. */
    private static final class Gathered implements IntConsumer {
        private final Points points;
        private final Axis abscissa;
        private final Axis ordinate;
        private double[] x = new double[1024];
        private double[] y = new double[x.length];
        private int count;

        Gathered(Points points, Axis abscissa, Axis ordinate) {
            this.points = points;
            this.abscissa = abscissa;
            this.ordinate = ordinate;
        }

        @Override
        public void accept(int index) {
            if (count == x.length) {
                x = Arrays.copyOf(x, 2 * count);
                y = Arrays.copyOf(y, 2 * count);
            }
            x[count] = points.x(index);
            y[count] = points.y(index);
            if (Double.isFinite(Span.position(abscissa, x[count]))
                    && Double.isFinite(Span.position(ordinate, y[count]))) {
                count++;
            }
        }

        Outline outline() {
            return new Outline(Arrays.copyOf(x, count), Arrays.copyOf(y, count));
        }
    }

    private static void envelope(Points.Sampled points, Scale scale, IntConsumer kept) {
        int first = Math.max(0, points.nearest(scale.valueAt(0)) - 1);
        int last = Math.min(points.size() - 1, points.nearest(scale.valueAt(scale.pixels())) + 1);
        Extremes extremes = Extremes.of(points.series());
        var found = new Extremes.Found();
        kept.accept(first);
        int from = first + 1;
        for (int column = 1; column <= scale.pixels() && from < last; column++) {
            int to = column == scale.pixels() ? last : Math.min(last, points.nearest(scale.valueAt(column)));
            if (to > from) {
                extremes.find(points.series(), from, to, found);
                addInOrder(found.lowest, found.highest, kept);
                from = to;
            }
        }
        if (last > first) {
            kept.accept(last);
        }
    }

    private static void thin(Points points, Scale scale, Axis ordinate, IntConsumer kept) {
        if (points.size() <= 2 * scale.pixels()) {
            IntStream.range(0, points.size()).forEach(kept);
            return;
        }
        for (int from = 0, to = 0; from < points.size(); from = to) {
            int column = Math.clamp(scale.pixel(points.x(from)), -1, scale.pixels() + 1);
            int lowest = from;
            int highest = from;
            for (;
                    to < points.size() && Math.clamp(scale.pixel(points.x(to)), -1, scale.pixels() + 1) == column;
                    to++) {
                boolean usable = !ordinate.log() || points.y(to) > 0;
                lowest = usable && points.y(to) < points.y(lowest) ? to : lowest;
                highest = points.y(to) > points.y(highest) ? to : highest;
            }
            boolean outside = column < 0 || column > scale.pixels();
            addInOrder(outside ? from : lowest, outside ? to - 1 : highest, kept);
        }
    }

    /** A path may turn back, so it keeps each point that has moved a pixel from the last one kept. */
    private static void spread(Points points, Scale scale, IntConsumer kept) {
        double pixel = 1 / scale.pixelsPerUnit();
        int last = 0;
        for (int i = 0; i < points.size(); i++) {
            if (i == 0
                    || i == points.size() - 1
                    || Math.abs(points.x(i) - points.x(last)) + Math.abs(points.y(i) - points.y(last)) >= pixel) {
                kept.accept(i);
                last = i;
            }
        }
    }

    private static void addInOrder(int one, int other, IntConsumer kept) {
        kept.accept(Math.min(one, other));
        if (one != other) {
            kept.accept(Math.max(one, other));
        }
    }
}
