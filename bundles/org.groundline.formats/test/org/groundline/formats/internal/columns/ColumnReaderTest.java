package org.groundline.formats.internal.columns;

import static org.groundline.formats.internal.input.BinarySamples.START;
import static org.groundline.formats.internal.input.Reading.assertNoted;
import static org.groundline.formats.internal.input.Reading.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundline.formats.internal.input.MemoryInput;
import org.groundline.formats.internal.input.Reading;
import org.groundline.formats.internal.input.TextDecoding;
import org.groundline.formats.internal.load.LoadResult;
import org.groundline.processing.Channel;
import org.groundline.processing.Flag;
import org.groundline.processing.Orientation;
import org.groundline.processing.Progress;
import org.groundline.processing.Quantity;
import org.groundline.processing.io.ReadException;
import org.groundline.processing.io.ReadOptions;
import org.groundline.testing.SharedData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ColumnReaderTest {
    private static final String TABLE =
            "Time (s),East (cm/s²),North (g)\n0.00,1.5,-0.25\n0.01,-1234.5,0.5\n0.02,0.75,0.125\n";

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static List<Channel> read(String text, ReadOptions options) throws ReadException {
        return Reading.LOADER.read(MemoryInput.of("folder/PB01.dat", text), options);
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String timed(int count, IntFunction<Double> time) {
        return "t,a_gal\n" + rows(count, i -> time.apply(i) + "," + 2 * time.apply(i));
    }

    @TestFactory
    Stream<DynamicTest> oneTableAsPeopleSaveIt() {
        String semicolons = TABLE.replace(',', ';').replace('.', ',');
        Map<String, byte[]> forms = new TreeMap<>();
        forms.put("byte-order mark", bytes("\uFEFF" + TABLE.replace("\n", "\r\n")));
        forms.put("carriage returns", bytes(TABLE.replace('\n', '\r').strip()));
        forms.put("UTF-16", TABLE.replace(',', '\t').getBytes(StandardCharsets.UTF_16));
        forms.put("UTF-16 without a mark", TABLE.getBytes(StandardCharsets.UTF_16LE));
        forms.put("code page", ("Estación Ñuñoa\n" + TABLE).getBytes(TextDecoding.WESTERN));
        forms.put("decimal commas", bytes("sep=;\n" + semicolons));
        forms.put("decimal commas between blanks", bytes(semicolons.replace(";", "   ")));
        forms.put(
                "quoted decimal commas",
                bytes(semicolons.replaceAll("[^;\n]+", "\"$0\"").replace(';', ',')));
        forms.put("thousands", bytes(semicolons.replace("1234", "1.234")));
        forms.put("single blanks", bytes("# " + TABLE.replace(',', ' ')));
        forms.put("bars", bytes(TABLE.replace(",", " | ")));
        forms.put("titles and empty rows", bytes("Record 7,,\n2024,,\n,,\n" + TABLE.replace("\n", "\n,,\n\n")));
        forms.put("empty columns", bytes(TABLE.replaceAll(".+", ",$0,")));
        forms.put("units in a row", bytes(TABLE.replaceFirst(".*", "Time,East,North\n[s],[gal],[g]")));
        forms.put("units in names", bytes(TABLE.replaceFirst(".*", "time/s,acc_East_cm_s2,North g")));
        forms.put("milliseconds", bytes(TABLE.replace("(s)", "[ms]").replaceAll("0\\.0(\\d),", "$10,")));
        forms.put(
                "minus signs and wide brackets",
                bytes(TABLE.replace('-', '−').replace('(', '（').replace(')', '）')));
        forms.put(
                "remarks",
                bytes(TABLE.replaceAll("(?<=\\d)\n", ",\"fine, so far\"\n").replaceFirst("\n", ",Note\n")));
        forms.put("clock times", bytes(TABLE.replaceAll("0(\\.0\\d),", "2020-03-04 10:00:00$1,")));
        forms.put("a footer", bytes(TABLE + "-----\nEnd of data\n"));
        return forms.entrySet().stream()
                .map(form -> DynamicTest.dynamicTest(form.getKey(), () -> {
                    List<Channel> channels = Reading.all(form.getValue());
                    assertEquals(
                            List.of(Orientation.EAST, Orientation.NORTH),
                            channels.stream().map(Channel::orientation).toList());
                    assertEquals(Quantity.ACCELERATION, channels.get(0).quantity());
                    assertEquals(0.01, channels.get(0).samples().dt());
                    assertArrayEquals(
                            new double[] {1.5, -1234.5, 0.75},
                            channels.get(0).samples().toArray());
                    assertEquals(490.3325, channels.get(1).samples().value(1), 1e-9);
                }));
    }

    @Test
    void bareColumnsNeedAStepAndAUnit() throws ReadException {
        String bare = "  -0.1\t 0.2\t 0.3\n-1.23456E+02-2.34567E+02 0.1\n  -0.2\t 0.1\t 0.4\n";
        assertTrue(assertThrows(ReadException.class, () -> read(bare, ReadOptions.NONE))
                .needsTimeStep());
        Channel unknown = read(bare, ReadOptions.NONE.withDt(0.01)).getFirst();
        assertEquals(Quantity.COUNTS, unknown.quantity());
        assertNoted(unknown, "--unit");
        List<Channel> channels = read(bare, Reading.unit("m/s2").withDt(0.01));
        assertEquals(
                List.of("PB01 col1", "PB01 col2", "PB01 col3"),
                channels.stream().map(Channel::label).toList());
        assertEquals(-23456.7, channels.get(1).samples().value(1), 1e-9);
    }

    @Test
    void iquiqueReadsWithAStepAndAUnit() {
        LoadResult loaded = Reading.LOADER.load(
                List.of(SharedData.path("near-fault/iquique2014")),
                Reading.unit("m/s2").withDt(0.01),
                Progress.NONE);
        assertEquals(
                List.of(3, 3, 3, 3, 3),
                loaded.records().stream()
                        .map(record -> record.accelerations().size())
                        .toList());
        assertEquals(-10.8765, loaded.channels().getFirst().samples().value(0), 1e-9);
    }

    @Test
    void titlesMayStateUnitStepAndStation() throws ReadException {
        for (String step : List.of("DT= .0100 SEC", "Sampling rate: 100 Hz", "time step (ms);10")) {
            Channel channel = Reading.only(
                    bytes("Station: ABC\nPGA (m/s2): 3\nAcceleration in units of g\n" + step + "\n0.5\n-0.25\n"));
            assertEquals(0.01, channel.samples().dt(), step);
            assertEquals(490.3325, channel.samples().value(0), 1e-9);
            assertEquals("ABC", channel.station().code());
        }
    }

    @Test
    void aUnitThatIsNotKnownIsNotGuessed() throws ReadException {
        Channel channel = Reading.only(bytes("units: g\nt,a (0.001 g)\n0,1\n0.1,2\n"));
        assertEquals(Quantity.COUNTS, channel.quantity());
        assertNoted(channel, "0.001 g");
    }

    @Test
    void velocityIsNotGivenTheUnitOfAcceleration() throws ReadException {
        List<Channel> channels = read("time,acc,vel\n0,1,5\n0.1,2,4\n", Reading.unit("g"));
        assertEquals(1, channels.size());
        assertNoted(channels.getFirst(), "\"vel\" was left out");
    }

    @Test
    void theQuantitiesOfAComponentShareItsIndex() throws ReadException {
        List<Channel> channels = read("t,N acc (g),N vel (cm/s),E acc (g)\n0,1,5,1\n0.1,2,4,0\n", ReadOptions.NONE);
        assertEquals(
                List.of(0, 0, 1),
                channels.stream().map(channel -> channel.source().index()).toList());
        assertEquals(Quantity.VELOCITY, channels.get(1).quantity());
    }

    @Test
    void theTransverseComponentIsNotTime() throws ReadException {
        assertEquals(
                3,
                read("t,r,acc_T\n2,1,1\n1,2,-1\n3,1,0\n", ReadOptions.NONE.withDt(0.01))
                        .size());
    }

    @Test
    void rowNumbersAreNotSeconds() throws ReadException {
        String numbered = rows(30, i -> (i + 1) + "," + (i * 7 % 5 + 1));
        assertTrue(assertThrows(ReadException.class, () -> read(numbered, ReadOptions.NONE))
                .needsTimeStep());
        assertEquals(
                3,
                read(numbered, ReadOptions.NONE.withDt(0.02))
                        .getFirst()
                        .samples()
                        .value(1));
    }

    @Test
    void aLoneCommaIsSettledOrRefused() throws ReadException {
        assertEquals(
                12.05,
                read("12,05\n3,5\n7,1\n", ReadOptions.NONE.withDt(1))
                        .getFirst()
                        .samples()
                        .value(0));
        assertEquals(
                2, read("x,y\n12,5\n3,5\n7,1\n", ReadOptions.NONE.withDt(1)).size());
        assertRefused(bytes("12,5\n3,5\n7,1\n"), "line 1", "decimal mark");
    }

    @Test
    void roundedTimesAreEven() throws ReadException {
        Channel channel = Reading.only(bytes(timed(3000, i -> Math.round(i / 0.128) / 1e3)));
        assertEquals(1 / 128.0, channel.samples().dt());
        assertFalse(channel.has(Flag.Kind.RESAMPLED));
    }

    @Test
    void datesAndSecondsSince1970GiveTheStart() throws ReadException {
        Channel dated = Reading.only(bytes("2021-03-04T08:06:07+03:00 1\n2021-03-04T08:06:07.02+03:00 2\n"));
        Channel counted =
                Reading.only(bytes(rows(50, i -> "1614834367." + (100 + 2 * i + "").substring(1) + " " + i % 3)));
        for (Channel channel : List.of(dated, counted)) {
            assertEquals(Optional.of(START), channel.start());
            assertEquals(0.02, channel.samples().dt());
        }
    }

    @Test
    void unevenTimesAreResampledWithAWarning() throws ReadException {
        Channel channel = Reading.only(bytes(timed(200, i -> i * 0.01 + i % 3 * 0.003)));
        assertTrue(channel.has(Flag.Kind.RESAMPLED));
        assertEquals(200, channel.storedCount());
        assertTrue(Reading.only(bytes(timed(200, i -> i * 0.01 + i % 3 * 0.00031)))
                .has(Flag.Kind.RESAMPLED));
        assertEquals(2 * channel.samples().time(77), channel.samples().value(77), 1e-9);
    }

    @Test
    void missingRowsAndEmptyCellsAreGaps() throws ReadException {
        Channel channel = Reading.only(bytes(
                timed(300, i -> (i < 100 ? i : i + 100) / 100.0).replace("\n3.0,6.0", "\n3.0,")));
        assertEquals(400, channel.samples().size());
        assertEquals(299, channel.storedCount());
        assertEquals(
                List.of("there is a gap between 0.99 and 2 s", "there is a gap between 2.99 and 3.01 s"),
                Reading.flags(channel, Flag.Kind.GAP).stream()
                        .map(Flag::message)
                        .toList());
        assertFalse(channel.has(Flag.Kind.RESAMPLED));
    }

    @Test
    void aSeriesWrappedOverLinesIsOneChannel() throws ReadException {
        String wrapped = IntStream.range(0, 503)
                .mapToObj(i -> Math.sin(i / 5.0) + (i % 5 == 4 ? "\n" : " "))
                .collect(Collectors.joining());
        Channel channel = Reading.only(MemoryInput.of("data", wrapped), ReadOptions.NONE.withDt(0.01));
        assertEquals(503, channel.samples().size());
        assertEquals(Math.sin(502 / 5.0), channel.samples().value(502));
    }

    @Test
    void damageGivesChannelsOrACauseAndNeverACrash() {
        List<String> seeds = List.of(
                TABLE + "0.03,1,1\n",
                "dt" + " ".repeat(5000) + "\nDT = 0,01\n1,5;2\n3;4,25\n-1;2\n",
                "t,x,note\n10:00:00,1,a\n10:00:01,2,b\n10:00:03,2,b\n",
                timed(30, i -> i * i / 8.0));
        List<String> pieces =
                List.of(",", ";", "\n", " ", "\t", "\"", "-", ".", "#", "(", ")", "e9", "0", "1e308", ":", "−", "");
        var random = new Random(8);
        int read = 0;
        for (int round = 0; round < Integer.getInteger("groundline.mutations", 250) * 3; round++) {
            var text = new StringBuilder(seeds.get(round % seeds.size()));
            for (int change = random.nextInt(4); change >= 0; change--) {
                int at = text.length() - 1 - random.nextInt(Math.min(text.length(), 400));
                text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
            }
            try {
                read += new ColumnReader()
                        .read(MemoryInput.of("data", text.toString()), ReadOptions.NONE)
                        .size();
            } catch (ReadException refusal) {
                assertTrue(refusal.getMessage().matches("\\P{Cc}{10,300}"), refusal.getMessage());
            } catch (RuntimeException crash) {
                throw new AssertionError(text.toString(), crash);
            }
        }
        assertTrue(read > 0);
    }

    @Test
    void damageIsNamedWithItsLine() {
        String longer = TABLE + "0.03,1,1\n0.04,1,2\n";
        assertRefused(bytes(longer.replace("1.5", "n/a")), "line 2", "n/a");
        assertRefused(bytes(longer.replace("0.00", "oops")), "line 2", "oops");
        assertRefused(bytes(longer.replace("0.75", "NaN")), "line 4", "NaN");
        assertRefused(bytes(longer + "0.05,1"), "line 7", "3 columns");
        assertRefused(bytes(longer.replace("0.03", "0.001")), "line 5", "time runs back");
        assertRefused(bytes("Period (s),PSA (g)\n0.1,1\n0.2,2\n"), "spectra");
        assertRefused(bytes("t,a\n0,1\n0.01,2\n0.02,2\n1000000,3\n"), "too long");
    }
}
