package org.groundline.plot.internal.layout;

import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundline.plot.internal.model.Arrows;
import org.groundline.plot.internal.model.Axis;
import org.groundline.plot.internal.model.Curve;
import org.groundline.plot.internal.model.HeatMap;
import org.groundline.plot.internal.model.Item;
import org.groundline.plot.internal.model.Level;
import org.groundline.plot.internal.model.Marker;
import org.groundline.plot.internal.model.Plot;
import org.groundline.plot.internal.model.Points;
import org.groundline.plot.internal.model.Ribbon;
import org.groundline.plot.internal.model.ScaleBar;
import org.groundline.plot.internal.model.Spot;
import org.groundline.plot.internal.model.Symbols;

/** The spans that show all of a plot's data. */
final class Extent {
    private static final double MARGIN = 0.08;
    /** The room that is left above the data for the labels of markers, which would hide a peak. */
    private static final double LABEL_PIXELS = 19.5;
    /** A logarithmic axis that fits itself reaches no further down than this many decades. */
    private static final double MOST_DECADES = 9;

    private Extent() {}

    static Span ofX(List<Plot> plots) {
        Axis axis = plots.getFirst().x();
        DoubleStream values =
                plots.stream().flatMap(plot -> plot.items().stream()).flatMapToDouble(Extent::abscissae);
        return of(values, axis);
    }

    /** The narrowest span worth showing: a few samples, or a thousandth of a curve of listed points. */
    static double finestX(List<Plot> plots, Span whole) {
        return plots.stream()
                .flatMap(plot -> plot.items(Curve.class).stream())
                .mapToDouble(curve -> curve.points() instanceof Points.Sampled sampled
                                && !plots.getFirst().x().log()
                        ? 4 * sampled.series().dt()
                        : whole.width() / 1000)
                .min()
                .orElse(whole.width() / 1000);
    }

    /** The span of what is visible between the ends of the x axis. */
    static Span ofY(Plot plot, Scale x, int height, Collection<Outline> outlines) {
        Axis axis = plot.y();
        DoubleStream drawn = outlines.stream().flatMapToDouble(outline -> visible(outline, x));
        Span span =
                of(DoubleStream.concat(drawn, plot.items().stream().flatMapToDouble(item -> ordinates(item, x))), axis);
        if (axis.log()) {
            span = new Span(Math.max(span.low(), span.high() - MOST_DECADES), span.high());
        }
        span = span.drawable();
        double margin = plot.items(HeatMap.class).isEmpty() ? MARGIN * span.width() : 0;
        boolean labelled = margin > 0
                && plot.items(Marker.class).stream()
                        .anyMatch(marker -> !marker.name().isEmpty());
        double headroom =
                labelled ? Math.clamp(LABEL_PIXELS / (height - LABEL_PIXELS), MARGIN, 0.4) * span.width() : margin;
        if (plot.items(ScaleBar.class).stream().anyMatch(ScaleBar::upright)) {
            double bar = ScaleBar.mostPixels(height) + LABEL_PIXELS / 2;
            headroom = Math.clamp(bar / (height - bar), MARGIN, 0.4) * span.width();
        }
        return new Span(span.low() - margin, span.high() + headroom)
                .fixedBy(axis)
                .drawable();
    }

    /** All that a plot holds which is true to shape, with room for labels at the edges. */
    static Viewport ofPlane(Plot plot) {
        var xs = new DoubleSummaryStatistics();
        var ys = new DoubleSummaryStatistics();
        BiConsumer<Double, Double> include = (x, y) -> {
            if (Double.isFinite(x + y)) {
                xs.accept(x);
                ys.accept(y);
            }
        };
        for (Item item : plot.items()) {
            switch (item) {
                case Curve curve ->
                    IntStream.range(0, curve.points().size())
                            .forEach(i -> include.accept(
                                    curve.points().x(i), curve.points().y(i)));
                case Symbols all -> all.symbols().forEach(symbol -> include.accept(symbol.x(), symbol.y()));
                default -> {}
            }
        }
        // One wild arrow may leave the frame, or it would shrink the rest to nothing.
        double furthest = Math.max((xs.getMax() - xs.getMin()) * plot.aspect(), ys.getMax() - ys.getMin());
        for (Arrows all : plot.items(Arrows.class)) {
            all.arrows().stream()
                    .filter(arrow -> arrow.length() * all.scale() <= Math.max(furthest / 2, plot.leastSpan()))
                    .forEach(arrow -> include.accept(
                            arrow.x() + arrow.right().value() * all.scale() / plot.aspect(),
                            arrow.y() + arrow.up().value() * all.scale()));
        }
        double size = Math.max(
                plot.leastSpan(), Math.max((xs.getMax() - xs.getMin()) * plot.aspect(), ys.getMax() - ys.getMin()));
        double margin = size > 0 ? 1.5 * MARGIN * size : 1;
        double least = plot.leastSpan();
        return new Viewport(
                new Span(xs.getMin() - margin / plot.aspect(), xs.getMax() + margin / plot.aspect())
                        .atLeast(least / plot.aspect())
                        .drawable(),
                new Span(ys.getMin() - margin, ys.getMax() + margin)
                        .atLeast(least)
                        .drawable());
    }

    /** The lowest and the highest of what shows, since an outline holds only what its axes can show. */
    private static DoubleStream visible(Outline outline, Scale x) {
        double[] xs = outline.x();
        double from = x.valueAt(0);
        double to = x.valueAt(x.pixels());
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < xs.length; i++) {
            if (xs[Math.min(i + 1, xs.length - 1)] >= from && xs[Math.max(i - 1, 0)] <= to || x.shows(xs[i])) {
                low = Math.min(low, outline.y()[i]);
                high = Math.max(high, outline.y()[i]);
            }
        }
        return DoubleStream.of(low, high);
    }

    private static Span of(DoubleStream values, Axis axis) {
        DoubleSummaryStatistics all = values.map(value -> Span.position(axis, value))
                .filter(Double::isFinite)
                .summaryStatistics();
        return new Span(all.getMin(), all.getMax());
    }

    private static DoubleStream abscissae(Item item) {
        return switch (item) {
            case Curve curve -> abscissae(curve.points());
            case Ribbon ribbon -> abscissae(ribbon.lower());
            case HeatMap map -> ends(map.xs());
            default -> DoubleStream.empty();
        };
    }

    private static DoubleStream abscissae(Points points) {
        return points instanceof Points.Listed listed
                ? Arrays.stream(listed.xs())
                : DoubleStream.of(points.x(0), points.x(points.size() - 1));
    }

    private static DoubleStream ordinates(Item item, Scale x) {
        return switch (item) {
            case Level level -> DoubleStream.of(level.value(), level.low(), level.high());
            case Spot spot when x.shows(spot.x()) -> DoubleStream.of(spot.y());
            case HeatMap map -> ends(map.ys());
            default -> DoubleStream.empty();
        };
    }

    private static DoubleStream ends(double[] centres) {
        return centres.length == 0
                ? DoubleStream.empty()
                : DoubleStream.of(HeatMap.edge(centres, 0), HeatMap.edge(centres, centres.length));
    }
}
