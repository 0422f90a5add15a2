package org.groundline.processing.internal.gnss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.processing.Channel;
import org.groundline.processing.Orientation;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.StationRecord;
import org.groundline.processing.internal.rotation.Rotation;

/**
 * The channels of one accelerometer, and where they are said to point.
 *
 * @param east the horizontal that is nearer to east or west
 * @param stated whether the file gives the horizontals' azimuths; otherwise they are assumed to be east and north
 */
public record Sensor(Channel east, Channel north, @Nullable Channel vertical, boolean stated) {
    /**
     * The ways to read the sensor that a channel belongs to, the usual one first. There are several only where the file
     * does not say which channel is vertical.
     *
     * @throws ProcessingException where the record lacks a horizontal
     */
    static List<Sensor> readingsOf(StationRecord record, Channel channel) {
        List<Channel> channels = record.accelerations();
        if (channels.size() > 3) {
            int first = Math.max(0, channels.indexOf(channel)) / 3 * 3;
            channels = channels.subList(first, Math.min(channels.size(), first + 3));
        }
        List<Channel> verticals = channels.stream()
                .filter(each -> each.orientation().isVertical())
                .toList();
        if (verticals.isEmpty() && channels.size() == 3) {
            verticals = channels.reversed().stream()
                    .filter(each -> !each.orientation().isHorizontal())
                    .toList();
        }
        List<Sensor> readings = new ArrayList<>();
        if (verticals.isEmpty()) {
            readings.add(of(channels, null));
        }
        for (Channel vertical : verticals) {
            readings.add(of(
                    channels.stream()
                            .filter(each ->
                                    each != vertical && !each.orientation().isVertical())
                            .toList(),
                    vertical));
        }
        return readings;
    }

    private static Sensor of(List<Channel> horizontals, @Nullable Channel vertical) {
        if (horizontals.size() != 2) {
            throw new ProcessingException("a sensor is oriented by its two horizontals, and the record has "
                    + horizontals.size() + ": open the components of one sensor together");
        }
        Channel first = horizontals.getFirst();
        Channel second = horizontals.getLast();
        boolean stated =
                first.orientation().hasAzimuth() && second.orientation().hasAzimuth();
        var sensor = new Sensor(first, second, vertical, stated);
        return stated && eastness(second) > eastness(first) ? sensor.swapped() : sensor;
    }

    private static double eastness(Channel channel) {
        return Math.abs(StrictMath.sin(Math.toRadians(channel.orientation().azimuth())));
    }

    Sensor swapped() {
        return new Sensor(north, east, vertical, stated);
    }

    /** The channel that becomes this component. */
    public Optional<Channel> channel(Cardinal component) {
        return switch (component) {
            case E -> Optional.of(east);
            case N -> Optional.of(north);
            case U -> Optional.ofNullable(vertical);
        };
    }

    /** The component that one of the sensor's channels becomes. */
    public Cardinal componentOf(Channel channel) {
        return channel == east ? Cardinal.E : channel == north ? Cardinal.N : Cardinal.U;
    }

    /** The azimuth error that a station table gives, which reading has already added to the channels' azimuths. */
    public double tabledError() {
        return stated ? east.site().azimuthError().orElse(0) : 0;
    }

    /** The azimuth of a horizontal, where the sensor has this error and these components reversed. */
    double azimuth(Cardinal horizontal, double error, Set<Cardinal> reversed) {
        Channel channel = horizontal == Cardinal.E ? east : north;
        double said = stated ? channel.orientation().azimuth() - tabledError() : horizontal == Cardinal.E ? 90 : 0;
        return Orientation.horizontal(said + error + (reversed.contains(horizontal) ? 180 : 0))
                .azimuth();
    }

    boolean pointsDown(Set<Cardinal> reversed) {
        return channel(Cardinal.U)
                        .filter(channel -> channel.orientation().dip() > 0)
                        .isPresent()
                != reversed.contains(Cardinal.U);
    }

    /** The acceleration along a true direction, where the sensor has this error, gain and reversed components. */
    Channel along(Cardinal component, double error, double gain, Set<Cardinal> reversed) {
        if (component == Cardinal.U) {
            Channel recorded =
                    channel(component).orElseThrow(() -> new ProcessingException("the record has no vertical"));
            return scaled(recorded, (pointsDown(reversed) ? -1 : 1) / gain)
                    .component("U", Orientation.UP)
                    .build();
        }
        List<Channel> pair = List.of(
                pointed(east, azimuth(Cardinal.E, error, reversed)),
                pointed(north, azimuth(Cardinal.N, error, reversed)));
        Orientation direction = component == Cardinal.E ? Orientation.EAST : Orientation.NORTH;
        Channel turned = Rotation.of(new StationRecord(pair), pair.get(component.ordinal()))
                .toAzimuth(direction.azimuth());
        return scaled(turned, 1 / gain).component(component.name(), direction).build();
    }

    private static Channel pointed(Channel channel, double azimuth) {
        return channel.toBuilder()
                .component(channel.component(), Orientation.horizontal(azimuth))
                .build();
    }

    private static Channel.Builder scaled(Channel channel, double factor) {
        return factor == 1
                ? channel.toBuilder()
                : channel.toBuilder()
                        .samples(channel.quantity(), channel.samples().times(factor))
                        .initial(factor * channel.initialVelocity(), factor * channel.initialDisplacement());
    }
}
