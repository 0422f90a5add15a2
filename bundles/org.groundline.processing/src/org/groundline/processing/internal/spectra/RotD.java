package org.groundline.processing.internal.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.groundline.processing.Motion;
import org.groundline.processing.Progress;
import org.groundline.processing.Series;

/**
 * Pseudo-acceleration of two horizontal components, whatever the sensor's orientation (Boore 2010).
 *
 * @param rotD50 the median over 180 directions, in cm/s²
 * @param rotD100 the largest in any direction, in cm/s²
 */
public record RotD(double damping, double[] periods, double[] rotD50, double[] rotD100) {
    /**
     * The spectra of two motions, aligned by their start times.
     *
     * @throws org.groundline.processing.ProcessingException unless they are a {@link HorizontalPair}
     */
    public static RotD compute(Motion first, Motion second, double[] periods, double damping, Progress progress) {
        Oscillator.check(periods, damping);
        List<Excitation> aligned = new HorizontalPair(first, second).aligned();
        Series one = aligned.getFirst().acceleration();
        Series other = aligned.getLast().acceleration();
        List<RotatedPeaks> peaks = Arrays.stream(periods)
                .mapToObj(period -> new RotatedPeaks(
                        new Response(aligned.getFirst(), period, damping),
                        new Response(aligned.getLast(), period, damping)))
                .toList();
        Sweep.Stage<RotatedPeaks> stage = (index, factor) -> {
            Stretch along = Stretch.of(one, index, factor);
            Stretch across = Stretch.of(other, index, factor);
            return () -> new RotatedSearch(along, across, index == Stretch.count(one) - 1)::find;
        };
        Sweep.run(one, peaks, each -> each.along.period, stage, progress);
        return new RotD(
                damping, periods.clone(), pseudo(peaks, each -> each.median), pseudo(peaks, each -> each.radius));
    }

    private static double[] pseudo(List<RotatedPeaks> peaks, ToDoubleFunction<RotatedPeaks> displacement) {
        return peaks.stream()
                .mapToDouble(each -> each.along.stiffness() * displacement.applyAsDouble(each))
                .toArray();
    }
}
