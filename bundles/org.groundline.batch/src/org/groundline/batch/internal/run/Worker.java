package org.groundline.batch.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Channel;
import org.groundline.processing.Motion;
import org.groundline.processing.Processor;
import org.groundline.processing.Progress;
import org.groundline.processing.Recipe;
import org.groundline.processing.Result;
import org.groundline.processing.StationRecord;
import org.groundline.processing.StepCall;
import org.groundline.processing.checks.Status;
import org.groundline.processing.offset.OffsetAnalysis;
import org.groundline.processing.spectra.ElasticSpectra;
import org.groundline.processing.step.Step;
import org.groundline.project.internal.model.ChannelEntry;
import org.groundline.project.internal.model.OffsetSummary;
import org.groundline.project.internal.model.RecordEntry;
import org.groundline.project.internal.model.Review;
import org.groundline.project.internal.recipes.RecipeChoice;
import org.groundline.project.internal.report.ChannelFacts;
import org.groundline.project.internal.report.ChannelReport;
import org.groundline.project.internal.report.Failures;
import org.groundline.project.internal.report.RecordReport;
import org.groundline.project.internal.report.ReportRow;
import org.groundline.project.internal.report.RotatedReport;

/** Does the records of a job, and gives each as its line of the journal. */
final class Worker {
    private final Catalogue catalogue;
    private final BatchOptions options;
    private final RecordSource source;
    private final ResultFiles files;

    /** A channel of a record, with its place in the project's entry and the name of its files. */
    private record Task(Channel channel, int place, String name, Optional<ChannelEntry> stored) {
        Review review() {
            return stored.map(ChannelEntry::review).orElse(Review.NONE);
        }
    }

    private record Done(ReportRow row, Optional<Result> result) {}

    Worker(Catalogue catalogue, BatchOptions options, RecordSource source, ResultFiles files) {
        this.catalogue = catalogue;
        this.options = options;
        this.source = source;
        this.files = files;
    }

    void run(Job job, boolean parallel, BiConsumer<Planned.Readable, JournalLine> finished) {
        RecordSource.Reader reader = source.reader();
        Map<Planned.Readable, List<Channel>> records = new IdentityHashMap<>();
        for (Planned.Readable record : job.records()) {
            try {
                records.put(record, reader.channels(record));
            } catch (IOException | OutOfMemoryError failure) {
                finished.accept(
                        record,
                        JournalLine.failed(
                                record.key(), record.members().getFirst().input(), Failures.message(failure)));
            }
        }
        stream(records.entrySet(), parallel)
                .forEach(entry -> finished.accept(entry.getKey(), line(entry.getKey(), entry.getValue(), parallel)));
    }

    private JournalLine line(Planned.Readable planned, List<Channel> channels, boolean parallel) {
        var record = new StationRecord(channels);
        List<Channel> usable = RecordEntry.usable(record).channels();
        List<Task> tasks = options.channels().select(usable).stream()
                .map(channel -> new Task(
                        channel,
                        usable.indexOf(channel),
                        planned.members().get(channels.indexOf(channel)).name(),
                        planned.entry().map(entry -> entry.channels().get(usable.indexOf(channel)))))
                .toList();
        if (tasks.isEmpty()) {
            return JournalLine.failed(
                    planned.key(),
                    usable.getFirst().source().file(),
                    options.channels().refusal(usable));
        }
        // All are corrected before any is written, while the trials that chose their steps are still in memory.
        List<Supplier<Done>> corrected =
                stream(tasks, parallel).map(task -> correct(record, task)).toList();
        List<Done> done = stream(corrected, parallel).map(Supplier::get).toList();
        RecordEntry entry = planned.entry().orElseGet(() -> RecordEntry.of(record));
        List<ChannelEntry> entries = new ArrayList<>(entry.channels());
        Map<Integer, Result> results = new TreeMap<>();
        for (int i = 0; i < tasks.size(); i++) {
            Done one = done.get(i);
            ChannelEntry before = entries.get(tasks.get(i).place);
            entries.set(
                    tasks.get(i).place,
                    before.withRecipe(one.result.map(Result::recipe).orElse(before.recipe()))
                            .withoutSummary()
                            .withSummary(one.row.summary())
                            .withReview(one.row.report().review()));
            if (one.result.isPresent() && one.row.status() != Status.REJECTED) {
                results.put(i, one.result.get());
            }
        }
        var report = new RecordReport(
                done.stream().map(Done::row).toList(),
                RotatedReport.of(results, options.flatfilePeriods(), options.damping()));
        return new JournalLine(planned.key(), report, Optional.of(entry.withChannels(entries)));
    }

    /** Splitting a job pays only while no other waits for a thread. */
    private static <T> Stream<T> stream(Collection<T> items, boolean parallel) {
        return parallel && !ForkJoinTask.getPool().hasQueuedSubmissions() ? items.parallelStream() : items.stream();
    }

    /** Corrects a channel, and gives the rest of its work. */
    private Supplier<Done> correct(StationRecord record, Task task) {
        try {
            RecipeChoice choice =
                    task.stored.map(entry -> RecipeChoice.of(entry.recipe())).orElse(options.recipe());
            var corrected = FusedOrNot.of(new Processor(catalogue), choice, options.series(), record, task.channel);
            return () -> attempt(record, task, choice, corrected);
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            return () -> failed(task, failure);
        }
    }

    private Done attempt(StationRecord record, Task task, RecipeChoice choice, FusedOrNot corrected) {
        try {
            return finish(record, task, choice, corrected);
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError failure) {
            return failed(task, failure);
        }
    }

    private static Done failed(Task task, Throwable failure) {
        return new Done(
                ReportRow.of(ChannelReport.failed(ChannelFacts.of(task.channel), Failures.message(failure))
                        .with(task.review())),
                Optional.empty());
    }

    private Done finish(StationRecord record, Task task, RecipeChoice choice, FusedOrNot corrected) throws IOException {
        Result result = corrected.result();
        ChannelReport report = choice.report(task.channel, result);
        report = report.with(corrected.remark().apply(report.summary()));
        if (report.summary().estimate().isEmpty() && options.offset()) {
            report = report.with(report.summary().withEstimate(estimate(record, task.channel, result)));
        }
        if (task.stored.isPresent()) {
            ChannelEntry stored = task.stored.get();
            report = report.with(stored.withSummary(report.summary()).review()).with(stored.replayed(report.summary()));
        }
        ReportRow row = new ReportRow(report, options.damping(), ordinates(result.motion()), Map.of(), "");
        return new Done(
                options.summaryOnly() ? row : files.write(task.name, task.channel, result, row), Optional.of(result));
    }

    /** The offset of the same part and direction of the record that the recipe chose. */
    private Optional<OffsetSummary> estimate(StationRecord record, Channel channel, Result result) {
        List<StepCall> preparation = result.recipe().steps().stream()
                .takeWhile(call -> catalogue.check(call).stage() == Step.Stage.PREPARATION)
                .toList();
        Recipe recipe = OffsetAnalysis.recipe().edit(steps -> steps.addAll(0, preparation));
        return OffsetAnalysis.foundIn(new Processor(catalogue).run(record, channel, recipe))
                .map(OffsetSummary::of);
    }

    private Map<Double, Double> ordinates(Motion motion) {
        double[] periods = options.ordinatePeriods();
        double[] psa = ElasticSpectra.psa(motion, periods, options.damping(), Progress.NONE);
        Map<Double, Double> byPeriod = new LinkedHashMap<>();
        for (int i = 0; i < periods.length; i++) {
            byPeriod.put(periods[i], psa[i]);
        }
        return byPeriod;
    }
}
