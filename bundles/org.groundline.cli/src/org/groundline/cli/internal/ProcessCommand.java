package org.groundline.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.groundline.formats.internal.files.AtomicFile;
import org.groundline.formats.internal.files.Exporter;
import org.groundline.formats.internal.files.OwnOutput;
import org.groundline.formats.internal.json.RecipeJson;
import org.groundline.formats.internal.load.Inputs;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Channel;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.Processor;
import org.groundline.processing.Progress;
import org.groundline.processing.Recipe;
import org.groundline.processing.Result;
import org.groundline.processing.StationRecord;
import org.groundline.processing.gnss.Fusion;
import org.groundline.processing.gnss.GnssSeries;
import org.groundline.processing.io.ReadOptions;
import org.groundline.project.internal.model.RecordEntry;
import org.groundline.project.internal.recipes.RecipeChoice;
import org.groundline.project.internal.recipes.RecipeFile;
import org.groundline.project.internal.recipes.SeriesChoice;
import org.groundline.project.internal.report.ChannelReport;
import org.groundline.project.internal.report.StepWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Corrects every chosen channel. The commands that go on from there override its hooks. */
@Command(name = "process", description = "Run steps; report peaks, measures and the residual displacement.")
class ProcessCommand extends Subcommand {
    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    RecipeOptions recipe = new RecipeOptions();

    @Mixin
    SeriesOptions gnss = new SeriesOptions();

    @Option(
            names = "--save-recipe",
            order = 22,
            paramLabel = "FILE",
            description = "Save one channel's steps with every automatic choice, for --recipe to replay exactly.")
    @Nullable
    Path savedRecipe;

    @Option(
            names = "--out",
            order = 30,
            paramLabel = "DIR",
            description = "Write each corrected channel there, with its resolved recipe and any spectra.")
    @Nullable
    Path out;

    @Mixin
    FormatOption format = new FormatOption();

    @Mixin
    OverwriteOption replacing = new OverwriteOption();

    /** A channel after its steps. */
    record Corrected(Processor processor, StationRecord record, Channel raw, Result result) {}

    private record Task(StationRecord record, Channel channel, String name, Optional<GnssSeries> series) {}

    /** Refuses wrong usage before anything is read. */
    void check(Catalogue catalogue) {}

    /** The recipe for a channel, given the one that the options name. */
    Recipe adapt(Recipe asked, StationRecord record, Channel channel, Catalogue catalogue) {
        return asked;
    }

    /** Whether the command makes its own baseline corrections, so that a GNSS series only judges the record. */
    boolean needsDrift() {
        return false;
    }

    /** The recipe where the options name none. */
    private Recipe byDefault() {
        return Recipe.parse(gnss.paths.isEmpty() || needsDrift() ? "mean" : Fusion.STEP);
    }

    /** What the command finds beyond a channel's report. */
    Details analyse(Corrected channel) {
        return Details.NONE;
    }

    /** What the reader of the command's own findings should be warned of. */
    List<String> cautions(Corrected channel) {
        return List.of();
    }

    /** Adds what belongs to a whole record. */
    void analyse(StationRecord record, Function<Channel, Result> correction, Findings findings) {}

    /** The channels of a record that the options ask for. */
    List<Channel> choose(StationRecord record, Function<Channel, Result> correction, Findings findings) {
        return input.choose(RecordEntry.usable(record).channels(), findings);
    }

    /** The text for people. */
    String text(Findings findings, StepWords words) {
        return ResultText.peaks(findings.reports()) + ResultText.sections(findings, words);
    }

    @Override
    final int run(Terminal terminal) throws IOException {
        Catalogue catalogue = terminal.catalogue();
        RecipeChoice choice = recipe.choice(catalogue, RecipeChoice.of(byDefault()));
        check(catalogue);
        Optional.ofNullable(savedRecipe).ifPresent(this::checkRoomForRecipe);
        Optional<Exporter> exporter = exporter(catalogue);
        var findings = new Findings();
        ReadOptions reading = choice.reading(input.readOptions(catalogue));
        SeriesChoice series = gnss.choice(reading);
        series.failures().forEach(failure -> findings.fail(failure.file(), failure.message()));
        List<StationRecord> records = series.isGiven() && series.series().isEmpty()
                ? List.of()
                : input.load(catalogue, findings, reading, ownOutput().or(series.files()));
        var processor = new Processor(catalogue);
        BiFunction<StationRecord, Channel, Result> correct = (record, channel) -> processor.run(
                record,
                channel,
                series.complete(
                        adapt(choice.recipeFor(record, channel), record, channel, catalogue),
                        series.seriesFor(record, records.size() == 1)));
        List<Task> tasks = new ArrayList<>();
        for (StationRecord record : records) {
            for (Channel channel : choose(record, channel -> correct.apply(record, channel), findings)) {
                tasks.add(new Task(
                        record,
                        channel,
                        exporter.map(names -> names.reserve(channel)).orElse(""),
                        series.seriesFor(record, records.size() == 1)));
            }
        }
        if (savedRecipe != null && tasks.size() > 1) {
            throw new UsageException("--save-recipe saves one channel's steps, but " + tasks.size()
                    + " channels were read: choose one with --channel, or save them all with --out");
        }

        tasks.parallelStream()
                .map(task -> attempt(task, choice, processor, correct, exporter))
                .toList()
                .forEach(findings::addAll);
        for (StationRecord record : tasks.stream().map(Task::record).distinct().toList()) {
            analyse(record, channel -> correct.apply(record, channel), findings);
        }
        return findings.print(terminal, json, found -> text(found, new StepWords(catalogue)));
    }

    private Optional<Exporter> exporter(Catalogue catalogue) {
        Path folder = out;
        if (folder == null) {
            if (format.format != null) {
                throw new UsageException("--format needs --out, the folder to write to");
            }
            return Optional.empty();
        }
        return Optional.of(new Exporter(folder, format.writer(catalogue), inputFiles(), replacing.overwrite));
    }

    /** The exports of an earlier run, where the folder for them lies among the inputs. */
    private Predicate<Path> ownOutput() {
        Path folder = out;
        return folder == null ? file -> false : OwnOutput.toSkip(input.paths, folder);
    }

    /** Every file that this run reads samples or metadata from. */
    private List<Path> inputFiles() {
        List<Path> paths = new ArrayList<>(input.paths);
        paths.addAll(input.metadataFiles());
        paths.addAll(gnss.paths);
        return new Inputs()
                .list(paths, Progress.NONE).inputs().stream()
                        .map(file -> Inputs.fileOnDisk(file.name()))
                        .distinct()
                        .filter(ownOutput().negate())
                        .toList();
    }

    private Findings attempt(
            Task task,
            RecipeChoice choice,
            Processor processor,
            BiFunction<StationRecord, Channel, Result> correct,
            Optional<Exporter> exporter) {
        var findings = new Findings();
        try {
            Result result = correct.apply(task.record, task.channel);
            var corrected = new Corrected(processor, task.record, task.channel, result);
            Details own = analyse(corrected);
            Details details = task.series
                    .filter(series -> Fusion.foundIn(result).isEmpty())
                    .map(series -> SeriesDetails.of(own, corrected, series))
                    .orElse(own);
            ChannelReport report = choice.report(task.channel, result);
            if (!gnss.paths.isEmpty()
                    && task.series.isEmpty()
                    && Fusion.foundIn(result).isEmpty()) {
                report = report.with(report.summary().warning(SeriesChoice.UNMATCHED));
            }
            for (String caution : cautions(corrected)) {
                report = report.with(report.summary().warning(caution));
            }
            List<Path> written = new ArrayList<>();
            try {
                if (exporter.isPresent()) {
                    Exporter.Written export = exporter.get()
                            .export(exporter.get().nameFor(task.name, task.channel, result), result, details.spectra());
                    written.addAll(export.files());
                    if (export.notice().isPresent()) {
                        report = report.with(
                                report.summary().warning(export.notice().get() + " (--overwrite replaces it)"));
                    }
                }
                Path file = savedRecipe;
                if (file != null) {
                    written.add(save(result, file));
                }
            } finally {
                // The numbers stand, even where their files could not be written.
                findings.channels().add(Findings.Entry.processed(report, details, written));
            }
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError failure) {
            findings.fail(task.channel, failure);
        }
        return findings;
    }

    /** A shell turns {@code --save-recipe ABC*.csv} into the name of a raw record. */
    private void checkRoomForRecipe(Path file) {
        if (inputFiles().stream().anyMatch(read -> isSameFile(file, read)) && !RecipeFile.mayReplace(file)) {
            throw new ProcessingException("the recipe is not saved, since " + file + " is an input");
        }
        if (!replacing.overwrite && !RecipeFile.mayReplace(file)) {
            throw new ProcessingException(
                    file + " is no recipe, and is left as it is: give --save-recipe another name, or --overwrite");
        }
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return false;
        }
    }

    private static Path save(Result result, Path file) throws IOException {
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        AtomicFile.write(file, RecipeJson.write(result));
        return file;
    }
}
