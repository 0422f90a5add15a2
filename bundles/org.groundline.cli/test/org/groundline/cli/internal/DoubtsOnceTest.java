package org.groundline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundline.formats.internal.json.Json;
import org.groundline.formats.internal.json.StoredJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reader sees each cause once, and a script still finds every check by its name. */
class DoubtsOnceTest {
    @TempDir
    Path folder = Path.of("");

    private Path changed(Consumer<double[]> change) throws IOException {
        double[] east = Files.readAllLines(Run.drifting(folder.resolve("a.csv"), 1)).stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",")[1]))
                .toArray();
        change.accept(east);
        return Files.writeString(
                folder.resolve("b.csv"),
                IntStream.range(0, east.length)
                        .mapToObj(i -> i / 50.0 + "," + east[i])
                        .collect(Collectors.joining("\n", "time (s),E (cm/s2)\n", "\n")));
    }

    private static void assertSaidOnce(String cause, List<String> names, Object... args) {
        String text = Run.of(args).out();
        JsonObject channel = Run.channel(args);

        assertEquals(1, Pattern.compile(cause).matcher(text).results().count(), text);
        assertTrue(
                StoredJson.objects(channel, "checks").stream()
                        .map(check -> Json.text(check, "name"))
                        .toList()
                        .containsAll(names),
                text);
        assertTrue(Pattern.compile(cause).matcher(Json.text(channel, "reason")).find(), "the grade's reason is whole");
    }

    @Test
    void aKnownOffsetOutsideTheInterval() throws IOException {
        assertSaidOnce(
                "lies outside",
                List.of("offset-uncertain", "auto-offset"),
                "offset",
                changed(east -> {}),
                "--gnss",
                "E=-500");
    }

    @Test
    void aSecondEarthquake() throws IOException {
        Path file =
                changed(east -> IntStream.range(0, 200).forEach(i -> east[1800 + i] += 0.5 * (east[600 + i] - 1.1)));

        assertSaidOnce(
                "second earthquake|two earthquakes", List.of("offset-uncertain", "second-earthquake"), "offset", file);
    }

    @Test
    void clippingWithAndWithoutAKnownOffset() throws IOException {
        Path file = changed(east -> Arrays.setAll(east, i -> Math.clamp(east[i], -40, 40)));
        List<String> names = List.of("offset-not-recoverable", "clipped");

        assertSaidOnce("(is|are) clipped", names, "offset", file);
        assertSaidOnce("(is|are) clipped", names, "offset", file, "--gnss", "E=30");
    }
}
