package org.groundline.formats.internal.context;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.groundline.formats.internal.input.Segments;
import org.groundline.processing.Channel;
import org.groundline.processing.Flag;
import org.groundline.processing.Overrides;
import org.groundline.processing.Quantity;
import org.groundline.processing.ReadSettings;
import org.groundline.processing.Series;
import org.groundline.processing.Unit;
import org.groundline.processing.io.ReadException;

/** Applies the unit, the time step and the start that the user gives to a file's channels. */
public final class Scaling {
    private Scaling() {}

    public static List<Channel> apply(List<Channel> channels, ReadSettings settings) throws ReadException {
        Overrides overrides = settings.overrides();
        Optional<Unit> unit = overrides.unit().or(settings::unit);
        // Beside accelerations, a file's velocities and displacements keep their own units.
        boolean anyFits = unit.isPresent()
                && channels.stream()
                        .anyMatch(channel -> channel.quantity() == Quantity.COUNTS
                                || channel.quantity() == unit.get().quantity());
        Optional<Instant> earliest =
                channels.stream().flatMap(channel -> channel.start().stream()).min(Comparator.naturalOrder());
        List<Channel> scaled = new ArrayList<>();
        for (Channel channel : channels) {
            Channel next = channel;
            if (overrides.gain().isPresent() && channel.quantity() == Quantity.COUNTS) {
                Unit per = overrides.unit().orElse(new Unit(Quantity.ACCELERATION, 100));
                next = inUnit(
                        channel,
                        new Unit(per.quantity(), per.factor() / overrides.gain().getAsDouble()));
            } else if (unit.isPresent() && channel.quantity() == Quantity.COUNTS) {
                next = inUnit(channel, unit.get());
            } else if (overrides.unit().isPresent()
                    && (!anyFits || channel.quantity() == overrides.unit().get().quantity())) {
                next = overruled(channel, overrides.unit().get());
            }
            if (overrides.gain().isPresent() && channel.quantity() != Quantity.COUNTS) {
                next = next.toBuilder()
                        .flag(Flag.of(
                                Flag.Kind.INFO,
                                "--read gain= is not applied, since the file gives its own gain or unit"))
                        .build();
            }
            next = overrides.dt().isPresent() ? withStep(next, overrides.dt().getAsDouble()) : next;
            if (overrides.start().isPresent()) {
                Duration later = channel.start()
                        .flatMap(start -> earliest.map(first -> Duration.between(first, start)))
                        .orElse(Duration.ZERO);
                next = next.toBuilder()
                        .start(overrides.start().get().plus(later))
                        .build();
            }
            scaled.add(next);
        }
        return scaled;
    }

    /** The channel with its stored numbers taken to be in a unit. */
    public static Channel inUnit(Channel stored, Unit unit) {
        return times(stored, unit.quantity(), unit.factor()).storedUnit(unit).build();
    }

    private static Channel overruled(Channel channel, Unit unit) throws ReadException {
        Unit stated = channel.storedUnit()
                .orElseThrow(
                        () -> new ReadException(
                                "its format fixes the unit or the gain, which --read unit= cannot overrule; read its numbers as plain text (--read format=columns)"));
        return stated.equals(unit)
                ? channel
                : times(channel, unit.quantity(), unit.factor() / stated.factor())
                        .storedUnit(unit)
                        .build();
    }

    private static Channel.Builder times(Channel channel, Quantity quantity, double factor) {
        return channel.toBuilder()
                .samples(quantity, channel.samples().times(factor))
                .stored(channel.storedCount(), channel.storedPeak() * Math.abs(factor));
    }

    private static Channel withStep(Channel channel, double dt) {
        double stretch = dt / channel.samples().dt();
        return stretch == 1
                ? channel
                : channel.toBuilder()
                        .samples(
                                channel.quantity(),
                                Series.of(dt, channel.samples().toArray()))
                        .stored(channel.storedCount(), channel.storedPeak())
                        .flags(channel.flags().stream()
                                .map(flag -> Segments.moved(flag, time -> time * stretch))
                                .toList())
                        .build();
    }
}
