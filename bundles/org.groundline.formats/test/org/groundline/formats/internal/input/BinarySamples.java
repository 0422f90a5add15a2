package org.groundline.formats.internal.input;

import edu.iris.dmc.seedcodec.Steim1;
import edu.iris.dmc.seedcodec.Steim2;
import edu.iris.dmc.seedcodec.SteimException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.CRC32C;

/** Files of the binary formats, laid out by their specifications. All hold {@link #COUNTS} of XX.SAMP, 0.01 s apart. */
public final class BinarySamples {
    public static final int[] COUNTS = new Random(5).ints(40, -30_000, 30_000).toArray();
    public static final Instant START = Instant.parse("2021-03-04T05:06:07Z");
    public static final int RECORD_BYTES = 512;

    private static final int DAY_OF_YEAR = 63;

    private BinarySamples() {}

    /** A file of each layout that Groundline reads but does not write. */
    public static Map<String, byte[]> all() {
        return new TreeMap<>(Map.of(
                "little-endian SAC", sac(ByteOrder.LITTLE_ENDIAN).array(),
                "alphanumeric SAC", alphanumericSac().getBytes(StandardCharsets.US_ASCII),
                "Steim1", join(mseed2("HNE", 0, 10), mseed2("HNE", 0.4, 10), mseed2("HNN", 0, 10)),
                "Steim2 with a gap", join(mseed2("HNE", 0, 11), mseed2("HNE", 1.4, 11)),
                "miniSEED 3", mseed3(11, 100),
                "EVT", evt(0b111, 4)));
    }

    public static double[] values(double factor) {
        return Arrays.stream(COUNTS).mapToDouble(count -> count * factor).toArray();
    }

    public static byte[] join(byte[]... parts) {
        var all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    /** Channel HNE, with every other field null. */
    public static ByteBuffer sac(ByteOrder order) {
        ByteBuffer file = ByteBuffer.allocate(632 + 4 * COUNTS.length).order(order);
        for (int word = 0; word < 110; word++) {
            file.putInt(word < 70 ? Float.floatToIntBits(-12345) : -12345);
        }
        file.put(ascii("SAMP    " + "-12345  ".repeat(19) + "HNE\0junkXX      " + "-12345  ".repeat(2)));
        Arrays.stream(COUNTS).forEach(file::putFloat);
        file.position(280)
                .putInt(2021)
                .putInt(DAY_OF_YEAR)
                .putInt(5)
                .putInt(6)
                .putInt(7)
                .putInt(0)
                .putInt(6);
        return file.putFloat(0, 0.01f)
                .putFloat(20, 0)
                .putInt(316, COUNTS.length)
                .putInt(340, 1)
                .putInt(420, 1);
    }

    public static String alphanumericSac() {
        ByteBuffer binary = sac(ByteOrder.BIG_ENDIAN);
        var text = new StringBuilder();
        for (int word = 0; word < 110; word++) {
            text.append(
                    word < 70
                            ? String.format(Locale.ROOT, "%15.7g", binary.getFloat(4 * word))
                            : String.format(Locale.ROOT, "%10d", binary.getInt(4 * word)));
            text.append(word % 5 == 4 ? "\n" : "");
        }
        text.append("SAMP    -12345\n").append("-12345  -12345  -12345\n".repeat(5));
        text.append("-12345  -12345  HNE\nXX      -12345  -12345\n");
        for (int i = 0; i < COUNTS.length; i++) {
            text.append(String.format(Locale.ROOT, "%15.7g", (double) COUNTS[i]))
                    .append(i % 5 == 4 ? "\n" : "");
        }
        return text.toString();
    }

    /** One big-endian record that begins some seconds after the start, within the same minute. */
    public static byte[] mseed2(String channel, double after, int encoding) {
        return mseed2(channel, after, encoding, ByteOrder.BIG_ENDIAN).array();
    }

    /** Blockette 1000 is at byte 48, and 1001 at 56. */
    public static ByteBuffer mseed2(String channel, double after, int encoding, ByteOrder order) {
        int ticks = (int) Math.round((7 + after) * 1e4);
        ByteBuffer record = ByteBuffer.allocate(RECORD_BYTES).order(order);
        record.put(ascii("000001D SAMP   " + channel + "XX"))
                .putShort((short) 2021)
                .putShort((short) DAY_OF_YEAR);
        record.put(new byte[] {5, 6, (byte) (ticks / 10_000), 0}).putShort((short) (ticks % 10_000));
        record.putShort((short) COUNTS.length).putShort((short) 100).putShort((short) 1);
        record.put(new byte[] {0, 0, 0, 2}).putInt(0).putShort((short) 64).putShort((short) 48);
        record.putShort((short) 1000).putShort((short) 56);
        record.put(new byte[] {(byte) encoding, (byte) (order == ByteOrder.BIG_ENDIAN ? 1 : 0), 9, 0});
        return record.putShort((short) 1001).position(64).put(payload(encoding, order));
    }

    /** A negative rate is a period. */
    public static byte[] mseed3(int encoding, double rate) {
        byte[] id = ascii("FDSN:XX_SAMP__H_N_E");
        byte[] extra = ascii("{\"FDSN\":{}}");
        byte[] data = payload(encoding, ByteOrder.LITTLE_ENDIAN);
        ByteBuffer record =
                ByteBuffer.allocate(40 + id.length + extra.length + data.length).order(ByteOrder.LITTLE_ENDIAN);
        record.put(new byte[] {'M', 'S', 3, 0}).putInt(0).putShort((short) 2021).putShort((short) DAY_OF_YEAR);
        record.put(new byte[] {5, 6, 7, (byte) encoding})
                .putDouble(rate)
                .putInt(COUNTS.length)
                .putInt(0);
        record.put((byte) 1)
                .put((byte) id.length)
                .putShort((short) extra.length)
                .putInt(data.length);
        var checksum = new CRC32C();
        checksum.update(record.put(id).put(extra).put(data).array());
        return record.putInt(28, (int) checksum.getValue()).array();
    }

    /** Three channels from the inputs in a bit map. Input k has 2.5 V full scale at k + 1 V/g; channel c adds c counts. */
    public static byte[] evt(int recorded, int declaredFrames) {
        ByteBuffer header = ByteBuffer.allocate(2040).put(ascii("KMI"));
        header.putInt(0x234, declaredFrames).putShort(0x24E, (short) 3).put(0x250, ascii("SAMP"));
        for (int input = 0; input < 12; input++) {
            header.putFloat(0x2C8 + 76 * input + 32, 2.5f).putFloat(0x2C8 + 76 * input + 36, input + 1);
        }
        byte[] file = evtBlock(1, header.array(), new byte[0]);
        for (int frame = 0; frame < COUNTS.length / 10; frame++) {
            ByteBuffer head = ByteBuffer.allocate(32).putInt(6, (int) (START.getEpochSecond() - 315_532_800));
            head.putShort(10, (short) recorded)
                    .putShort(12, (short) 100)
                    .put(14, (byte) 0x80)
                    .putShort(16, (short) (100 * frame));
            ByteBuffer data = ByteBuffer.allocate(90);
            for (int i = 0; i < 30; i++) {
                int count = COUNTS[10 * frame + i / 3] + i % 3;
                data.put((byte) (count >> 16)).putShort((short) count);
            }
            file = join(file, evtBlock(2, head.array(), data.array()));
        }
        return file;
    }

    /** An epoch of XX.SAMP for {@link #stationXml}, which points 10 degrees east of north. */
    public static String epoch(String channel, String dates, double sensitivity, String unit) {
        return "<Channel code='" + channel + "' locationCode='' " + dates + "><Latitude>12.5</Latitude>"
                + "<Longitude>-45</Longitude><Azimuth>10</Azimuth><Dip>0</Dip><Response><InstrumentSensitivity><Value>"
                + sensitivity + "</Value><Frequency>2</Frequency><InputUnits><Name>" + unit
                + "</Name></InputUnits></InstrumentSensitivity></Response></Channel>";
    }

    public static String stationXml(String... epochs) {
        return "<?xml version='1.0'?><FDSNStationXML xmlns='http://www.fdsn.org/xml/station/1'><Network code='XX'>"
                + "<Station code='SAMP'><Site><Name>Sample site</Name></Site>" + String.join("", epochs)
                + "</Station></Network></FDSNStationXML>";
    }

    private static byte[] evtBlock(int type, byte[] structure, byte[] data) {
        byte[] body = join(structure, data);
        int sum = 0;
        for (byte part : body) {
            sum += part & 0xFF;
        }
        ByteBuffer tag = ByteBuffer.allocate(16).put(new byte[] {'K', 1, 1, 20}).putInt(type);
        tag.putShort((short) structure.length).putShort((short) data.length).putShort(14, (short) sum);
        return join(tag.array(), body);
    }

    private static byte[] payload(int encoding, ByteOrder order) {
        try {
            if (encoding >= 10) {
                return (encoding == 10 ? Steim1.encode(COUNTS, 7) : Steim2.encode(COUNTS, 7)).getEncodedData();
            }
        } catch (SteimException | IOException failure) {
            throw new AssertionError(failure);
        }
        ByteBuffer data = ByteBuffer.allocate(8 * COUNTS.length).order(order);
        for (int count : COUNTS) {
            switch (encoding) {
                case 1 -> data.putShort((short) count);
                case 3 -> data.putInt(count);
                case 4 -> data.putFloat(count);
                default -> data.putDouble(count);
            }
        }
        return data.array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
