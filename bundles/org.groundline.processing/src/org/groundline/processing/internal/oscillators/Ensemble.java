package org.groundline.processing.internal.oscillators;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groundline.processing.Motion;
import org.groundline.processing.Progress;
import org.groundline.processing.Series;

/** One motion less each of many baselines. Results go by baseline, then by period. */
public final class Ensemble {
    private final Motion motion;
    private final Excitation excitation;
    private final List<Shifts> baselines;
    private final Shifts.Ramps[] ramps;
    private final Superposition ground;

    public Ensemble(Motion motion, List<Shifts> baselines) {
        this.motion = motion;
        this.excitation = Excitation.of(motion);
        this.baselines = List.copyOf(baselines);
        Series displacement = motion.displacement();
        ramps = rampsOn(displacement);
        double[] ramp = IntStream.range(0, displacement.size()).asDoubleStream().toArray();
        ground = new Superposition(
                displacement.toArray(),
                Series.of(displacement.dt(), ramp).integral(0).integral(0).toArray(),
                displacement.dt(),
                0,
                0);
    }

    /** Peak ground displacements. */
    public double[] pgd() {
        return ground.peaks(ramps);
    }

    /** Residual displacements, as {@link Motion#residual} defines them. */
    public double[] residuals() {
        int first = motion.displacement().index(motion.to() - (motion.to() - motion.from()) / 10);
        int last = motion.displacement().index(motion.to());
        return Arrays.stream(ramps)
                .parallel()
                .mapToDouble(baseline -> {
                    double sum = 0;
                    for (int sample = first; sample <= last; sample++) {
                        sum += ground.at(baseline, sample);
                    }
                    return sum / (last - first + 1);
                })
                .toArray();
    }

    /** The displacement with one baseline, at evenly spaced samples, no more of them than given. */
    public Series displacement(int baseline, int points) {
        Series axis = motion.displacement();
        int stride = Math.ceilDiv(axis.size(), points);
        double[] values = new double[Math.ceilDiv(axis.size(), stride)];
        Arrays.setAll(values, i -> ground.at(ramps[baseline], i * stride));
        return Series.of(axis.start(), stride * axis.dt(), values);
    }

    /** Elastic SD, the same as the elastic spectrum gives for each corrected motion. */
    public double[][] elastic(double[] periods, double damping, Progress progress) {
        Oscillator.check(periods, damping);
        double[][] sd = new double[baselines.size()][periods.length];
        int done = 0;
        for (int factor : Interpolation.FACTORS) {
            List<Integer> group = IntStream.range(0, periods.length)
                    .filter(i -> Interpolation.factor(
                                    periods[i], motion.acceleration().dt())
                            == factor)
                    .boxed()
                    .toList();
            if (group.isEmpty()) {
                continue;
            }
            Series acceleration = Interpolation.upsample(motion.acceleration(), factor);
            Shifts.Ramps[] sampled = factor == 1 ? ramps : rampsOn(acceleration);
            int before = done;
            Threads.share(
                    group,
                    () -> period -> {
                        double[] peaks =
                                respond(acceleration, periods[period], damping).peaks(sampled);
                        for (int i = 0; i < peaks.length; i++) {
                            sd[i][period] = peaks[i];
                        }
                    },
                    fraction -> progress.report((before + fraction * group.size()) / periods.length));
            done += group.size();
        }
        return sd;
    }

    /** Constant-strength SD, given the elastic SD of the same periods and damping. */
    public double[][] inelastic(
            double[] periods, double damping, double strengthRatio, double[][] elastic, Progress progress) {
        return new InelasticSweep(excitation, periods, damping, strengthRatio).sd(baselines, elastic, progress);
    }

    private Shifts.Ramps[] rampsOn(Series axis) {
        return baselines.stream()
                .map(baseline -> baseline.ramps(axis.start(), axis.dt()))
                .toArray(Shifts.Ramps[]::new);
    }

    private Superposition respond(Series acceleration, double period, double damping) {
        double omega = 2 * Math.PI / period;
        Oscillator oscillator = Oscillator.of(omega, damping, acceleration.dt());
        double[] record = new double[acceleration.size()];
        double[] ramp = new double[acceleration.size()];
        double x = excitation.startDisplacement(period);
        double v = excitation.startVelocity(period);
        double rampX = 0;
        double rampV = 0;
        record[0] = x;
        for (int i = 1; i < record.length; i++) {
            record[i] = oscillator.displacement(x, v, acceleration.value(i - 1), acceleration.value(i));
            v = oscillator.velocity(x, v, acceleration.value(i - 1), acceleration.value(i));
            x = record[i];
            ramp[i] = oscillator.displacement(rampX, rampV, i - 1, i);
            rampV = oscillator.velocity(rampX, rampV, i - 1, i);
            rampX = ramp[i];
        }
        return new Superposition(record, ramp, acceleration.dt(), omega, damping);
    }
}
