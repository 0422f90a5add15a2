package org.groundline.processing.internal.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.groundline.processing.Motion;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.Progress;
import org.groundline.processing.Series;
import org.groundline.processing.internal.Text;

/** Constant-strength spectra: the peak displacement of an elastoplastic oscillator that yields at SD over a ratio. */
public final class InelasticSpectrum {
    /** The ratio of elastic force to yield strength that Akkar and Boore (2009) use. */
    public static final double USUAL_STRENGTH_RATIO = 4;

    private static final double HIGHEST_STRENGTH_RATIO = 100;
    /** Newmark's method then lengthens a period by 0.1 % at most. */
    private static final int STEPS_A_PERIOD = 40;
    /** So many oscillators stay in the first-level cache. */
    private static final int BANK_SIZE = 320;

    private record Member(int period, int baseline) {}

    private record Bank(int substeps, List<Member> members, List<Shifts.Ramps> baselines) {}

    private final Excitation excitation;
    private final double[] periods;
    private final double damping;
    private final double strengthRatio;

    InelasticSpectrum(Excitation excitation, double[] periods, double damping, double strengthRatio) {
        if (!(strengthRatio >= 1 && strengthRatio <= HIGHEST_STRENGTH_RATIO)) {
            throw new ProcessingException("strength ratio " + Text.number(strengthRatio)
                    + " is outside the allowed range, 1 to " + Text.number(HIGHEST_STRENGTH_RATIO));
        }
        this.excitation = excitation;
        this.periods = periods;
        this.damping = damping;
        this.strengthRatio = strengthRatio;
    }

    /** Peak displacements in cm. */
    public static double[] sd(
            Motion motion, double[] periods, double damping, double strengthRatio, Progress progress) {
        return new InelasticSpectrum(Excitation.of(motion), periods, damping, strengthRatio).sd(progress);
    }

    /** Peak displacements in cm, on ground that starts from rest. */
    public static double[] sd(
            Series acceleration, double[] periods, double damping, double strengthRatio, Progress progress) {
        return new InelasticSpectrum(Excitation.of(acceleration), periods, damping, strengthRatio).sd(progress);
    }

    private double[] sd(Progress progress) {
        double[][] elastic = {ElasticSpectra.sd(excitation, periods, damping, fraction -> progress.report(0))};
        return sd(List.of(Shifts.NONE), elastic, progress)[0];
    }

    /** The spectrum of the record less each baseline, given the elastic one. Both go by baseline, then period. */
    double[][] sd(List<Shifts> baselines, double[][] elastic, Progress progress) {
        double[][] peaks = new double[baselines.size()][periods.length];
        var done = new AtomicInteger();
        double total = (double) baselines.size() * periods.length;
        for (int factor : Interpolation.FACTORS) {
            List<Bank> banks = banks(factor, baselines);
            if (banks.isEmpty()) {
                continue;
            }
            Series acceleration = Interpolation.upsample(excitation.acceleration(), factor);
            Sweep.share(
                    banks,
                    () -> bank -> {
                        progress.report(done.get() / total);
                        run(bank, acceleration, elastic, peaks);
                        done.addAndGet(bank.members.size());
                    },
                    Progress.NONE);
        }
        progress.report(1);
        return peaks;
    }

    private List<Bank> banks(int factor, List<Shifts> baselines) {
        Series record = excitation.acceleration();
        Map<Integer, List<Member>> bySubsteps = new TreeMap<>((a, b) -> b - a);
        for (int period = 0; period < periods.length; period++) {
            if (Interpolation.factor(periods[period], record.dt()) == factor) {
                List<Member> members = bySubsteps.computeIfAbsent(
                        substeps(periods[period], record.dt() / factor), substeps -> new ArrayList<>());
                for (int baseline = 0; baseline < baselines.size(); baseline++) {
                    members.add(new Member(period, baseline));
                }
            }
        }
        List<Bank> banks = new ArrayList<>();
        bySubsteps.forEach((substeps, members) -> {
            List<Shifts.Ramps> ramps = baselines.stream()
                    .map(baseline -> baseline.ramps(record.start(), record.dt() / factor / substeps))
                    .toList();
            for (int from = 0; from < members.size(); from += BANK_SIZE) {
                banks.add(new Bank(substeps, members.subList(from, Math.min(members.size(), from + BANK_SIZE)), ramps));
            }
        });
        return banks;
    }

    /** A power of two, so that many periods share it. */
    private static int substeps(double period, double dt) {
        int substeps = 1;
        while (substeps * period * (1 + 1e-6) < STEPS_A_PERIOD * dt) {
            substeps *= 2;
        }
        return substeps;
    }

    private void run(Bank bank, Series acceleration, double[][] elastic, double[][] peaks) {
        List<YieldingBank.Lane> lanes = bank.members.stream()
                .map(member -> new YieldingBank.Lane(
                        periods[member.period],
                        elastic[member.baseline][member.period] / strengthRatio,
                        bank.baselines.get(member.baseline)))
                .toList();
        double[] found = new YieldingBank(lanes, excitation, damping, acceleration.dt() / bank.substeps)
                .run(acceleration, bank.substeps);
        for (int i = 0; i < found.length; i++) {
            peaks[bank.members.get(i).baseline][bank.members.get(i).period] = found[i];
        }
    }
}
