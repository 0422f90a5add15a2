package org.groundline.benchmarks;

import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Motion;
import org.groundline.processing.Processor;
import org.groundline.processing.Progress;
import org.groundline.processing.Recipe;
import org.groundline.processing.Series;
import org.groundline.processing.Spectra;
import org.groundline.processing.example.ExampleRecord;
import org.groundline.processing.spectra.ElasticSpectra;
import org.groundline.processing.spectra.RotD;
import org.groundline.processing.uncertainty.AkkarBoore;
import org.groundline.processing.uncertainty.UncertaintyOptions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The JMH benchmarks of spectra, on the built-in example of 18,000 samples. */
@State(Scope.Benchmark)
public class SpectraTimings {
    static final double DAMPING = 0.05;
    /** From ten samples a period, since SciPy's baseline does not upsample. */
    static final double[] PERIODS = Spectra.logPeriods(0.05, 500, 192);

    Motion east = motion(0, "mean", "v0");
    final Motion drifting = motion(0, "mean");

    private Motion north = motion(1, "mean", "v0");
    private Series noise =
            Series.of(0.005, new Random(1).doubles(18_000, -100, 100).toArray());
    private final ForkJoinPool oneThread = new ForkJoinPool(1);
    private final ForkJoinPool twoThreads = new ForkJoinPool(2);

    /** JMH makes one for each benchmark. */
    public SpectraTimings() {}

    /** What is worked out for a series is kept with it, so each call gets copies, as a user's new result would be. */
    @Setup(Level.Invocation)
    public void renew() {
        east = copy(east);
        north = copy(north);
        noise = noise.times(1);
    }

    @TearDown
    public void close() {
        oneThread.close();
        twoThreads.close();
    }

    @Benchmark
    public Object sd() {
        return on(oneThread, () -> ElasticSpectra.sd(east, PERIODS, DAMPING, Progress.NONE));
    }

    @Benchmark
    public Object sdOnTwoThreads() {
        return on(twoThreads, () -> ElasticSpectra.sd(east, PERIODS, DAMPING, Progress.NONE));
    }

    @Benchmark
    public Object sdOfNoise() {
        return on(oneThread, () -> ElasticSpectra.sd(noise, PERIODS, DAMPING, Progress.NONE));
    }

    @Benchmark
    public Object bothComponents() {
        return on(oneThread, () ->
                new Object[] {Spectra.elastic(east, PERIODS, DAMPING), Spectra.elastic(north, PERIODS, DAMPING)});
    }

    @Benchmark
    public Object defaultPeriods() {
        return on(oneThread, () -> Spectra.elastic(east, Spectra.defaultPeriods(), DAMPING));
    }

    @Benchmark
    public Object rotD() {
        return on(oneThread, () -> RotD.compute(east, north, PERIODS, DAMPING, Progress.NONE));
    }

    @Benchmark
    public Object elasticSimulation() {
        UncertaintyOptions usual = UncertaintyOptions.DEFAULT;
        return AkkarBoore.run(
                drifting, usual.withSpectra(usual.periods(), DAMPING, OptionalDouble.empty()), Progress.NONE);
    }

    @Benchmark
    public Object fullSimulation() {
        return AkkarBoore.run(drifting, UncertaintyOptions.DEFAULT, Progress.NONE);
    }

    /** Not a plain fork-join task, which the waiting thread might help to run. */
    private static Object on(ForkJoinPool pool, Supplier<Object> work) {
        return CompletableFuture.supplyAsync(work, pool).join();
    }

    private static Motion copy(Motion motion) {
        return motion.withAcceleration(
                motion.acceleration().times(1),
                motion.velocity().value(0),
                motion.displacement().value(0));
    }

    private static Motion motion(int channel, String... steps) {
        return new Processor(Catalogue.onClassPath())
                .run(ExampleRecord.create().channels().get(channel), Recipe.parse(steps))
                .motion();
    }
}
