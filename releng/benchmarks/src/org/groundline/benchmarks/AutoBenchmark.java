package org.groundline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.groundline.formats.internal.load.Loader;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Progress;
import org.groundline.processing.io.ReadOptions;
import org.groundline.processing.text.Text;
import org.groundline.testing.labelled.LabelledChannel;

/** What the recipe {@code auto} makes of everyday records, against their labels. */
public final class AutoBenchmark implements Study {
    private static final Path ORDINARY = DATA.resolve("ordinary");

    /** For {@link Main}. */
    public AutoBenchmark() {}

    @Override
    public void run(Report report) throws IOException {
        report.heading("The recipe auto on everyday records");
        if (!Files.isDirectory(ORDINARY)) {
            report.note("The real records are not at " + ORDINARY + ".");
            return;
        }
        var loader = new Loader(Catalogue.onClassPath());
        List<LabelledChannel> all = LabelledChannel.all(
                ORDINARY,
                folder -> loader.load(List.of(folder), ReadOptions.NONE, Progress.NONE)
                        .records());
        all.stream()
                .filter(channel -> !channel.isGood() || !channel.failed().isEmpty())
                .sorted(Comparator.comparing(LabelledChannel::label))
                .forEach(channel -> report.note(line(channel)));
        count(report, "bad channels", all, channel -> !channel.isGood());
        count(report, "  doubtful for the reason labelled", all, channel -> !channel.isGood() && channel.isCaught());
        count(report, "  mended", all, channel -> !channel.isGood() && channel.isMended());
        count(report, "  neither", all, channel -> !channel.isGood() && !channel.isCaught() && !channel.isMended());
        count(report, "good channels", all, LabelledChannel::isGood);
        count(
                report,
                "  doubtful",
                all,
                channel -> channel.isGood() && !channel.failed().isEmpty());
        count(report, "residuals above both 1 cm and three times their bound", all, LabelledChannel::keepsFalseStep);
        double[] ratios = all.stream()
                .filter(LabelledChannel::isGood)
                .mapToDouble(channel -> channel.pgd() / channel.earlierPgd())
                .sorted()
                .toArray();
        report.figure("good channels' PGD over release 1.0's, median", ratios[ratios.length / 2], "times");
        report.figure("  tenth percentile", ratios[ratios.length / 10], "times");
    }

    private static void count(Report report, String what, List<LabelledChannel> all, Predicate<LabelledChannel> test) {
        report.figure(what, all.stream().filter(test).count(), "channels");
    }

    private static String line(LabelledChannel channel) {
        return String.format(
                Locale.ROOT,
                "%-18s PGD %9s cm, in 1.0 %8s  %s: %s",
                channel.label(),
                Text.number(channel.pgd(), 3),
                Text.number(channel.earlierPgd(), 3),
                channel.name(),
                channel.failed().isEmpty() ? "ok" : String.join(", ", channel.failed()));
    }
}
