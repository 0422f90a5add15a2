package org.groundline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundline.formats.internal.json.StoredJson;
import org.groundline.processing.Channel;
import org.groundline.processing.Unit;
import org.groundline.project.internal.recipes.SeriesChoice;
import org.groundline.project.internal.storage.ProjectFile;
import org.groundline.testing.synthetic.GeneratedPair;
import org.groundline.testing.synthetic.GnssPair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuseCommandTest {
    private static final double ERROR = 9;
    private static final GeneratedPair GENERATED = GeneratedPair.of(8, 1, 30, ERROR, 1);

    @TempDir
    Path folder = Path.of("");

    private Path record(String name) throws IOException {
        List<Channel> channels = GENERATED.pair().record().channels();
        Files.createDirectories(folder.resolve("in"));
        return Files.writeString(
                folder.resolve("in").resolve(name),
                IntStream.range(0, channels.getFirst().samples().size())
                        .mapToObj(i -> channels.stream()
                                .map(channel ->
                                        Float.toString((float) channel.samples().value(i)))
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("\n")));
    }

    private Path series(String name, GnssPair pair) throws IOException {
        return Files.writeString(folder.resolve(name), pair.table());
    }

    private static Run run(Object... args) {
        return Run.of(Stream.concat(
                        Stream.of(args),
                        Stream.of(
                                "--dt",
                                0.02,
                                "--unit",
                                "gal",
                                "--read",
                                "start=" + GeneratedPair.START,
                                "--read",
                                "components=120,30,U",
                                "--json"))
                .toArray());
    }

    private static double gnss(JsonObject channel, String key) {
        return channel.getAsJsonObject("gnss").get(key).getAsDouble();
    }

    @ParameterizedTest
    @CsvSource({"uncertainty, --elastic-only, models", "diagnose, --tolerance=0.1, trend"})
    void theDriftIsAnalysedUnfusedUnlessAStepAsksAndThenItIsSaid(String command, String option, String key)
            throws IOException {
        Path record = record("AAAA.txt");
        Path series = series("AAAA.csv", GENERATED.pair());
        Function<List<Object>, JsonObject> with = more -> run(Stream.concat(
                                Stream.of(command, record, option, "--channel", 0, "--periods", 5), more.stream())
                        .toArray())
                .list("channels")
                .getFirst();
        JsonObject alone = with.apply(List.of());
        JsonObject beside = with.apply(List.of("--gnss-series", series));
        JsonObject fused = with.apply(List.of("--gnss-series", series, "--step", "gnss"));

        assertTrue(alone.has(key) && beside.has("gnss_misfit_cm"));
        alone.keySet().forEach(each -> assertEquals(alone.get(each), beside.get(each), each));
        assertFalse(beside.toString().contains("already corrected"));
        assertTrue(fused.has("gnss") && fused.toString().contains("already corrected"));
    }

    @Test
    void aRecordThatNoSeriesMatchesIsToldSo() throws IOException {
        Run run = run(
                "offset",
                record("AAAA.txt"),
                "--channel",
                0,
                "--gnss-series",
                series("BBBB.csv", GENERATED.pair()),
                "--gnss-series",
                series("CCCC.csv", GENERATED.pair()));

        assertEquals(0, run.status(), run.err());
        assertTrue(StoredJson.texts(run.list("channels").getFirst(), "warnings").contains(SeriesChoice.UNMATCHED));
    }

    @Test
    void givesTrueEastNorthAndUpAndWritesTheBand() throws IOException {
        Run run = run(
                "fuse",
                record("AAAA.txt"),
                "--gnss-series",
                series("any name.csv", GENERATED.pair()),
                "--out",
                folder.resolve("out"));
        assertEquals(0, run.status(), run.err());
        for (int c = 0; c < 3; c++) {
            JsonObject channel = run.list("channels").get(c);
            assertEquals("ENU".substring(c, c + 1), channel.get("component").getAsString());
            assertEquals(ERROR, gnss(channel, "azimuth_error_deg"), 1.5);
            assertEquals(
                    GENERATED.truth().get(c).mean(200, 240),
                    channel.get("offset_cm").getAsDouble(),
                    2);
        }
        Path band = Path.of(StoredJson.texts(run.list("channels").getFirst(), "written").stream()
                .filter(name -> name.endsWith(".fusion.csv"))
                .findFirst()
                .orElseThrow());
        Map<String, String> last = Csv.rows(band).getLast();
        assertTrue(Csv.number(last, "displacement_low_cm") < Csv.number(last, "displacement_cm"));
        assertEquals(Math.toDegrees(Csv.number(last, "baseline_cm_s2") / Unit.G), Csv.number(last, "tilt_deg"), 1e-6);
    }

    @Test
    void aRecipeReplaysWithItsSeriesWhereverThatIsAndWithNoOther() throws IOException {
        Path record = record("AAAA.txt");
        Path series = series("AAAA.csv", GENERATED.pair());
        Path recipe = folder.resolve("east.json");
        JsonElement first = run("fuse", record, "--gnss-series", series, "--channel", "E", "--save-recipe", recipe)
                .list("channels")
                .getFirst()
                .get("residual_cm");
        assertEquals(
                first,
                run("process", record, "--channel", 0, "--recipe", recipe)
                        .list("channels")
                        .getFirst()
                        .get("residual_cm"));
        Path moved = Files.move(series, folder.resolve("moved.csv"));
        assertTrue(
                run("process", record, "--channel", 0, "--recipe", recipe).err().contains("AAAA.csv"));
        assertEquals(
                first,
                run("process", record, "--channel", 0, "--recipe", recipe, "--gnss-series", moved)
                        .list("channels")
                        .getFirst()
                        .get("residual_cm"));
        series("AAAA.csv", GENERATED.pair().plus(time -> 1));
        assertTrue(run("process", record, "--channel", 0, "--recipe", recipe)
                .err()
                .contains("has changed since the recipe was made"));
    }

    @Test
    void anotherCorrectionIsJudgedAgainstTheSeries() throws IOException {
        JsonObject channel = run(
                        "process",
                        record("AAAA.txt"),
                        "--channel",
                        0,
                        "--step",
                        "filter low-cut=0.1",
                        "--gnss-series",
                        series("AAAA.csv", GENERATED.pair()))
                .list("channels")
                .getFirst();
        assertFalse(channel.has("gnss"));
        assertTrue(channel.get("gnss_misfit_cm").getAsDouble() > 2);
    }

    @Test
    void aBatchFusesWhatMatchesSaysWhyTheRestIsNotAndItsProjectMoves() throws IOException {
        for (String code : List.of("AAAA", "BBBB", "CCCC")) {
            record(code + ".txt");
        }
        series("in/AAAA.csv", GENERATED.pair());
        series("in/BBBB.csv", GeneratedPair.usual(9, 0));
        Run run = run(
                "batch",
                folder.resolve("in"),
                "--gnss-series",
                folder.resolve("in"),
                "--out",
                folder.resolve("in/out"),
                "--periods",
                1,
                "--channel",
                0,
                "--step",
                "mean");
        assertEquals(0, run.status(), run.err());
        List<Map<String, String>> rows = Csv.rows(folder.resolve("in/out/summary.csv"));
        assertEquals(3, rows.size());
        assertEquals(ERROR, Csv.number(rows.get(0), "gnss_azimuth_error_deg"), 1.5);
        assertTrue(String.valueOf(rows.get(1).get("reason")).contains("does not match"));
        assertTrue(String.valueOf(rows.get(2).get("warnings")).contains("not fused"));
        Path moved = Files.move(folder.resolve("in"), folder.resolve("moved"));
        try (Stream<Path> files = Files.list(moved.resolve("out"))) {
            Path project = files.filter(ProjectFile::hasEnding).findFirst().orElseThrow();
            assertEquals(
                    0,
                    Run.of("batch", project, "--out", folder.resolve("again"), "--periods", 1, "--channel", 0)
                            .status());
        }
        assertEquals(
                rows.getFirst().get("offset_cm"),
                Csv.rows(folder.resolve("again/summary.csv")).getFirst().get("offset_cm"));
    }

    @Test
    void wrongUsageIsRefusedBeforeAnythingIsRead() {
        assertEquals(2, Run.of("fuse", "a.txt").status());
        assertEquals(
                2,
                Run.of("fuse", "a.txt", "--gnss-series", "b.csv", "--gnss-unit", "ft")
                        .status());
        assertEquals(
                2,
                Run.of("fuse", "a.txt", "--gnss-series", "b.csv", "--azimuth-error", "left")
                        .status());
    }
}
