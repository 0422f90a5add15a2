package org.groundline.ui.records.internal.waveforms;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.groundline.plot.internal.model.Axis;
import org.groundline.plot.internal.model.Band;
import org.groundline.plot.internal.model.Curve;
import org.groundline.plot.internal.model.Ink;
import org.groundline.plot.internal.model.Level;
import org.groundline.plot.internal.model.Marker;
import org.groundline.plot.internal.model.Plot;
import org.groundline.processing.AppliedStep;
import org.groundline.processing.Channel;
import org.groundline.processing.Check;
import org.groundline.processing.Flag;
import org.groundline.processing.Motion;
import org.groundline.processing.Quantity;
import org.groundline.processing.Series;
import org.groundline.processing.example.ExampleRecord;
import org.groundline.processing.gnss.Fusion;
import org.groundline.processing.gnss.SeriesComparison;
import org.groundline.processing.text.Text;
import org.groundline.project.internal.model.Summary;
import org.groundline.ui.internal.chart.Curves;
import org.groundline.ui.internal.preferences.DisplayUnit;
import org.groundline.ui.internal.preferences.Preferences;
import org.groundline.ui.internal.session.ChannelState;
import org.groundline.ui.internal.views.SeriesOverlay;
import org.groundline.ui.internal.views.TimeMarkers;

/** The three plots of one channel: acceleration, velocity and displacement. */
final class Traces {
    private final ChannelState state;
    private final Plot acceleration;
    private final Plot velocity;
    private final Plot displacement;
    private final boolean brief;
    private String misfitNote = "";

    /**
     * @param suffix ends the plots' ids
     * @param brief whether the plots are narrow, and leave out the times of peaks and the legend
     */
    Traces(ChannelState state, Axis time, String suffix, boolean brief) {
        this.state = state;
        this.brief = brief;
        acceleration = plot(state.channel().quantity(), time, suffix);
        velocity = plot(Quantity.VELOCITY, time, suffix);
        displacement = plot(Quantity.DISPLACEMENT, time, suffix);
    }

    /** The time axis that shows the part that is kept, and a little of what was trimmed away so that the cut can be moved. */
    static Axis timeAxis(Motion motion) {
        Series kept = motion.acceleration();
        Series read = motion.channel().samples();
        double margin = (kept.end() - kept.start()) / 25;
        return Axis.TIME.between(
                Math.min(kept.start(), Math.max(read.start(), kept.start() - margin)),
                Math.max(kept.end(), Math.min(read.end(), kept.end() + margin)));
    }

    /** The plots from the top down; the samples as read where the channel cannot be integrated. */
    List<Plot> plots() {
        return state.partial().isPresent() ? List.of(acceleration, velocity, displacement) : List.of(acceleration);
    }

    Traces curves(boolean withUncorrected) {
        Channel channel = state.channel();
        acceleration.title(state.label() + (channel.source().file().equals(ExampleRecord.FILE) ? " (synthetic)" : ""));
        channel.flags().stream()
                .filter(flag -> !Double.isNaN(flag.from()) && checks().noneMatch(check -> check.from() == flag.from()))
                .forEach(this::addFlag);
        if (state.partial().isEmpty()) {
            acceleration
                    .add(curve("As read", channel.samples(), channel.quantity()))
                    .note("as read");
            return this;
        }
        Motion motion = state.partial().get().motion();
        addCutsAndPads(motion);
        motion.band().ifPresent(band -> addBand(motion.displacement(), band));
        checks().forEach(this::addCheck);
        if (withUncorrected && motion.uncorrectedVelocity() != motion.velocity()) {
            velocity.add(legend(curve("Uncorrected", motion.uncorrectedVelocity(), Quantity.VELOCITY)
                    .in(Ink.MUTED)));
            motion.baseline()
                    .ifPresent(line -> velocity.add(legend(curve("Baseline", line, Quantity.VELOCITY)
                            .in(Ink.VERMILION)
                            .styled(Curve.Style.BOLD))));
        }
        acceleration
                .add(curve("Corrected", motion.acceleration(), Quantity.ACCELERATION))
                .note(peak("PGA", motion.acceleration(), Quantity.ACCELERATION)
                        + SeriesControls.fusionOf(state)
                                .filter(fusion -> !brief)
                                .map(fusion -> "     Fused; azimuth error "
                                        + Text.fixed(fusion.azimuthError().applied(), 1) + "°")
                                .orElse(""));
        velocity.add(curve("Corrected", motion.velocity(), Quantity.VELOCITY))
                .note(peak("PGV", motion.velocity(), Quantity.VELOCITY));
        displacement
                .add(curve("Corrected", motion.displacement(), Quantity.DISPLACEMENT))
                .note((brief ? "" : peak("PGD", motion.displacement(), Quantity.DISPLACEMENT) + "     ") + "Residual "
                        + signedLength().text(motion.residual()) + misfitNote);
        state.partial().filter(Summary::keepsOffset).stream()
                .flatMap(result -> result.steps().stream())
                .filter(step -> !Double.isNaN(step.number("offset_cm")))
                .forEach(this::addOffset);
        return this;
    }

    /** The GNSS positions, which go below the curves, and how far the displacement lies from them. */
    Traces series(Optional<SeriesComparison.Track> positions) {
        positions.ifPresent(track -> {
            double misfit = SeriesControls.fusionOf(state)
                    .filter(fusion -> state.partial()
                            .flatMap(result -> result.motion().band())
                            .isPresent())
                    .map(Fusion::misfit)
                    .orElse(track.misfit());
            displacement.add(legend(SeriesOverlay.curve(track)));
            misfitNote = brief
                    ? ""
                    : "     GNSS misfit "
                            + Preferences.unit(Quantity.DISPLACEMENT).text(misfit);
        });
        return this;
    }

    Traces reference(OptionalDouble level) {
        if (state.channel().source().file().equals(ExampleRecord.FILE)
                && SeriesControls.fusionOf(state).isPresent()) {
            // The example's true offsets lie along its sensor, which a fusion turns away from.
            return this;
        }
        DisplayUnit unit = signedLength();
        String name = state.channel().source().file().equals(ExampleRecord.FILE) ? "True offset " : "Reference ";
        level.ifPresent(value ->
                displacement.add(new Level(brief ? "" : name + unit.text(value), value * unit.factor(), Ink.GREEN)));
        return this;
    }

    /** Times that concern the raw trace stand on the acceleration; those of a baseline on all plots, labelled on the velocity. */
    Traces markers(TimeMarkers markers) {
        acceleration.addAll(markers.pickedArrival());
        for (int index = 0; index < state.recipe().steps().size(); index++) {
            velocity.addAll(markers.window(index));
            switch (markers.stage(index)) {
                case PREPARATION, ZEROTH_ORDER -> acceleration.addAll(markers.ofStep(index));
                case BASELINE, FILTER -> markers.ofStep(index).forEach(this::addEverywhere);
            }
        }
        return this;
    }

    private void addBand(Series middle, Series halfWidth) {
        displacement.add(Curves.ribbon(
                brief ? "" : "90 % band",
                middle,
                halfWidth,
                Preferences.unit(Quantity.DISPLACEMENT).factor(),
                Ink.SKY));
    }

    private void addEverywhere(Marker marker) {
        plots().forEach(plot -> plot.add(plot == velocity ? marker : marker.labelled("")));
    }

    /** The failed checks that lie somewhere on the trace. */
    private Stream<Check> checks() {
        return state.summary().stream()
                .flatMap(summary -> summary.checks().stream())
                .filter(Check::isPlaced);
    }

    private void addCheck(Check check) {
        plots().forEach(plot ->
                plot.add(Band.alert(plot == acceleration ? check.words() : "", check.from(), check.to())));
    }

    private void addFlag(Flag flag) {
        String name = flag.kind() == Flag.Kind.INFO
                ? "warning"
                : flag.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        acceleration.add(Band.alert(name, flag.from(), flag.to()));
    }

    /** What was trimmed away stays in view, so that the cut can be dragged back out. */
    private void addCutsAndPads(Motion motion) {
        Series read = state.channel().samples();
        if (motion.from() > read.start() + read.dt() / 2) {
            acceleration.add(cut(read.slice(read.start(), motion.from())));
        }
        if (motion.to() < read.end() - read.dt() / 2) {
            acceleration.add(cut(read.slice(motion.to(), read.end())));
        }
        for (Plot plot : plots()) {
            String name = plot == acceleration ? "filter pad" : "";
            plot.add(new Band(name, motion.acceleration().start(), motion.from(), Ink.MUTED));
            plot.add(new Band(name, motion.to(), motion.acceleration().end(), Ink.MUTED));
        }
    }

    private void addOffset(AppliedStep step) {
        DisplayUnit unit = signedLength();
        double offset = step.number("offset_cm");
        double low = step.number("offset_low_cm");
        double high = step.number("offset_high_cm");
        String interval =
                Double.isNaN(low + high) ? "" : " (90 %: " + unit.number(low) + " to " + unit.number(high) + ")";
        String grade = Optional.ofNullable(step.results().get("grade"))
                .map(value -> ", " + value.text())
                .orElse("");
        displacement.add(new Level(
                brief ? "" : "Offset " + unit.text(offset) + interval + grade,
                offset * unit.factor(),
                low * unit.factor(),
                high * unit.factor(),
                Ink.BLUE));
    }

    private Curve legend(Curve curve) {
        return brief ? curve.named(Curve.Naming.HIDDEN) : curve;
    }

    private String peak(String name, Series series, Quantity quantity) {
        int index = series.peakIndex();
        DisplayUnit unit = Preferences.unit(quantity);
        double peak = Math.abs(series.value(index));
        return name + " "
                + (brief ? unit.number(peak) : unit.text(peak) + " at " + Text.fixed(series.time(index), 2) + " s");
    }

    private static Curve cut(Series part) {
        return curve("Trimmed away", part, Quantity.ACCELERATION).in(Ink.FAINT).named(Curve.Naming.HIDDEN);
    }

    private static Curve curve(String name, Series series, Quantity quantity) {
        return Curves.of(name, series, Preferences.unit(quantity).factor());
    }

    private Plot plot(Quantity quantity, Axis time, String suffix) {
        return new Plot(quantity.key() + suffix, time, Curves.axis(quantity, state.direction()));
    }

    private DisplayUnit signedLength() {
        return Preferences.unit(Quantity.DISPLACEMENT).toward(state.direction());
    }
}
