package org.groundline.processing.internal.oscillators;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.groundline.processing.Progress;
import org.groundline.processing.Series;

/** Runs oscillators over two horizontals and keeps their peaks in every direction. */
public final class RotatedSweep {
    private RotatedSweep() {}

    /** Pseudo-acceleration in cm/s², by period: the median over the directions, and the largest. */
    public record Ordinates(double[] median, double[] largest) {}

    /** @param aligned the two horizontals, on one time axis */
    public static Ordinates run(List<Excitation> aligned, double[] periods, double damping, Progress progress) {
        Oscillator.check(periods, damping);
        Series one = aligned.getFirst().acceleration();
        Series other = aligned.getLast().acceleration();
        List<RotatedPeaks> peaks = Arrays.stream(periods)
                .mapToObj(period -> new RotatedPeaks(
                        new Response(aligned.getFirst(), period, damping, true),
                        new Response(aligned.getLast(), period, damping, true)))
                .toList();
        var ones = new Stretches(one);
        var others = new Stretches(other);
        Sweep.Stage<RotatedPeaks> stage = (part, factor, last) -> {
            Stretch along = ones.get(part, factor);
            Stretch across = others.get(part, factor);
            return () -> new RotatedSearch(along, across, last)::find;
        };
        new Sweep<>(List.of(one, other), stage, progress).run(peaks);
        return new Ordinates(pseudo(peaks, each -> each.median), pseudo(peaks, each -> each.radius));
    }

    private static double[] pseudo(List<RotatedPeaks> peaks, ToDoubleFunction<RotatedPeaks> displacement) {
        return peaks.stream()
                .mapToDouble(each -> each.along.stiffness() * displacement.applyAsDouble(each))
                .toArray();
    }
}
