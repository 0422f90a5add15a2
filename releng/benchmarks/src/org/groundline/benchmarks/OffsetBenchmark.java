package org.groundline.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Channel;
import org.groundline.processing.Processor;
import org.groundline.processing.StationRecord;
import org.groundline.processing.example.ExampleRecord;
import org.groundline.processing.offset.Grade;
import org.groundline.processing.offset.OffsetAnalysis;
import org.groundline.processing.offset.OffsetMethod;
import org.groundline.processing.text.Text;
import org.groundline.testing.synthetic.DriftKind;
import org.groundline.testing.synthetic.OffsetScore;
import org.groundline.testing.synthetic.OffsetScore.Trial;
import org.groundline.testing.synthetic.SyntheticRecord;

/** Each method's error in permanent displacement, the coverage of the intervals, and the time a channel takes. */
public final class OffsetBenchmark implements Study {
    private static final String DEFAULT = OffsetMethod.DEFAULT.key();
    private static final String EARLIER = OffsetMethod.GROUNDLINE.key();
    private static final int TIMED_RUNS = 50;

    /** For {@link Main}. */
    public OffsetBenchmark() {}

    @Override
    public void run(Report report) throws IOException {
        if (Files.isDirectory(DATA.resolve("offsets"))) {
            measured(report, KnownOffset.measured(DATA));
            realDrift(report, RealDrift.still(DATA));
        } else {
            report.note("The real records are not at " + DATA + ", so they are left out.");
        }
        synthetic(report);
        speed(report);
    }

    private static OffsetScore score(List<KnownOffset> rows, String method) {
        return new OffsetScore(
                rows.parallelStream().map(row -> row.trial(method)).toList());
    }

    private static void measured(Report report, List<KnownOffset> rows) {
        OffsetScore all = score(rows, DEFAULT);
        OffsetScore colocated = score(
                rows.stream()
                        .filter(row -> row.source().equals("co-located GNSS"))
                        .toList(),
                DEFAULT);
        header(report, "Real records with an independent offset");
        row(report, "all", all);
        row(report, "  intervals of " + EARLIER, score(rows, EARLIER));
        row(report, "co-located with GNSS", colocated);
        rows.stream()
                .map(KnownOffset::earthquake)
                .distinct()
                .forEach(name ->
                        row(report, name, all.where(trial -> trial.group().equals(name))));
        rowsByGrade(report, all);
        var choices = new LeaveOneOut(rows);
        row(report, "leave one earthquake out", choices.heldOut(), List.of(DEFAULT));
        row(report, "the worst of those priors", choices.worst(), List.of(DEFAULT));
    }

    private static void realDrift(Report report, List<KnownOffset> still) {
        List<KnownOffset> flung = RealDrift.flung(still);
        OffsetScore none = score(still, DEFAULT);
        OffsetScore all = score(flung, DEFAULT);
        header(report, "Real drift, with generated flings");
        row(report, "no fling", none);
        row(report, "  intervals of " + EARLIER, score(still, EARLIER));
        row(report, "flings of 1 to 100 cm", all);
        row(report, "  intervals of " + EARLIER, score(flung, EARLIER));
        rowsByGrade(report, all);
        wronglyReliable(report, all);
        report.figure(
                "graded reliable without a fling",
                graded(none, Grade.RELIABLE).trials().size(),
                "records");
    }

    private static void synthetic(Report report) {
        var all = new OffsetScore(
                SyntheticRecord.heldOut().parallel().map(Trial::of).toList());
        header(report, "Held-out synthetic records");
        row(report, "all", all);
        for (String setting : List.of("near-fault", "subduction")) {
            row(report, setting, all.where(trial -> trial.group().startsWith(setting)));
        }
        for (DriftKind kind : DriftKind.values()) {
            String name = "drift: " + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            row(report, name, all.where(trial -> trial.group().endsWith(" " + kind)));
        }
        rowsByGrade(report, all);
        wronglyReliable(report, all);
    }

    private static OffsetScore graded(OffsetScore score, Grade grade) {
        return score.where(trial -> trial.grade().equals(grade.label()));
    }

    private static void rowsByGrade(Report report, OffsetScore score) {
        for (Grade grade : Grade.values()) {
            row(report, grade.label(), graded(score, grade));
        }
    }

    private static void wronglyReliable(Report report, OffsetScore score) {
        var wrong = graded(score, Grade.RELIABLE)
                .where(trial -> Math.abs(trial.truth() / trial.offset(DEFAULT) - 1) > 0.25);
        report.figure("graded reliable, yet more than 25 % off", wrong.trials().size(), "records");
    }

    private static void speed(Report report) {
        report.heading("Processor time for a channel of 18,000 samples, once warm, on one thread");
        var auto = Catalogue.onClassPath().recipe("auto").orElseThrow();
        var processor = new Processor(Catalogue.onClassPath());
        report.figure("offset by all methods, with interval and grade", medianMilliseconds(OffsetAnalysis::of), "ms");
        report.figure(
                "recipe auto, diagnosis and correction",
                medianMilliseconds(
                        (record, channel) -> processor.run(record, channel, auto.recipeFor(record, channel))),
                "ms");
    }

    private static double medianMilliseconds(BiConsumer<StationRecord, Channel> work) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        double[] times = new double[2 * TIMED_RUNS];
        for (int run = 0; run < times.length; run++) {
            // A new record each time, since a channel's estimate is remembered.
            StationRecord record = ExampleRecord.create();
            long start = clock.getCurrentThreadCpuTime();
            record.channels().forEach(channel -> work.accept(record, channel));
            times[run] = (clock.getCurrentThreadCpuTime() - start)
                    / 1e6
                    / record.channels().size();
        }
        // The first half warms the compiler.
        Arrays.sort(times, TIMED_RUNS, times.length);
        return times[TIMED_RUNS + TIMED_RUNS / 2];
    }

    private static void header(Report report, String title) {
        report.heading(title + ": each method's mean absolute error in cm, then the 90 % intervals");
        report.note(columns(
                "",
                Stream.of(List.of("records"), OffsetScore.METHODS, List.of("coverage %", "far out", "width"))
                        .flatMap(List::stream)));
    }

    private static void row(Report report, String name, OffsetScore score) {
        row(report, name, score, OffsetScore.METHODS);
    }

    private static void row(Report report, String name, OffsetScore score, List<String> methods) {
        if (score.trials().isEmpty()) {
            return;
        }
        List<String> cells =
                new ArrayList<>(List.of(Integer.toString(score.trials().size())));
        OffsetScore.METHODS.forEach(
                method -> cells.add(methods.contains(method) ? Text.fixed(score.meanError(method), 2) : ""));
        cells.add(Text.fixed(100 * score.coverage(), 0));
        cells.add(Integer.toString(score.farOutside()));
        cells.add(Text.fixed(score.meanWidth(), 1));
        report.note(columns(name, cells.stream()));
    }

    private static String columns(String name, Stream<String> cells) {
        var line = new StringBuilder(String.format(Locale.ROOT, "%-30s", name));
        cells.forEach(cell -> line.append(String.format(Locale.ROOT, "%11s", cell)));
        return line.toString();
    }
}
