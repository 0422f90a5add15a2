package org.groundline.batch.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundline.plot.internal.model.Axis;
import org.groundline.plot.internal.model.Band;
import org.groundline.plot.internal.model.Curve;
import org.groundline.plot.internal.model.Figure;
import org.groundline.plot.internal.model.Ink;
import org.groundline.plot.internal.model.Level;
import org.groundline.plot.internal.model.Marker;
import org.groundline.plot.internal.model.Plot;
import org.groundline.plot.internal.model.Points;
import org.groundline.plot.internal.model.Samples;
import org.groundline.plot.internal.svg.SvgFigure;
import org.groundline.processing.Check;
import org.groundline.processing.Motion;
import org.groundline.processing.Orientation;
import org.groundline.processing.ResponseSpectrum;
import org.groundline.processing.Series;
import org.groundline.processing.text.Text;
import org.groundline.project.internal.model.Summary;
import org.groundline.project.internal.report.ChannelReport;

/** A channel's figure in the report: its traces before and after the correction, and its spectra. */
public final class ChannelFigure {
    static final int HEIGHT = 400;
    private static final int[] WIDTHS = {880, 360};
    static final int WIDTH = IntStream.of(WIDTHS).sum();
    /** A spectrum of fewer periods than this shows each as a dot. */
    private static final int FEW_PERIODS = 15;

    private ChannelFigure() {}

    /** @param report the channel's report, for its name and its offset */
    public static String svg(ChannelReport report, Motion motion, ResponseSpectrum spectrum) {
        String label = report.channel().label();
        Axis time = Axis.TIME.between(motion.from(), motion.to());
        Orientation direction = motion.channel().orientation();
        Series velocity = motion.uncorrectedVelocity();
        List<Plot> before = traces(
                time,
                direction,
                "Uncorrected",
                Ink.MUTED,
                motion.channel().samples(),
                velocity,
                velocity.integral(motion.displacement().value(0)));
        before.getFirst().title(label + " before");
        motion.baseline()
                .ifPresent(line -> before.get(1)
                        .add(curve("Fitted baseline", line).in(Ink.VERMILION).styled(Curve.Style.BOLD)));
        motion.arrival()
                .ifPresent(at ->
                        before.getLast().add(Marker.at("arrival", at, Ink.MUTED).dashed(true)));
        List<Plot> after = traces(
                time,
                direction,
                "Corrected",
                Ink.BLUE,
                motion.acceleration(),
                motion.velocity(),
                motion.displacement());
        after.getFirst().title("After");
        for (Check check : report.summary().checks()) {
            if (check.isPlaced()) {
                after.forEach(plot ->
                        plot.add(Band.alert(plot == after.getFirst() ? check.words() : "", check.from(), check.to())));
            }
        }
        offset(report.summary()).ifPresent(after.getLast()::add);
        var traces = new Figure(
                label,
                2,
                IntStream.range(0, 3)
                        .boxed()
                        .flatMap(i -> Stream.of(before.get(i), after.get(i)))
                        .toList());
        return SvgFigure.write(List.of(traces, spectra(spectrum, motion.usablePeriod())), WIDTHS, HEIGHT);
    }

    private static List<Plot> traces(
            Axis time,
            Orientation direction,
            String name,
            Ink ink,
            Series acceleration,
            Series velocity,
            Series displacement) {
        return List.of(
                new Plot("acceleration", time, Axis.linear("Acc.", direction.qualify("cm/s²")))
                        .add(curve(name, acceleration).in(ink)),
                new Plot("velocity", time, Axis.linear("Vel.", direction.qualify("cm/s")))
                        .add(curve(name, velocity).in(ink)),
                new Plot("displacement", time, Axis.linear("Disp.", direction.qualify("cm")))
                        .add(curve(name, displacement).in(ink)));
    }

    private static Curve curve(String name, Series series) {
        return Curve.of(
                name,
                new Points.Sampled(
                        new Samples(series, series.start(), series.dt(), series.size(), series::value), 1, 0, 0));
    }

    private static Optional<Level> offset(Summary summary) {
        return summary.estimate()
                .filter(offset -> offset.isUsable() && !summary.isFiltered())
                .map(offset ->
                        new Level("Offset, 90 % interval", offset.value(), offset.low(), offset.high(), Ink.PURPLE));
    }

    private static Figure spectra(ResponseSpectrum spectrum, double usablePeriod) {
        return Figure.of(
                "Spectra",
                spectral(Axis.log("PSA", "cm/s²"), spectrum.periods(), spectrum.psa())
                        .title("Spectra, " + Text.number(100 * spectrum.damping()) + " % damping")
                        .add(new Band("", usablePeriod, Double.POSITIVE_INFINITY, Ink.MUTED)),
                spectral(Axis.log("SD", "cm"), spectrum.periods(), spectrum.sd())
                        .add(new Band("unusable", usablePeriod, Double.POSITIVE_INFINITY, Ink.MUTED)));
    }

    private static Plot spectral(Axis axis, double[] periods, double[] values) {
        int[] ascending = IntStream.range(0, periods.length)
                .filter(i -> periods[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> periods[i]))
                .mapToInt(i -> i)
                .toArray();
        Curve curve = Curve.of(
                        "Corrected",
                        IntStream.of(ascending).mapToDouble(i -> periods[i]).toArray(),
                        IntStream.of(ascending).mapToDouble(i -> values[i]).toArray())
                .in(Ink.BLUE);
        Plot plot = new Plot(axis.name(), Axis.PERIOD, axis).add(curve);
        return ascending.length < FEW_PERIODS ? plot.add(curve.styled(Curve.Style.DOTS)) : plot;
    }
}
