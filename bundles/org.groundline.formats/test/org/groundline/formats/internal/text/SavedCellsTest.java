package org.groundline.formats.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundline.formats.internal.excel.Workbooks;
import org.groundline.formats.internal.input.Reading;
import org.groundline.processing.Channel;
import org.groundline.processing.Flag;
import org.groundline.processing.io.ReadException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Agencies' files after a spreadsheet has opened and saved them. */
class SavedCellsTest {
    private static final List<String> WITH_COMMAS = List.of("jma", "knet-csv");

    private static String saved(String name, String separator, String quote, boolean padded, char decimalMark) {
        List<List<String>> rows = TextSample.named(name)
                .text()
                .lines()
                .map(line -> List.of(line.strip().split(WITH_COMMAS.contains(name) ? "," : "\\s+")))
                .toList();
        int width = rows.stream().mapToInt(List::size).max().orElseThrow();
        return rows.stream()
                .map(row -> IntStream.range(0, padded ? width : row.size())
                        .mapToObj(i -> i < row.size() ? row.get(i) : "")
                        .map(cell -> cell.matches("[-+#.\\deE ]+") ? cell.replace('.', decimalMark) : cell)
                        .map(cell -> cell.contains(separator) ? '"' + cell + '"' : quote + cell + quote)
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining("\r\n", "", "\r\n"));
    }

    private static List<Object> facts(Channel channel) {
        return List.of(
                channel.source().format(),
                channel.station().code(),
                String.valueOf(channel.station().coordinates()),
                channel.start(),
                channel.orientation(),
                channel.earthquake(),
                channel.samples().dt(),
                IntStream.range(0, channel.samples().size())
                        .mapToObj(channel.samples()::value)
                        .toList(),
                channel.flags());
    }

    @ParameterizedTest
    @ValueSource(strings = {"jma", "knet-csv", "esm", "csn", "cwb", "afad", "igp", "sgc"})
    void readAsTheOriginalDoes(String name) throws ReadException {
        List<List<Object>> original = Reading.all(TextSample.named(name).text()).stream()
                .map(SavedCellsTest::facts)
                .toList();
        for (String separator : List.of("\t", ";", ",")) {
            for (String text : List.of(
                    saved(name, separator, "", true, '.'),
                    saved(name, separator, "\"", true, '.'),
                    saved(name, separator, "", true, separator.equals(",") ? '.' : ','))) {
                assertEquals(
                        original,
                        Reading.all(text).stream().map(SavedCellsTest::facts).toList(),
                        text);
            }
        }
    }

    @Test
    void jmaKeepsItsStartAndItsNameInShiftJis() throws IOException {
        Channel first = Reading.all(saved("jma", ";", "", false, ',')
                        .replace("Sample town", "米子市")
                        .getBytes("windows-31j"))
                .getFirst();

        assertEquals(Instant.parse(TextSample.START), first.start().orElseThrow());
        assertEquals("米子市", first.station().name());
        assertEquals(900, first.samples().value(0));
    }

    @Test
    void aHeaderThatCannotBeUsedIsWarnedOf() throws IOException {
        String jma = TextSample.named("jma").text();
        String bars = jma.replace(',', '|');

        for (byte[] file : List.of(bars.getBytes(StandardCharsets.UTF_8), Workbooks.of("Data", bars))) {
            Channel first = Reading.all(file).getFirst();
            assertEquals(900, first.samples().value(0));
            Reading.assertSays(Reading.flags(first, Flag.Kind.INFO).toString(), "format jma", "start, station");
        }
        assertFalse(Reading.all(bars, "format=columns")
                .getFirst()
                .flags()
                .toString()
                .contains("jma"));
    }

    @Test
    void anAddedColumnIsNeverTakenForMoreSamples() throws ReadException {
        String timed = saved("csn", ";", "\"", false, '.').replaceAll("(?m)^\"(?=-?\\d)", "\"1.5\";\"");

        List<Channel> channels = Reading.all(timed, "layout=columns");

        assertEquals("columns", channels.getLast().source().format());
        assertEquals(TextSample.COUNT, channels.getLast().samples().size());
    }
}
