package org.groundline.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Times whole processes of the command line on raw COSMOS V0 files, each in a heap of 512 MB. */
public final class BatchBenchmark implements Study {
    private static final int PRISM_STATIONS = 7;
    private static final int PRISM_SAMPLES = 36_200;
    private static final int MANY_STATIONS = 1000;
    private static final int USUAL_SAMPLES = 18_000;

    private static final Path REAL = DATA.resolve("ordinary/napa2014/NCC034-n.711.v0c.gz");

    /** For the benchmark command. */
    public BatchBenchmark() {}

    @Override
    public void run(Report report) throws IOException, InterruptedException {
        try (var scratch = Scratch.create()) {
            Path few = RawArchive.write(scratch.resolve("few"), PRISM_STATIONS, PRISM_SAMPLES);
            start(report, few);
            products(report, few, scratch);
            summaries(report, scratch);
        }
    }

    private static void start(Report report, Path folder) throws IOException, InterruptedException {
        report.heading("Start of the command line");
        String file = folder.resolve("XX0001.v0c").toString();
        compare(report, "info on a file of 3 channels of 36,200 samples", 7, "info", file);
    }

    private static void products(Report report, Path few, Scratch scratch) throws IOException, InterruptedException {
        report.heading("Batch from COSMOS V0 to V2 and V3 at five dampings, recipe auto");
        String[] options = {"--format", "cosmos", "--damping", "0,0.02,0.05,0.1,0.2"};
        Path event = RawArchive.write(scratch.resolve("event"), 10 * PRISM_STATIONS, PRISM_SAMPLES);
        compare(report, "210 channels of 36,200 samples", 5, batch(event, options));
        compare(report, "the same with the summary only", 3, batch(event, "--summary-only"));
        if (Files.isRegularFile(REAL)) {
            Path copies = copies(scratch.resolve("real"), 10 * PRISM_STATIONS);
            compare(report, "70 copies of a real record of that size", 5, batch(copies, options));
        } else {
            report.note("The real record is not at " + REAL + ", and is left out.");
        }
        Launch usual = compare(report, "21 channels of 36,200 samples", 5, batch(few, options));
        Path tenfold = RawArchive.write(scratch.resolve("long"), PRISM_STATIONS, 10 * PRISM_SAMPLES);
        Launch longer = Launch.median(1, batch(tenfold, options));
        report.figure("the same with records ten times as long", longer.seconds() / usual.seconds(), "times");
        report.figure("  peak resident memory", longer.megabytes(), "MB");
    }

    /** Each copy gets a station of its own, so that none is taken for another's duplicate. */
    private static Path copies(Path folder, int count) throws IOException {
        Files.createDirectories(folder);
        try (var in = new GZIPInputStream(Files.newInputStream(REAL))) {
            String text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            for (int copy = 0; copy < count; copy++) {
                String code = "C" + (100 + copy);
                Files.writeString(
                        folder.resolve(code + ".v0c"), text.replace("C034", code), StandardCharsets.ISO_8859_1);
            }
        }
        return folder;
    }

    private static void summaries(Report report, Scratch scratch) throws IOException, InterruptedException {
        report.heading("Batch with the summary only, recipe auto");
        Path some = RawArchive.write(scratch.resolve("tenth"), MANY_STATIONS / 10, USUAL_SAMPLES);
        Path many = RawArchive.write(scratch.resolve("many"), MANY_STATIONS, USUAL_SAMPLES);
        Launch tenth = Launch.median(1, batch(some, "--summary-only"));
        Launch all = Launch.median(1, batch(many, "--summary-only"));
        report.figure("3,000 channels of 18,000 samples", 3 * MANY_STATIONS / all.seconds(), "channels/s");
        report.figure("  peak resident memory", all.megabytes(), "MB");
        report.figure("3,000 channels against 300", all.seconds() / tenth.seconds(), "times");
    }

    private static Launch compare(Report report, String what, int runs, String... arguments)
            throws IOException, InterruptedException {
        List<Launch> launches =
                Launch.medians(runs, Build.all().stream().map(Build::command).toList(), arguments);
        Launch own = launches.getFirst();
        report.figure(what, own.seconds(), "s");
        report.figure("  peak resident memory", own.megabytes(), "MB");
        launches.stream()
                .skip(1)
                .forEach(other -> report.figure("  speed", other.seconds() / own.seconds(), "x the other revision"));
        return own;
    }

    private static String[] batch(Path folder, String... options) {
        return Stream.concat(Stream.of("batch", folder.toString(), "--out", Launch.NEW_FOLDER), Stream.of(options))
                .toArray(String[]::new);
    }
}
