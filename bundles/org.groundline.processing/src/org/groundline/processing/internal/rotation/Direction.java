package org.groundline.processing.internal.rotation;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.groundline.processing.Channel;
import org.groundline.processing.Motion;
import org.groundline.processing.Orientation;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.Quantity;
import org.groundline.processing.Series;
import org.groundline.processing.StationRecord;

/** A direction in which stations can be compared, however their sensors were turned. */
public enum Direction {
    NORTH,
    EAST,
    UP,
    RADIAL,
    TRANSVERSE;

    /**
     * The corrected motion of one record in this direction. Each horizontal is corrected on its own before it is
     * rotated, since baseline shifts belong to the sensor. Filter pads are left out.
     *
     * @param corrected the motions of the record's channels
     * @return a channel that starts at the first sample kept
     * @throws ProcessingException where the record lacks the channels or coordinates that this needs
     */
    public Channel of(List<Motion> corrected, Quantity quantity) {
        List<Channel> channels =
                corrected.stream().map(motion -> asChannel(motion, quantity)).toList();
        Optional<Channel> recorded =
                channels.stream().filter(this::isRecordedBy).findFirst();
        if (recorded.isPresent()) {
            Channel channel = recorded.get();
            return channel.orientation().dip() > 0 && this == UP
                    ? channel.toBuilder()
                            .samples(quantity, channel.samples().times(-1))
                            .build()
                    : channel;
        }
        if (this == UP) {
            throw new ProcessingException("no channel is known to be vertical");
        }
        Channel horizontal = channels.stream()
                .filter(channel -> channel.orientation().hasAzimuth())
                .findFirst()
                .orElseThrow(() -> new ProcessingException("no horizontal channel has a known azimuth"));
        Rotation rotation = Rotation.of(new StationRecord(channels), horizontal);
        return switch (this) {
            case RADIAL -> rotation.radial();
            case TRANSVERSE -> rotation.transverse();
            default -> rotation.toAzimuth(this == EAST ? 90 : 0);
        };
    }

    /** The name for people. */
    @Override
    public String toString() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    private boolean isRecordedBy(Channel channel) {
        return switch (this) {
            case NORTH -> channel.orientation().equals(Orientation.NORTH);
            case EAST -> channel.orientation().equals(Orientation.EAST);
            case UP -> channel.orientation().isVertical();
            default -> false;
        };
    }

    static Channel asChannel(Motion motion, Quantity quantity) {
        Series whole = switch (quantity) {
            case VELOCITY -> motion.velocity();
            case DISPLACEMENT -> motion.displacement();
            default -> motion.acceleration();
        };
        Series kept = whole.slice(motion.from(), motion.to());
        Channel.Builder channel = motion.channel().toBuilder().samples(quantity, Series.of(kept.dt(), kept.toArray()));
        // Rotation aligns channels by their start, so a record without one gets a common stand-in.
        Instant start = motion.channel().start().orElse(Instant.EPOCH);
        return channel.start(start.plusNanos(Math.round(kept.start() * 1e9))).build();
    }
}
