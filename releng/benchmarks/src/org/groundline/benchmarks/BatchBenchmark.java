package org.groundline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Times whole processes of the command line on raw COSMOS V0 files, each in a heap of 512 MB. */
public final class BatchBenchmark implements Study {
    private static final int PRISM_STATIONS = 7;
    private static final int PRISM_SAMPLES = 36_200;
    private static final int MANY_STATIONS = 1000;
    private static final int USUAL_SAMPLES = 18_000;
    /** Ten times the work may take this many times as long, and still count as linear. */
    private static final double ABOUT_TEN = 12;

    /** For the benchmark command. */
    public BatchBenchmark() {}

    @Override
    public void run(Report report) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("groundline-benchmark");
        try {
            Path few = RawArchive.write(scratch.resolve("few"), PRISM_STATIONS, PRISM_SAMPLES);
            start(report, few);
            products(report, few, scratch);
            summaries(report, scratch);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void start(Report report, Path folder) throws IOException, InterruptedException {
        report.heading("Start of the command line");
        String file = folder.resolve("XX0001.v0c").toString();
        // The first start after a build may prepare caches.
        Launch.of("info", file);
        report.atMost(
                "info on a file of 3 channels of 36,200 samples",
                Launch.median(7, "info", file).seconds(),
                "s",
                1);
    }

    private static void products(Report report, Path few, Path scratch) throws IOException, InterruptedException {
        report.heading("Batch from COSMOS V0 to V2 and V3 at five dampings, recipe auto");
        String[] options = {"--format", "cosmos", "--damping", "0,0.02,0.05,0.1,0.2"};
        Launch usual = batch(5, few, options);
        report.atMost("21 channels of 36,200 samples", usual.seconds(), "s", 4);
        report.figure("  peak resident memory", usual.megabytes(), "MB");
        Launch longer =
                batch(1, RawArchive.write(scratch.resolve("long"), PRISM_STATIONS, 10 * PRISM_SAMPLES), options);
        report.atMost("ten times longer records", longer.seconds() / usual.seconds(), "times", ABOUT_TEN);
        report.figure("  peak resident memory", longer.megabytes(), "MB");
    }

    private static void summaries(Report report, Path scratch) throws IOException, InterruptedException {
        report.heading("Batch with the summary only, recipe auto");
        Launch tenth = batch(
                1, RawArchive.write(scratch.resolve("tenth"), MANY_STATIONS / 10, USUAL_SAMPLES), "--summary-only");
        Launch all =
                batch(1, RawArchive.write(scratch.resolve("many"), MANY_STATIONS, USUAL_SAMPLES), "--summary-only");
        report.atLeast("3,000 channels of 18,000 samples", 3 * MANY_STATIONS / all.seconds(), "channels/s", 40);
        report.figure("  peak resident memory", all.megabytes(), "MB");
        report.atMost("3,000 channels against 300", all.seconds() / tenth.seconds(), "times", ABOUT_TEN);
    }

    private static Launch batch(int runs, Path folder, String... options) throws IOException, InterruptedException {
        Stream<String> command = Stream.of("batch", folder.toString(), "--out", folder + "-results", "--fresh");
        return Launch.median(runs, Stream.concat(command, Stream.of(options)).toArray(String[]::new));
    }
}
