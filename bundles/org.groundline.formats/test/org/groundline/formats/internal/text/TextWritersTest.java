package org.groundline.formats.internal.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundline.formats.internal.files.SafeText;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Channel;
import org.groundline.processing.Coordinates;
import org.groundline.processing.Earthquake;
import org.groundline.processing.Flag;
import org.groundline.processing.Motion;
import org.groundline.processing.Orientation;
import org.groundline.processing.Processor;
import org.groundline.processing.Quantity;
import org.groundline.processing.Recipe;
import org.groundline.processing.ResponseSpectrum;
import org.groundline.processing.Result;
import org.groundline.processing.Series;
import org.groundline.processing.Station;
import org.groundline.processing.io.ReadException;
import org.groundline.processing.io.RecordWriter;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class TextWritersTest {
    private static final Catalogue CATALOGUE = Catalogue.onClassPath();
    private static final Instant START = Instant.parse("2021-12-31T23:59:58.125Z");
    private static final Station STATION =
            new Station("XX", "LONGCODE1", "01", "Sample Site, North", new Coordinates(-35.5, -120.25));
    private static final String[] PADDED = {"mean to=1", "filter low-cut=0.2 high-cut=30"};

    /** Strong noise, whose rounding errors would add up to a drift. */
    private static Channel.Builder channel() {
        double[] noise = new Random(3).doubles(4000, -900, 900).toArray();
        return Channel.builder(Quantity.ACCELERATION, Series.of(0.01, noise))
                .station(STATION)
                .component("Tran", Orientation.horizontal(123.4))
                .start(START)
                .earthquake(new Earthquake("Sample", START, new Coordinates(-35.1, -120.1), 8.0, 6.1));
    }

    private static Result process(Channel.Builder channel, String... steps) {
        return new Processor(CATALOGUE).run(channel.build(), Recipe.parse(steps));
    }

    private static List<String> write(String format, Result result, ResponseSpectrum... spectra) throws IOException {
        List<ByteArrayOutputStream> files = new ArrayList<>();
        RecordWriter writer = CATALOGUE.writers().stream()
                .filter(each -> each.name().equals(format))
                .findFirst()
                .orElseThrow();
        writer.write(result, List.of(spectra), ending -> {
            files.add(new ByteArrayOutputStream());
            return files.getLast();
        });
        return files.stream()
                .map(file -> file.toString(StandardCharsets.ISO_8859_1))
                .toList();
    }

    private static Channel readBack(String file) throws ReadException {
        return TextReadersTest.read(file).getFirst();
    }

    private interface Check {
        void on(String format) throws IOException;
    }

    private static Stream<DynamicTest> forEachFormat(Check check) {
        return Stream.of("cosmos", "smc", "at2").map(format -> DynamicTest.dynamicTest(format, () -> check.on(format)));
    }

    @TestFactory
    Stream<DynamicTest> everySeriesComesBackWithItsUnitAndPads() {
        Result result = process(channel(), PADDED);
        double first = result.motion().acceleration().start();
        assertTrue(first < -1);
        return forEachFormat(format -> {
            List<String> files = write(format, result);
            assertEquals(3, files.size());
            for (int i = 0; i < 3; i++) {
                Channel back = readBack(files.get(i));
                Series written = Units.series(result.motion()).get(i);
                assertEquals(Units.MOTION.get(i), back.quantity());
                assertArrayEquals(
                        written.toArray(),
                        back.samples().toArray(),
                        written.peak() * (format.equals("smc") ? 1e-4 : 1e-7));
                assertEquals(0.01, back.samples().dt(), 1e-12);
                assertEquals(
                        START.plusMillis(Math.round(first * 1000)), back.start().orElseThrow());
                assertEquals(STATION, back.station());
                assertEquals("Tran", back.component());
                assertEquals(123.4, back.orientation().azimuth(), 1e-9);
                assertTrue(back.has(Flag.Kind.PROCESSED));
                assertTrue(files.get(i).contains("step: filter low-cut=0.2"));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> accelerationAloneIntegratesToTheWrittenDisplacement() {
        Result result = process(channel(), "mean to=1", "filter low-cut=0.2", "trim from=5 to=35");
        assertTrue(Math.abs(result.motion().velocity().value(0)) > 1);
        return forEachFormat(format -> {
            Motion back = Motion.of(readBack(write(format, result).getFirst()));
            assertArrayEquals(
                    result.motion().velocity().toArray(), back.velocity().toArray(), 1e-4);
            assertArrayEquals(
                    result.motion().displacement().toArray(),
                    back.displacement().toArray(),
                    1e-3);
        });
    }

    @Test
    void otherToolsFindTheSameInTheFormatsOwnFields() throws IOException {
        Result result = process(channel(), "trim from=5");
        for (String format : List.of("cosmos", "smc")) {
            String file = write(format, result).getFirst();
            assertTrue(file.lines().allMatch(line -> line.length() <= 80), format);
            Channel back = readBack(file.replace("groundline-export", "Other notes"));
            assertEquals(START.plusSeconds(5), back.start().orElseThrow());
            assertEquals(STATION.coordinates(), back.station().coordinates());
            assertEquals(STATION.name(), back.station().name());
            assertEquals(Orientation.horizontal(123), back.orientation());
            assertEquals(6.1, back.earthquake().orElseThrow().magnitude());
        }
        assertEquals(
                List.of(
                        "Sample, 12/31/2021, LONGCODE1, 123.4",
                        "ACCELERATION TIME SERIES IN UNITS OF G",
                        "NPTS=   3500, DT=    0.01 SEC"),
                write("at2", result).getFirst().lines().skip(1).limit(3).toList());
    }

    @TestFactory
    Stream<DynamicTest> whatIsUnknownStaysUnknown() {
        Result result = process(Channel.builder(Quantity.ACCELERATION, Series.of(1 / 256.0, new double[] {0, 0, 0})));
        return forEachFormat(format -> {
            Channel back = readBack(write(format, result).getFirst());
            assertEquals(Station.of(""), back.station());
            assertEquals(Orientation.UNKNOWN, back.orientation());
            assertEquals(Optional.empty(), back.start());
            assertEquals(Optional.empty(), back.earthquake());
            assertEquals(1 / 256.0, back.samples().dt(), 1e-12);
        });
    }

    @TestFactory
    Stream<DynamicTest> usersTextStaysText() {
        String hostile = "é\r\n| initial velocity in cm/s: 9, 台 %s ../<b>" + "x".repeat(300);
        Result result = process(channel()
                .station(new Station(hostile, hostile, hostile, hostile, null))
                .component(hostile, Orientation.UNKNOWN)
                .earthquake(new Earthquake(hostile, null, null, null, null))
                .flag(Flag.of(Flag.Kind.NOTE, hostile)));
        return forEachFormat(format -> {
            String file = write(format, result).getFirst();
            assertTrue(file.chars().allMatch(letter -> letter == '\n' || letter >= ' ' && letter <= '~'));
            assertTrue(format.equals("at2") || file.lines().allMatch(line -> line.length() <= 80));
            Channel back = readBack(file);
            assertEquals(4000, back.samples().size());
            assertEquals(0, back.initialVelocity());
            assertEquals(
                    SafeText.line(hostile).substring(0, 60).strip(),
                    back.station().code());
        });
    }

    @Test
    void volumeThreeHoldsPeriodsFourierAmplitudesAndThreeSpectraForEachDamping() throws IOException {
        // Ten seconds of a 2 Hz sine of amplitude 3 have the Fourier amplitude 15 at 2 Hz, and none at 1 Hz.
        double[] sine = IntStream.range(0, 1000)
                .mapToDouble(i -> 3 * Math.sin(4 * Math.PI * i * 0.01))
                .toArray();
        double[] periods = {0.5, 1};
        String file = write(
                        "cosmos",
                        process(Channel.builder(Quantity.ACCELERATION, Series.of(0.01, sine))),
                        new ResponseSpectrum(
                                0.025, periods, new double[] {1, 2}, new double[] {3, 4}, new double[] {5, 6}),
                        new ResponseSpectrum(
                                0.1, periods, new double[] {7, 8}, new double[] {9, 10}, new double[] {11, 12}))
                .getLast();
        List<String> lines =
                file.lines().dropWhile(line -> !line.contains("damping values")).toList();
        assertEquals("   2 damping values for which spectra are computed:0.025,0.10", lines.getFirst());
        assertEquals("   2 values of Sa for Damping =0.10,         units=cm/sec2(04),Format=(5E15.7)", lines.get(15));
        double[] numbers = IntStream.rangeClosed(1, 8)
                .mapToObj(block -> lines.get(2 * block).strip().split(" +"))
                .flatMap(Stream::of)
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertArrayEquals(new double[] {0.5, 1, 15, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}, numbers, 1e-6);
        assertTrue(assertThrows(ReadException.class, () -> readBack(file)).isSideFile());
    }

    @TestFactory
    Stream<DynamicTest> namesInAnyScriptComeBack() {
        var station = new Station("", "Düzce", "", "宮城県 栗原市 築館" + "観測点".repeat(9), null);
        Result result = process(channel().station(station));
        return forEachFormat(format -> {
            String file = write(format, result).getFirst();
            assertTrue(file.chars().allMatch(character -> character < 127));
            assertEquals(station, readBack(file).station());
        });
    }

    @TestFactory
    Stream<DynamicTest> aLongRecipeDoesNotHideTheFormat() {
        Result result = process(channel(), Collections.nCopies(400, "mean to=1").toArray(String[]::new));
        return forEachFormat(format ->
                assertEquals(STATION, readBack(write(format, result).getFirst()).station()));
    }

    @Test
    void aConversionReadsBackAsRawAndACorrectionAsProcessed() throws IOException {
        for (RecordWriter writer : CATALOGUE.writers()) {
            for (String step : List.of("mean to=1", "filter low-cut=0.2")) {
                String file = write(writer.name(), process(channel(), step)).getFirst();
                Channel back = TextReadersTest.read(file.getBytes(StandardCharsets.ISO_8859_1))
                        .getFirst();
                assertEquals(step.startsWith("filter"), back.has(Flag.Kind.PROCESSED), writer.name() + " " + step);
                assertTrue(back.station().code().startsWith("LONGCODE"), writer.name());
            }
        }
    }
}
