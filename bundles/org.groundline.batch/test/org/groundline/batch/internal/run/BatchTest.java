package org.groundline.batch.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundline.formats.internal.json.Json;
import org.groundline.formats.internal.load.ChannelFilter;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.Progress;
import org.groundline.processing.checks.Status;
import org.groundline.project.internal.model.Project;
import org.groundline.project.internal.model.RecordEntry;
import org.groundline.project.internal.recipes.SeriesChoice;
import org.groundline.project.internal.storage.ProjectFile;
import org.junit.jupiter.api.Test;

class BatchTest extends BatchFixture {
    @Test
    void writesEveryChannelWithItsSpectraRecipeAndFigure() throws IOException {
        Network.write(in(), 2);
        BatchOutcome outcome = run("out");

        List<String> summary = Files.readAllLines(outcome.summary());
        List<String> columns = List.of(summary.getFirst().split(","));
        String[] east = summary.get(1).split(",");
        assertEquals(7, summary.size());
        assertEquals(Network.EAST, Double.parseDouble(east[columns.indexOf("residual_cm")]), 0.1);
        assertEquals("ok", east[columns.indexOf("status")]);
        assertTrue(columns.containsAll(List.of("pga_cm_s2", "arias_cm_s", "psa_0.5s_cm_s2", "grade", "reason")));
        assertTrue(content("out")
                .keySet()
                .containsAll(List.of(
                        Path.of("records", "s1_N.csv").toString(),
                        Path.of("records", "s1_N.spectra.csv").toString(),
                        Path.of("records", "s1_N.recipe.json").toString(),
                        Path.of("figures", "s1_N.svg").toString())));
    }

    @Test
    void badFilesAndChannelsAreRowsAndComeFirstInTheReport() throws IOException {
        Network.write(in(), 1);
        Network.write(in().resolve("t.rec"), "T", "DU", 5);
        Network.write(in().resolve("u.rec"), "COUNTS", "C", 6);
        Files.writeString(in().resolve("v.rec"), "generated-record\nCUT");
        Files.write(in().resolve("w.rec"), new byte[0]);
        BatchOutcome outcome = run("out");

        assertEquals(Map.of(Status.FAILED, 3, Status.DOUBTFUL, 1, Status.OK, 4), outcome.counts());
        assertTrue(Files.readString(outcome.summary()).contains("line 2: the file ends early"));
        String page = Files.readString(outcome.report());
        assertTrue(
                page.indexOf(">COUNTS C<") < page.indexOf(">T D<") && page.indexOf(">T D<") < page.indexOf(">S0 E<"));
        assertTrue(page.contains("--unit") && page.contains("it fell &lt;over&gt;"));
    }

    @Test
    void hostileStationNamesStayText() throws IOException {
        List<String> names = List.of("=1+1", "<script>alert(1)</script>", "../../x", "a\",b", "%s $1 #");
        for (int i = 0; i < names.size(); i++) {
            Network.write(in().resolve(i + ".rec"), names.get(i), "EN", i);
        }
        BatchOutcome outcome = run("out");

        String summary = Files.readString(outcome.summary());
        String page = Files.readString(outcome.report());
        assertEquals(10, outcome.count(Status.OK));
        assertTrue(summary.contains(",'=1+1,") && summary.contains(",\"a\"\",b\","));
        assertFalse(page.contains("<script>alert") || page.contains("a\",b"));
        assertTrue(page.contains("&lt;script&gt;alert(1)&lt;/script&gt; E") && page.contains("%s $1 # N"));
        assertTrue(content("").keySet().stream()
                .allMatch(name -> name.matches("in.[^/]*|out.((records|figures).)?[\\w.-]+")));
    }

    @Test
    void theReportAsksNothingOfANetworkAndDrawsTheOffsets() throws IOException {
        Network.write(in(), 2);
        String page = Files.readString(run("out").report());

        assertFalse(page.replace("xmlns=\"http://www.w3.org/2000/svg\"", "").contains("http"));
        assertEquals(6, page.split("Spectra, 5 % damping").length - 1);
        Matcher arrow = Pattern.compile("l ?(-?[\\d.]+) ?(-?[\\d.]+)\" stroke=\"#b5578b\"")
                .matcher(page.substring(page.indexOf("<svg x=", page.indexOf(">Stations</h2>"))));
        assertTrue(arrow.find());
        double right = Double.parseDouble(arrow.group(1));
        double up = -Double.parseDouble(arrow.group(2));
        assertEquals(Math.atan2(Network.NORTH, Network.EAST), Math.atan2(up, right), 0.02);
    }

    @Test
    void theFilesOfOneStationMakeOneRecordOfTheProject() throws IOException {
        Network.write(in().resolve("a.rec"), "A", "E", 1);
        Network.write(in().resolve("b.rec"), "B", "ENU", 2);
        Network.write(in().resolve("c.rec"), "A", "N", 1);
        BatchOptions rotated = network.options("rotate azimuth=143.13", "mean to=10");
        BatchOutcome outcome = run("out", rotated, Shard.WHOLE, 2, Progress.NONE);

        List<RecordEntry> records = ProjectFile.read(outcome.project()).records();
        assertEquals(
                List.of("A", "B"), records.stream().map(RecordEntry::station).toList());
        assertEquals(
                List.of(in().resolve("a.rec").toString(), in().resolve("c.rec").toString()),
                records.getFirst().files());
        assertEquals(
                "mean to=10",
                records.getFirst()
                        .channels()
                        .getLast()
                        .recipe()
                        .steps()
                        .getLast()
                        .text());
        assertEquals(50, Json.number(rows(outcome).getFirst(), "residual_cm"), 0.2);
    }

    @Test
    void resultsDoNotDependOnTheNumberOfThreads() throws IOException {
        Network.write(in(), 4);
        Network.write(in().resolve("again/s1.rec"), "S1", "EN", 9);
        run("one", network.options("mean", "auto-offset"), Shard.WHOLE, 1, Progress.NONE);
        run("five", network.options("mean", "auto-offset"), Shard.WHOLE, 5, Progress.NONE);

        assertEquals(content("one"), content("five"));
        assertEquals(14 * 4 + 5, content("one").size());
    }

    @Test
    void theSummaryAloneHasTheSameNumbersAndAnOffsetWhereAsked() throws IOException {
        Network.write(in(), 1);
        BatchOptions full = network.options("mean to=10");
        var brief = new BatchOptions(
                full.read(),
                new ChannelFilter("N"),
                full.recipe(),
                full.writer(),
                full.periods(),
                full.dampings(),
                true,
                true,
                false,
                SeriesChoice.NONE);
        List<JsonObject> rows = rows(run("brief", brief, Shard.WHOLE, 2, Progress.NONE));

        assertEquals(
                Set.of("summary.csv", "flatfile.csv", "report.html", "journal.jsonl", "batch.groundline"),
                content("brief").keySet());
        assertEquals(1, rows.size());
        assertEquals(
                rows(run("full")).get(1).get("psa_1s_cm_s2"), rows.getFirst().get("psa_1s_cm_s2"));
        assertEquals(Network.NORTH, Json.number(rows.getFirst(), "offset_cm"), 0.15 * 40);
        Project project = ProjectFile.read(root.resolve("brief/batch.groundline"));
        assertEquals(
                Json.text(rows.getFirst(), "grade"),
                project.records()
                        .getFirst()
                        .channels()
                        .get(1)
                        .summary()
                        .orElseThrow()
                        .grade());
    }

    @Test
    void resultsAmongTheInputsAreNotReadBack() throws IOException {
        Network.write(in(), 1);
        run("in");

        assertEquals(Map.of(Status.OK, 3), run("in").counts());
    }

    @Test
    void resultsNeverTakeThePlaceOfInputs() throws IOException {
        Network.write(in().resolve("records"), 1);
        Map<String, String> before = content("in");

        assertThrows(ProcessingException.class, () -> run("in"));
        assertEquals(before, content("in"));
    }

    @Test
    void aSecondRunIntoAFolderInUseIsRefused() throws IOException {
        Network.write(in(), 1);
        try (Closeable first = new OutputFolder(root.resolve("out"), Shard.WHOLE).lock()) {
            assertTrue(assertThrows(ProcessingException.class, () -> run("out"))
                    .getMessage()
                    .contains("another batch"));
        }
    }
}
