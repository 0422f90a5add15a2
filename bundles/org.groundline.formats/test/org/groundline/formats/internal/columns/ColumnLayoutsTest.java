package org.groundline.formats.internal.columns;

import static org.groundline.formats.internal.input.Reading.assertNoted;
import static org.groundline.formats.internal.input.Reading.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundline.formats.internal.input.MemoryInput;
import org.groundline.formats.internal.input.Reading;
import org.groundline.processing.Channel;
import org.groundline.processing.Flag;
import org.groundline.processing.Quantity;
import org.groundline.processing.io.ReadException;
import org.groundline.processing.io.ReadOptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** One series of noise, 0.005 s apart, as other programs lay it out. */
class ColumnLayoutsTest {
    private static final double[] VALUES = new Random(4)
            .ints(202, -999, 999)
            .mapToDouble(value -> value / 100.0)
            .toArray();

    private static String cells(String separator, IntFunction<String> cell) {
        return IntStream.range(0, VALUES.length).mapToObj(cell).collect(Collectors.joining(separator, "", "\n"));
    }

    /** The format takes the time and the value. */
    private static String rows(String format) {
        return cells("\n", i -> String.format(Locale.ROOT, format, i * 0.005, VALUES[i]));
    }

    private static String wrapped(String format, int perLine) {
        return cells(
                "",
                i -> String.format(Locale.ROOT, format, i * 0.005, VALUES[i]) + ((i + 1) % perLine == 0 ? "\n" : ""));
    }

    private static List<Channel> read(String text, ReadOptions options) throws ReadException {
        return Reading.LOADER.read(MemoryInput.of("data", text), options);
    }

    private static Channel first(String text) throws ReadException {
        return read(text, ReadOptions.NONE).getFirst();
    }

    private static Stream<DynamicTest> eachIsTheSeries(Map<String, String> forms, ReadOptions options) {
        return forms.entrySet().stream()
                .map(form -> DynamicTest.dynamicTest(form.getKey(), () -> {
                    for (Channel channel : read(form.getValue(), options)) {
                        assertEquals(Quantity.ACCELERATION, channel.quantity());
                        assertEquals(0.005, channel.samples().dt());
                        assertArrayEquals(VALUES, channel.samples().toArray());
                        assertFalse(channel.has(Flag.Kind.RESAMPLED));
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> timesAndCountsInOtherPlaces() {
        Map<String, String> forms = new TreeMap<>();
        forms.put("count and step above two columns", "202 0.005\n" + rows("%.3f %.2f"));
        forms.put("count and step above one column", "202 0.005\n" + rows("%2$.2f"));
        forms.put("count alone", "dt = 0.005\n202\n" + rows("%2$.2f"));
        forms.put("pairs that run on", wrapped("%7.3f%7.2f", 4));
        forms.put(
                "values that run on, by their count",
                "NPTS = 202\nequal spacing of .005 sec\n" + wrapped("%2$7.2f", 3));
        forms.put("a time for each column", rows("%1$.3f %2$.2f %1$.3f %2$.2f"));
        forms.put("times with too few decimals", rows("%.2f,%.2f"));
        forms.put("minutes and seconds", "Time,a\n" + rows("07:%06.3f,%.2f"));
        forms.put("microseconds", "time (us),a\n" + cells("\n", i -> 5000 * i + "," + VALUES[i]));
        forms.put("milliseconds since 1970", cells("\n", i -> 1_700_000_000_000L + 5 * i + "," + VALUES[i]));
        forms.put("numbered titles", "1. STATION DATA\nMUESTREO (Hz): 200\n" + rows("%2$.2f %2$.2f %2$.2f"));
        forms.put("one row", "dt = 0.005\n" + cells(",", i -> Double.toString(VALUES[i])));
        forms.put(
                "named rows",
                "t (ms);" + cells(";", i -> "" + 5 * i) + "a;"
                        + cells(";", i -> "" + VALUES[i]).replace('.', ','));
        return eachIsTheSeries(forms, Reading.unit("gal"));
    }

    @TestFactory
    Stream<DynamicTest> unitsInOtherWords() {
        Map<String, String> forms = new TreeMap<>();
        forms.put("blanks above tabs", "Time[s] Accel[gal]\n" + rows("%.3f\t%.2f"));
        forms.put(
                "names with blanks",
                "Time (s) Acceleration EW (gal) Acceleration NS (gal)\n" + rows("%.3f %.2f %2$.2f"));
        forms.put("a unit explained", "SAMPLING RATE= 200Hz\nUNIT  = gal(cm/s/s)\n NS, EW\n" + rows("%2$.2f,%2$.2f"));
        forms.put("Spanish", "Tiempo (seg);Aceleración (cm/seg2)\n" + rows("%.3f;%.2f"));
        forms.put("Turkish", "Zaman (sn);İvme (cm/sn²)\n" + rows("%.3f;%.2f"));
        forms.put("Russian", "Время (с);Ускорение (см/с2)\n" + rows("%.3f;%.2f"));
        return eachIsTheSeries(forms, ReadOptions.NONE);
    }

    @Test
    void eachRecordOfATableKeepsItsOwnTimes() throws ReadException {
        List<Channel> channels = read(
                "t (s),EW (gal),t (s),NS (gal)\n"
                        + cells(
                                "\n",
                                i -> (i < 100 ? i / 50.0 + "," + VALUES[i] : ",") + "," + i / 200.0 + "," + VALUES[i]),
                ReadOptions.NONE);
        assertEquals(
                List.of(0.02, 0.005),
                channels.stream().map(channel -> channel.samples().dt()).toList());
        assertEquals(
                List.of(100, 202), channels.stream().map(Channel::storedCount).toList());
    }

    @Test
    void aCountInATitleIsHeldAgainstTheRows() throws ReadException {
        String table = rows("%.3f,%.2f");
        assertSays(
                assertThrows(ReadException.class, () -> first("Number of points: 300\n" + table))
                        .getMessage(),
                "line 203",
                "300",
                "202");
        assertNoted(first("NPTS= 200\n" + table), "200", "202");
    }

    @Test
    void aFactorBesideAUnitLeavesTheUnitUnknown() throws ReadException {
        for (String header : List.of("Units: g x 10^-3", "t (s),Acc (g) x1000", "t (s),Acc*100 [m/s2]")) {
            assertEquals(
                    Quantity.COUNTS, first(header + "\n" + rows("%.3f,%.2f")).quantity(), header);
        }
        assertNoted(first("Units: g\nScale factor: 0.001\n" + rows("%.3f,%.2f")), "scale factor");
    }

    @Test
    void wholeTimesWithoutAUnitAreDoubted() throws ReadException {
        String ticks = "time,a (g)\n" + cells("\n", i -> 5 * i + "," + VALUES[i]);
        assertNoted(first(ticks), "steps of 5 s", "--dt");
        assertEquals(
                0.005,
                read(ticks, ReadOptions.NONE.withDt(0.005)).getFirst().samples().dt());
    }

    @Test
    void nanosecondsSince1970GiveTheStart() throws ReadException {
        Channel channel = first(cells("\n", i -> 1_700_000_000_000_000_000L + 5_000_000L * i + " " + VALUES[i]));
        assertEquals(Instant.ofEpochSecond(1_700_000_000), channel.start().orElseThrow());
        assertEquals(0.005, channel.samples().dt());
    }
}
