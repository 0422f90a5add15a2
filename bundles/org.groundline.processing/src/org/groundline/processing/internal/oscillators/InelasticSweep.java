package org.groundline.processing.internal.oscillators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.Progress;
import org.groundline.processing.Series;
import org.groundline.processing.text.Text;

/** Runs elastoplastic oscillators over a record, in banks that share a time step, and keeps their peaks. */
public final class InelasticSweep {

    private static final double HIGHEST_STRENGTH_RATIO = 100;
    /** So many oscillators stay in the first-level cache. */
    private static final int BANK_SIZE = 320;

    private record Member(int period, int baseline) {}

    private record Bank(Series record, int substeps, List<Member> members, List<Shifts.Ramps> baselines) {}

    private final Excitation excitation;
    private final double[] periods;
    private final double damping;
    private final double strengthRatio;

    public InelasticSweep(Excitation excitation, double[] periods, double damping, double strengthRatio) {
        if (!(strengthRatio >= 1 && strengthRatio <= HIGHEST_STRENGTH_RATIO)) {
            throw new ProcessingException("strength ratio " + Text.number(strengthRatio)
                    + " is outside the allowed range, 1 to " + Text.number(HIGHEST_STRENGTH_RATIO));
        }
        this.excitation = excitation;
        this.periods = periods;
        this.damping = damping;
        this.strengthRatio = strengthRatio;
    }

    public double[] sd(Progress progress) {
        double[][] elastic = {ElasticSweep.sd(excitation, periods, damping, fraction -> progress.report(0))};
        double dt = excitation.acceleration().dt();
        return sd(List.of(Shifts.NONE), elastic, period -> Pace.of(periods[period], dt), progress)[0];
    }

    /**
     * The spectrum of the record less each baseline, given the elastic one; both go by baseline, then period. There
     * are many, so slow oscillators take strides.
     */
    double[][] sd(List<Shifts> baselines, double[][] elastic, Progress progress) {
        Series record = excitation.acceleration();
        double pga = record.peak();
        IntFunction<Pace> pace = period -> {
            double least =
                    Arrays.stream(elastic).mapToDouble(sd -> sd[period]).min().orElse(0);
            return Pace.striding(periods[period], record, pga, least);
        };
        return sd(baselines, elastic, pace, progress);
    }

    private double[][] sd(List<Shifts> baselines, double[][] elastic, IntFunction<Pace> pace, Progress progress) {
        Map<Pace, List<Member>> byPace = new LinkedHashMap<>();
        for (int period = 0; period < periods.length; period++) {
            List<Member> members = byPace.computeIfAbsent(pace.apply(period), key -> new ArrayList<>());
            for (int baseline = 0; baseline < baselines.size(); baseline++) {
                members.add(new Member(period, baseline));
            }
        }
        double[][] peaks = new double[baselines.size()][periods.length];
        List<Bank> banks = banks(byPace, baselines);
        var done = new AtomicInteger();
        Consumer<Bank> worker = bank -> {
            run(bank, elastic, peaks, () -> progress.report((double) done.get() / banks.size()));
            done.incrementAndGet();
        };
        Threads.share(banks, () -> worker, Progress.NONE);
        progress.report(1);
        return peaks;
    }

    private List<Bank> banks(Map<Pace, List<Member>> byPace, List<Shifts> baselines) {
        Map<Pace, Series> records = new HashMap<>();
        List<Bank> banks = new ArrayList<>();
        byPace.forEach((pace, members) -> {
            Series record = records.computeIfAbsent(
                    new Pace(pace.upsampling(), 1, pace.stride()), key -> key.resample(excitation.acceleration()));
            List<Shifts.Ramps> ramps = baselines.stream()
                    .map(baseline -> baseline.ramps(record.start(), record.dt() / pace.substeps()))
                    .toList();
            for (int from = 0; from < members.size(); from += BANK_SIZE) {
                List<Member> some = members.subList(from, Math.min(members.size(), from + BANK_SIZE));
                banks.add(new Bank(record, pace.substeps(), some, ramps));
            }
        });
        return banks;
    }

    private void run(Bank bank, double[][] elastic, double[][] peaks, Runnable pulse) {
        List<YieldingBank.Lane> lanes = bank.members.stream()
                .map(member -> new YieldingBank.Lane(
                        periods[member.period],
                        elastic[member.baseline][member.period] / strengthRatio,
                        bank.baselines.get(member.baseline)))
                .toList();
        var ground = new Excitation(bank.record, excitation.initialVelocity(), excitation.initialDisplacement());
        double[] found = new YieldingBank(lanes, ground, damping, bank.substeps).run(pulse);
        for (int i = 0; i < found.length; i++) {
            peaks[bank.members.get(i).baseline][bank.members.get(i).period] = found[i];
        }
    }
}
