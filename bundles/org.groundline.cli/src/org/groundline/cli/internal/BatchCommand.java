package org.groundline.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundline.batch.internal.run.Batch;
import org.groundline.batch.internal.run.BatchOptions;
import org.groundline.batch.internal.run.BatchOutcome;
import org.groundline.batch.internal.run.Shard;
import org.groundline.processing.Catalogue;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.ReadSettings;
import org.groundline.processing.Spectra;
import org.groundline.processing.io.ReadOptions;
import org.groundline.project.internal.model.Project;
import org.groundline.project.internal.recipes.RecipeChoice;
import org.groundline.project.internal.storage.ProjectFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a batch. */
@Command(
        name = "batch",
        description = "Process many records, or a project, into a folder: summary.csv, flatfile.csv and report.html.")
final class BatchCommand extends Subcommand {
    private static final Pattern SHARD = Pattern.compile("(\\d{1,6})/(\\d{1,6})");
    private static final int MOST_THREADS = 1024;

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    RecipeOptions recipe = new RecipeOptions();

    @Mixin
    SeriesOptions gnss = new SeriesOptions();

    @Option(
            names = "--out",
            order = 30,
            required = true,
            paramLabel = "DIR",
            description = "The folder for the results.")
    Path out = Path.of("");

    @Mixin
    FormatOption format = new FormatOption();

    @Mixin
    OverwriteOption replacing = new OverwriteOption();

    @Mixin
    SpectraOptions oscillators = new SpectraOptions();

    @Option(
            names = "--offset",
            order = 50,
            description = "Give every channel an offset with its interval and grade, whatever the recipe.")
    boolean offset;

    @Option(names = "--summary-only", order = 51, description = "Write no records, spectra, recipes or figures.")
    boolean summaryOnly;

    @Option(
            names = "--threads",
            order = 52,
            paramLabel = "N",
            description = "The number of threads; by default one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--shard",
            order = 53,
            paramLabel = "I/N",
            description = "Do only share I of N, counted from 1. The command merge joins the shares.")
    String shard = "1/1";

    @Option(names = "--fresh", order = 54, description = "Do again what an earlier run into the folder has done.")
    boolean fresh;

    @Override
    int run(Terminal terminal) throws IOException {
        Catalogue catalogue = terminal.catalogue();
        oscillators.check();
        if (threads < 1 || threads > MOST_THREADS) {
            throw new UsageException("--threads " + threads + " is not allowed; it must be from 1 to " + MOST_THREADS);
        }
        RecipeChoice choice = recipe.choice(
                catalogue, RecipeChoice.of(catalogue.recipe("auto").orElseThrow()));
        ReadOptions reading = input.readOptions(catalogue);
        var options = new BatchOptions(
                reading,
                input.filter(),
                choice,
                format.writer(catalogue),
                oscillators.periods(Spectra.defaultPeriods()),
                oscillators.dampings(),
                offset,
                summaryOnly,
                replacing.overwrite,
                gnss.choice(reading));
        Optional<Path> project = project(options);
        var batch = new Batch(catalogue, options, out, UsageException.onRefusal(this::shard));
        BatchOutcome outcome;
        try (ProgressBar bar = terminal.progressBar()) {
            outcome = project.isPresent()
                    ? batch.run(read(project.get()), project, threads, fresh, bar)
                    : batch.run(input.paths, threads, fresh, bar);
        }
        return BatchPrinter.print(terminal, json, outcome);
    }

    /** The project that is named, which brings its own recipes and ways of reading. */
    private Optional<Path> project(BatchOptions options) {
        Optional<Path> project =
                input.paths.stream().filter(ProjectFile::hasEnding).findFirst();
        if (project.isPresent() && input.paths.size() > 1) {
            throw new UsageException(project.get() + " is a project, and must be the only input");
        }
        if (project.isPresent()
                && (recipe.isGiven()
                        || options.series().isGiven()
                        || !options.read().settings().equals(ReadSettings.NONE))) {
            throw new UsageException(
                    project.get()
                            + " is a project: it has its own recipes and ways of reading, which you can change in the workbench");
        }
        return project;
    }

    private static Project read(Path file) throws IOException {
        try {
            return ProjectFile.read(file);
        } catch (ProcessingException refusal) {
            throw new ProcessingException(file + ": " + refusal.getMessage(), refusal);
        }
    }

    private Shard shard() {
        Matcher parts = SHARD.matcher(shard);
        if (!parts.matches()) {
            throw new UsageException("--shard " + shard + " is not of the form I/N, such as 3/8");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
}
