package org.groundline.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundline.formats.RecordFiles;
import org.groundline.formats.internal.gnss.SeriesFiles;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Overrides;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.Processor;
import org.groundline.processing.Progress;
import org.groundline.processing.Recipe;
import org.groundline.processing.Series;
import org.groundline.processing.StationRecord;
import org.groundline.processing.gnss.Fusion;
import org.groundline.processing.gnss.GnssSeries;
import org.groundline.processing.gnss.SeriesLink;
import org.groundline.processing.internal.Seconds;
import org.groundline.processing.internal.gnss.Alignment;
import org.groundline.processing.internal.gnss.Cardinal;
import org.groundline.processing.internal.gnss.Collocation;
import org.groundline.processing.internal.gnss.ComponentFusion;
import org.groundline.processing.internal.gnss.Fixed;
import org.groundline.processing.internal.gnss.Positions;
import org.groundline.processing.io.ReadOptions;
import org.groundline.processing.spectra.ElasticSpectra;
import org.groundline.processing.text.Text;
import org.groundline.testing.synthetic.GeneratedPair;
import org.groundline.testing.synthetic.GnssPair;

/** The fusion's coverage on generated records, its misfit to withheld positions on real ones, and its time. */
public final class GnssBenchmark implements Study {
    private static final int RECORDS = 30;
    private static final int TIMED_RUNS = 7;
    private static final double[] SHORT_PERIODS = {0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 1};

    /** For {@link Main}. */
    public GnssBenchmark() {}

    @Override
    public void run(Report report) throws IOException {
        generated(report);
        if (Files.isDirectory(DATA.resolve("offsets/gnss"))) {
            real(report);
        } else {
            report.note("The real records are not at " + DATA + ", and are left out.");
        }
        speed(report);
    }

    private static void generated(Report report) {
        report.heading("Generated records, " + RECORDS + " for each rate of the receiver");
        for (double rate : new double[] {0.1, 0.2, 1, 10, 50}) {
            var coverage = new DoubleSummaryStatistics();
            var power = new DoubleSummaryStatistics();
            var azimuth = new DoubleSummaryStatistics();
            for (int seed = 1000; seed < 1000 + RECORDS; seed++) {
                double error = seed % 41 - 20;
                GeneratedPair generated = GeneratedPair.of(seed, rate, 37 * seed % 360, error, 0.7 + seed % 4 / 2.0);
                try {
                    Collocation collocation = generated.pair().collocation();
                    Alignment found = collocation.align(Fixed.NOTHING);
                    List<ComponentFusion> fused = Stream.of(Cardinal.values())
                            .map(component -> collocation.fuse(found, component))
                            .toList();
                    coverage.accept(generated.coverage(fused));
                    Series miss = fused.getFirst()
                            .motion()
                            .displacement()
                            .plus(-1, generated.truth().getFirst());
                    power.accept(miss.map(value -> value * value).mean(GeneratedPair.ARRIVAL, miss.end()));
                    azimuth.accept(
                            Math.abs(found.azimuthError().applied() - error)
                                            <= 1.645 * found.azimuthError().sigma()
                                    ? 1
                                    : 0);
                } catch (ProcessingException refusal) {
                    continue;
                }
            }
            report.note(String.format(
                    Locale.ROOT,
                    "%4s Hz: %2d fused; the band covers %.1f %%; error on east %.2f cm rms; the azimuth's 90 %% interval covers %.0f %%",
                    Text.number(rate),
                    coverage.getCount(),
                    100 * coverage.getAverage(),
                    Math.sqrt(power.getAverage()),
                    100 * azimuth.getAverage()));
        }
    }

    private static void real(Report report) throws IOException {
        report.heading(
                "Real records: azimuth error; horizontal misfit in cm to withheld positions; largest change of PSA up to 1 s");
        for (String station : List.of("PB11", "PB08", "PB01", "PB04", "PB06", "CO03")) {
            GnssPair pair = pairOf(station);
            Alignment found = pair.align();
            double peak = pair.peakTime();
            report.note(String.format(
                    Locale.ROOT,
                    "%s %6.1f ± %.1f°, correlation %.3f; four in five %.2f; 30 s about the peak %.2f; PSA %.2f %%",
                    station,
                    found.azimuthError().applied(),
                    found.azimuthError().sigma(),
                    found.correlation(),
                    pair.withheldMisfit(time -> Math.round(time) % 5 != 0),
                    pair.withheldMisfit(time -> Math.abs(time - peak) <= 15),
                    100 * spectralChange(pair)));
        }
    }

    /** Against the record turned likewise, with only its mean removed. */
    private static double spectralChange(GnssPair pair) {
        return pair.fuse().stream()
                .map(ComponentFusion::motion)
                .flatMapToDouble(fused -> {
                    double[] after = ElasticSpectra.psa(fused, SHORT_PERIODS, 0.05, Progress.NONE);
                    double[] before = ElasticSpectra.psa(
                            fused.withAcceleration(fused.acceleration().plus(1, Fusion.baseline(fused)), 0, 0),
                            SHORT_PERIODS,
                            0.05,
                            Progress.NONE);
                    return IntStream.range(0, after.length).mapToDouble(i -> Math.abs(after[i] / before[i] - 1));
                })
                .max()
                .orElseThrow();
    }

    private static GnssPair pairOf(String station) throws IOException {
        boolean illapel = station.equals("CO03");
        var files = new RecordFiles(Catalogue.onClassPath());
        StationRecord record = (illapel
                        ? files.read(DATA.resolve("near-fault/illapel2015"))
                        : files.read(
                                DATA.resolve("near-fault/iquique2014/" + station + ".dat"),
                                ReadOptions.NONE.withOverrides(Overrides.parse(
                                        List.of("dt=0.01", "unit=m/s2", "start=2014-04-01T23:45:49Z")))))
                .getFirst();
        GnssSeries series = new SeriesFiles()
                .read(linkTo(DATA.resolve("offsets/gnss/" + (illapel ? "pedr.LXE.SAC" : station + ".csv"))));
        Instant start = record.channels().getFirst().start().orElseThrow();
        double lead = Seconds.between(start, series.start());
        return new GnssPair(
                record,
                new Positions(
                        start,
                        Arrays.stream(series.times()).map(time -> time + lead).toArray(),
                        series.east(),
                        series.north(),
                        series.up(),
                        series.horizontalSigmas(),
                        series.verticalSigmas()));
    }

    private static void speed(Report report) throws IOException {
        report.heading(
                "Three components of 60,000 samples (600 s), once warm, on one thread, with the reading of the series");
        Path file = Files.createTempFile("series", ".csv");
        try {
            for (double rate : new double[] {1, 10, 50}) {
                GnssPair pair = GeneratedPair.of(Series.of(0.01, new double[60_000]), 1, rate, 0, 5, 1)
                        .pair();

                report.figure(
                        "processor time with a receiver at " + Text.number(rate) + " Hz",
                        medianSeconds(pair, file),
                        "s");
            }
        } finally {
            Files.delete(file);
        }
    }

    /** Each run has a record and a file of its own, so that none profits from what the last has found. */
    private static double medianSeconds(GnssPair pair, Path file) throws IOException {
        Recipe recipe = Fusion.recipe(linkTo(file), Recipe.EMPTY);
        String table = pair.table();
        var processor = new Processor(Catalogue.onClassPath());
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        double[] times = new double[2 * TIMED_RUNS];
        for (int run = 0; run < times.length; run++) {
            Files.writeString(file, "# run " + run + "\n" + table);
            var record = new StationRecord(pair.record().channels().stream()
                    .map(channel -> channel.toBuilder().build())
                    .toList());
            long start = clock.getCurrentThreadCpuTime();
            record.channels().forEach(channel -> processor.run(record, channel, recipe));
            times[run] = (clock.getCurrentThreadCpuTime() - start) / 1e9;
        }
        Arrays.sort(times, TIMED_RUNS, times.length);
        return times[TIMED_RUNS + TIMED_RUNS / 2];
    }

    private static SeriesLink linkTo(Path file) {
        return new SeriesLink(List.of(file.toString()), "", "m", "");
    }
}
