package org.groundline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.groundline.testing.synthetic.ContinuousData;

/** Times whole processes that take one earthquake from a day of three-channel miniSEED, against one that decodes all of it. */
public final class ContinuousBenchmark implements Study {
    private static final int HOURS = 24;
    private static final int SMALL_HEAP = 256;
    private static final int LARGE_HEAP = 4096;
    private static final int ROUNDS = 5;

    private record Case(String title, int heap, List<String> arguments) {}

    /** For the benchmark command. */
    public ContinuousBenchmark() {}

    @Override
    public void run(Report report) throws IOException, InterruptedException {
        try (var scratch = Scratch.create()) {
            Path day = ContinuousData.write(scratch.resolve("day.mseed"), HOURS);
            report.heading(
                    "A day of three channels at 100 samples a second, " + (Files.size(day) >> 20) + " MiB of miniSEED");
            measure(report, cases(day.toString()));
        }
    }

    private static List<Case> cases(String day) {
        Instant arrival = ContinuousData.arrival(HOURS);
        String gain = "--read=gain=" + ContinuousData.GAIN;
        String window = "--read=from=" + arrival.minusSeconds(60) + " to=" + arrival.plusSeconds(240);
        return List.of(
                new Case("info, all of it, in 4 GB", LARGE_HEAP, List.of("info", day, gain)),
                new Case("info, five minutes, in 256 MB", SMALL_HEAP, List.of("info", day, gain, window)),
                new Case("offset, five minutes, in 256 MB", SMALL_HEAP, List.of("offset", day, gain, window)),
                new Case(
                        "offset, about the earthquake, in 256 MB",
                        SMALL_HEAP,
                        List.of("offset", day, gain, "--event=time=" + arrival)));
    }

    private static void measure(Report report, List<Case> cases) throws IOException, InterruptedException {
        List<Launch> medians = Launch.inTurns(ROUNDS, cases, each -> Launch.inHeap(each.heap, each.arguments));
        for (int i = 0; i < cases.size(); i++) {
            Launch median = medians.get(i);
            report.figure(cases.get(i).title, median.seconds(), "s");
            report.figure(
                    "  against reading all of it",
                    median.seconds() / medians.getFirst().seconds(),
                    "times");
            report.figure("  peak resident memory", median.megabytes(), "MB");
        }
    }
}
