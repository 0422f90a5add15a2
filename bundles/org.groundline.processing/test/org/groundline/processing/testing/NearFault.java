package org.groundline.processing.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.groundline.processing.Channel;
import org.groundline.processing.Orientation;
import org.groundline.processing.Quantity;
import org.groundline.processing.Series;
import org.groundline.processing.Station;
import org.groundline.processing.StationRecord;
import org.groundline.processing.Unit;
import org.groundline.testing.SharedData;

/** The real near-fault records, read without the formats bundle. A test that asks for one is skipped where it is absent. */
public final class NearFault {
    /** Every station. */
    public static final List<String> STATIONS = List.of(
            "TCU049", "TCU051", "TCU052", "TCU053", "TCU068", "TCU129", "HWA011", "PB01", "PB04", "PB06", "PB08",
            "PB11", "CO03", "THZ", "CCC", "CLC", "TOW2");

    private static final List<String> LETTERS = List.of("E", "N", "U");
    private static final List<Orientation> DIRECTIONS = List.of(Orientation.EAST, Orientation.NORTH, Orientation.UP);
    private static final double ILLAPEL_COUNTS_PER_CM_S2 = 4279.91;
    private static final int SAC_HEADER_BYTES = 632;
    private static final Map<String, StationRecord> READ = new ConcurrentHashMap<>();

    private NearFault() {}

    /** A station's whole record in cm/s², as channels E, N and U. TCU129 is 160 s long; the papers use 90 s. */
    public static StationRecord record(String station) {
        return READ.computeIfAbsent(
                station,
                code -> new StationRecord(IntStream.range(0, 3)
                        .mapToObj(index -> Channel.builder(Quantity.ACCELERATION, samples(code, index))
                                .station(Station.of(code))
                                .component(LETTERS.get(index), DIRECTIONS.get(index))
                                .build())
                        .toList()));
    }

    /** One channel, as in {@code channel("TCU068", "N")}. */
    public static Channel channel(String station, String letter) {
        return record(station).channels().get(LETTERS.indexOf(letter));
    }

    private static Series samples(String station, int index) {
        char letter = "ENZ".charAt(index);
        return switch (station) {
            case "TCU129" -> cosmos("chichi1999/CWB.TCU129." + letter);
            case "HWA011" -> column("hualien2018/20180206_HWA011.txt", 3 - index, 0.005, 1);
            case "CO03" -> sac("illapel2015/C1.CO03.HN" + letter + ".sac");
            case "THZ" -> geonet("kaikoura2016/20161113_110313_THZ_20.V1A", index);
            case "CLC" -> csmip("ridgecrest2019/CICLC.v1", index);
            case "CCC", "TOW2" -> csmip("ridgecrest2019/CI" + station + ".RAW", index);
            default ->
                station.startsWith("PB")
                        ? column("iquique2014/" + station + ".dat", index, 0.01, 100)
                        : column("chichi1999/" + station + ".txt", 3 - index, 0.005, 1);
        };
    }

    private static Series column(String file, int column, double dt, double scale) {
        return Series.of(
                dt,
                text(file)
                        .lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .mapToDouble(line -> scale * Double.parseDouble(word(line, column)))
                        .toArray());
    }

    private static String word(String line, int index) {
        var words = new StringTokenizer(line);
        for (int skipped = 0; skipped < index; skipped++) {
            words.nextToken();
        }
        return words.nextToken();
    }

    private static Series cosmos(String file) {
        return fields(
                text(file)
                        .split("acceleration pts.*\\R")[1]
                        .lines()
                        .limit(32_000)
                        .toList(),
                14,
                0.005,
                1);
    }

    private static Series csmip(String file, int index) {
        String data = text(file).split("Accelerogram points at.*\\R")[index + 1];
        return fields(data.lines().takeWhile(line -> !line.startsWith("/&")).toList(), 9, 0.01, Unit.G);
    }

    private static Series geonet(String file, int index) {
        String channel = text(file).split("Uncorrected accelerogram")[index + 1];
        return fields(channel.lines().skip(26).toList(), 8, 0.005, 0.1);
    }

    private static Series fields(List<String> lines, int width, double dt, double scale) {
        List<Double> values = new ArrayList<>();
        for (String line : lines) {
            int length = line.stripTrailing().length();
            for (int start = 0; start < length; start += width) {
                values.add(scale * Double.parseDouble(line.substring(start, Math.min(length, start + width))));
            }
        }
        return Series.of(dt, values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static Series sac(String file) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        double[] values = new double[(buffer.limit() - SAC_HEADER_BYTES) / Float.BYTES];
        Arrays.setAll(values, i -> buffer.getFloat(SAC_HEADER_BYTES + Float.BYTES * i) / ILLAPEL_COUNTS_PER_CM_S2);
        return Series.of(0.01, values);
    }

    private static String text(String file) {
        return new String(bytes(file), StandardCharsets.ISO_8859_1);
    }

    private static byte[] bytes(String file) {
        try {
            return Files.readAllBytes(SharedData.path("near-fault/" + file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
