package org.groundline.formats.internal.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Channel;
import org.groundline.processing.Flag;
import org.groundline.processing.Progress;
import org.groundline.processing.Quantity;
import org.groundline.processing.Series;
import org.groundline.processing.Unit;
import org.groundline.processing.io.ReadOptions;
import org.groundline.testing.SharedData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Holds every reader to the right values of real files, a test for each row of their table. */
class RealFilesTest {
    private final Loader loader = new Loader(Catalogue.onClassPath());
    private String loadedPath = "";
    private List<Channel> loaded = List.of();

    @TestFactory
    Stream<DynamicTest> everyRowOfTheTable() throws IOException {
        List<String> lines = Files.readAllLines(SharedData.path("formats/expected.tsv"));
        List<String> columns = List.of(lines.getFirst().split("\t"));
        assertTrue(lines.size() > 1);
        return lines.stream().skip(1).map(line -> {
            String[] cells = line.split("\t", -1);
            UnaryOperator<String> row = column -> cells[columns.indexOf(column)];
            return DynamicTest.dynamicTest(
                    row.apply("path") + " " + row.apply("channel_index") + " " + row.apply("quantity"),
                    () -> check(row));
        });
    }

    private void check(UnaryOperator<String> row) {
        Channel channel = channels(row).stream()
                .filter(each -> each.source().index() == Integer.parseInt(row.apply("channel_index")))
                .filter(each -> each.quantity().key().equals(row.apply("quantity")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no such channel"));
        Series samples = channel.samples();
        double peak = Double.parseDouble(row.apply("peak_abs"));
        assertEquals(row.apply("station"), channel.station().code());
        // Where the file has no label, the reader may make one up.
        if (!row.apply("component").isEmpty()) {
            assertEquals(row.apply("component"), channel.component());
        }
        assertEquals(Integer.parseInt(row.apply("npts")), channel.storedCount());
        assertEquals(peak, channel.storedPeak(), 1e-6 * peak);
        assertEquals(Double.parseDouble(row.apply("first_value")), samples.value(0), 1e-6 * peak);
        assertEquals(row.apply("dt_s").isEmpty(), channel.has(Flag.Kind.RESAMPLED));
        assertEquals(row.apply("note").contains("NOT CONTINUOUS"), channel.has(Flag.Kind.GAP));
        if (!channel.has(Flag.Kind.RESAMPLED)) {
            assertEquals(Double.parseDouble(row.apply("dt_s")), samples.dt(), 1e-6 * samples.dt());
        }
        if (!channel.has(Flag.Kind.RESAMPLED) && !channel.has(Flag.Kind.GAP)) {
            double mean = samples.mean(samples.start(), samples.end());
            assertEquals(
                    Double.parseDouble(row.apply("peak_abs_demeaned")),
                    samples.map(value -> value - mean).peak(),
                    1e-6 * peak);
        }
        assertEquals(row.apply("start_utc").isEmpty(), channel.start().isEmpty());
        channel.start()
                .ifPresent(start -> assertEquals(
                        0,
                        Duration.between(Instant.parse(row.apply("start_utc")), start)
                                .toNanos(),
                        1e5));
    }

    private List<Channel> channels(UnaryOperator<String> row) {
        if (!row.apply("path").equals(loadedPath)) {
            // SAC files do not state their unit: the table's scale is what their user would supply.
            ReadOptions options = row.apply("format").equals("sac")
                            && row.apply("quantity").equals("acceleration")
                    ? ReadOptions.NONE.withUnit(new Unit(Quantity.ACCELERATION, Double.parseDouble(row.apply("scale"))))
                    : ReadOptions.NONE;
            loaded = load("formats/" + row.apply("path"), options);
            loadedPath = row.apply("path");
        }
        return loaded;
    }

    private List<Channel> load(String path, ReadOptions options) {
        LoadResult result = loader.load(List.of(SharedData.path(path)), options, Progress.NONE);
        assertEquals(List.of(), result.failures());
        return result.records().stream()
                .flatMap(record -> record.channels().stream())
                .toList();
    }

    @Test
    void theNearFaultRecordsInAgencyFormatsHaveThreeOrientedComponents() {
        Map.of("chichi1999", 6, "hualien2018", 1, "kaikoura2016", 1, "ridgecrest2019", 3)
                .forEach((folder, stations) -> {
                    List<Channel> channels = load("near-fault/" + folder, ReadOptions.NONE);
                    assertEquals(
                            Map.of("E", (long) stations, "N", (long) stations, "U", (long) stations),
                            channels.stream()
                                    .collect(Collectors.groupingBy(
                                            channel -> channel.orientation()
                                                    .letter()
                                                    .orElse(""),
                                            Collectors.counting())));
                    assertEquals(stations, Grouping.records(channels).size());
                });
    }

    @Test
    void spectraAreRefusedWhenNamedAndPassedOverInAFolder() {
        for (String file :
                List.of("dmg-v2/CE89146.V3", "esm/IT.ARL..HGE.D.20140120.071240.C.SA.ASC", "sigma-acc/16882_H1.rs")) {
            LoadResult result =
                    loader.load(List.of(SharedData.path("formats/" + file)), ReadOptions.NONE, Progress.NONE);
            assertTrue(result.failures().getFirst().message().contains("response spectra"));
            assertFalse(load("formats/" + file.substring(0, file.indexOf('/')), ReadOptions.NONE)
                    .isEmpty());
        }
    }
}
