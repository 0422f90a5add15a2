package org.groundline.formats.internal.mseed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.groundline.formats.internal.files.ExportNotes;
import org.groundline.formats.internal.input.Segments;
import org.groundline.formats.internal.station.Calibration;
import org.groundline.formats.internal.station.SeedId;
import org.groundline.processing.Channel;
import org.groundline.processing.Quantity;
import org.groundline.processing.Series;
import org.groundline.processing.Station;
import org.groundline.processing.Unit;
import org.groundline.processing.internal.Seconds;
import org.groundline.processing.io.ReadException;

/** The records of one channel that make one time series. */
record ChannelPackets(Packet first, Segments segments) {
    /** A longer silence, in seconds, separates two recordings, as a triggered instrument leaves them. */
    static final double LONGEST_GAP = 600;

    /** Digitisers that measure their own rate report a slightly different one in each record. */
    private static final double RATE_TOLERANCE = 1e-4;

    static List<ChannelPackets> of(List<Packet> packets) {
        List<ChannelPackets> stretches = new ArrayList<>();
        for (Packet packet :
                packets.stream().sorted(Comparator.comparing(Packet::start)).toList()) {
            if (stretches.isEmpty() || !stretches.getLast().continuesWith(packet)) {
                stretches.add(new ChannelPackets(packet, new Segments(packet.dt())));
            }
            ChannelPackets stretch = stretches.getLast();
            stretch.segments.add(stretch.timeOf(packet), packet.samples());
        }
        return stretches;
    }

    Channel channel(Calibration calibration, int channels) throws ReadException {
        Channel.Builder channel = segments.join(Quantity.COUNTS, channels);
        Optional<ExportNotes> notes = ExportNotes.find(first.notes().lines().toList());
        if (notes.isPresent()) {
            return exported(channel, notes.get());
        }
        SeedId id = first.id();
        return calibration.apply(channel.station(new Station(id.network(), id.station(), id.location(), "", null))
                .component(id.channel(), id.orientation())
                .start(first.start())
                .build());
    }

    private Channel exported(Channel.Builder channel, ExportNotes notes) throws ReadException {
        notes.requireAll(segments.length());
        Unit unit = Unit.parse(notes.text(MiniSeedWriter.UNIT))
                .orElseThrow(() -> new ReadException("the unit in blockette 2000 is missing or unknown"));
        double exact = notes.number("dt_s");
        double dt = Math.abs(exact / first.dt() - 1) < RATE_TOLERANCE ? exact : first.dt();
        Series samples = Series.of(dt, channel.build().samples().toArray());
        return notes.describe(channel.samples(unit.quantity(), samples.times(unit.factor()))
                        .storedUnit(unit))
                .build();
    }

    private boolean continuesWith(Packet packet) {
        return Math.abs(packet.dt() / first.dt() - 1) < RATE_TOLERANCE
                && timeOf(packet) - segments.end() <= LONGEST_GAP;
    }

    private double timeOf(Packet packet) {
        return Seconds.between(first.start(), packet.start());
    }
}
