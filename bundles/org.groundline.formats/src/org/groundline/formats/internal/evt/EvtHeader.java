package org.groundline.formats.internal.evt;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.groundline.formats.internal.input.Bytes;
import org.groundline.formats.internal.input.Segments;
import org.groundline.formats.internal.station.SeedId;
import org.groundline.processing.Channel;
import org.groundline.processing.Coordinates;
import org.groundline.processing.Flag;
import org.groundline.processing.Quantity;
import org.groundline.processing.Series;
import org.groundline.processing.Station;
import org.groundline.processing.Unit;
import org.groundline.processing.io.ReadException;

/** The header of an EVT file. Offsets are those of the 12-channel layout. */
final class EvtHeader {
    private static final int BYTES_FOR_12 = 2040;
    private static final int BYTES_FOR_18 = 2736;
    private static final int PEAK_BYTES = 36;
    private static final int SETTINGS_BYTES = 76;
    private static final int FRAMES_AT = 0x234;
    private static final int CHANNELS_AT = 0x24E;
    private static final int STATION_AT = 0x250;
    private static final int LATITUDE_AT = 0x278;
    private static final int SETTINGS_AT = 0x2C8;
    private static final double FULL_SCALE_COUNTS = 1 << 23;

    private final ByteBuffer bytes;
    private final int shift;
    private final int channels;
    private final int room;

    EvtHeader(ByteBuffer bytes) throws ReadException {
        if (bytes.limit() != BYTES_FOR_12 && bytes.limit() != BYTES_FOR_18) {
            throw new ReadException("an EVT header of " + bytes.limit() + " bytes is of no known recorder");
        }
        this.bytes = bytes;
        this.room = bytes.limit() == BYTES_FOR_12 ? 12 : 18;
        this.shift = (room - 12) * PEAK_BYTES;
        this.channels = bytes.getChar(CHANNELS_AT + shift);
        if (channels < 1 || channels > room) {
            throw new ReadException("the header declares " + channels + " channels, and has room for " + room);
        }
    }

    int channels() {
        return channels;
    }

    long frames() {
        return Integer.toUnsignedLong(bytes.getInt(FRAMES_AT + shift));
    }

    /** A channel by its place in the frames, whose bit map says which of the recorder's inputs were recorded. */
    Channel.Builder describe(int channel, int recorded, Segments counts) throws ReadException {
        int[] slots = IntStream.range(0, room)
                .filter(slot -> (recorded >> slot & 1) == 1)
                .toArray();
        int settings = SETTINGS_AT + shift + SETTINGS_BYTES * (slots.length == channels ? slots[channel] : channel);
        String name = Bytes.text(bytes, settings, 5);
        double fullScaleVolts = bytes.getFloat(settings + 32);
        double voltsPerG = bytes.getFloat(settings + 36);
        double factor = fullScaleVolts / FULL_SCALE_COUNTS / voltsPerG * Unit.G;
        Channel.Builder builder = counts.join(Quantity.COUNTS, channels);
        if (Double.isFinite(factor) && factor != 0) {
            Series samples = builder.build().samples().map(count -> count * factor);
            builder.samples(Quantity.ACCELERATION, samples).stored((int) counts.stored(), samples.peak());
        } else {
            builder.flag(Flag.of(Flag.Kind.NOTE, "the header states no sensitivity for this channel"));
        }
        var place = new Coordinates(bytes.getFloat(LATITUDE_AT + shift), bytes.getFloat(LATITUDE_AT + shift + 4));
        boolean located =
                Math.abs(place.latitude()) <= 90 && Math.abs(place.longitude()) <= 180 && place.latitude() != 0;
        return builder.station(
                        new Station("", Bytes.text(bytes, STATION_AT + shift, 5), "", "", located ? place : null))
                .component(name, new SeedId("", "", "", name.length() == 3 ? name : "").orientation());
    }
}
