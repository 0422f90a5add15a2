package org.groundline.processing.internal.oscillators;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.groundline.processing.Progress;
import org.groundline.processing.Series;

/**
 * Takes oscillators through a record stretch by stretch, each at the sampling rate that its period needs, on all
 * cores. No oscillator's arithmetic depends on another's, so the number of threads cannot change a result.
 */
final class Sweep<T extends Swept> {
    /** An oscillator that starts late runs for so many blocks before the record gets loud. */
    private static final int RUN_UP = 96;
    /** The samples of a piece that is coasted through at once. */
    private static final int COASTED = 160 * Stretch.BLOCK;
    /** A vibration that has died down by e to this power is lost in rounding. */
    private static final double FORGOTTEN = 36;

    /** Shares of a record's peak below which it may be quiet enough to skip. Only speed depends on them. */
    private static final double QUIET = 1.0 / 16;

    private static final double VERY_QUIET = 1.0 / 128;

    private final List<Series> components;
    private final Series axis;
    private final Stage<T> stage;
    private final Progress progress;
    private double total;
    private double done;
    private boolean mayGoBack;

    /** The work on one stretch. */
    @FunctionalInterface
    interface Stage<T> {
        /**
         * Lays the stretch out, and returns a maker of workers; each thread gets its own.
         *
         * @param last whether no other stretch can follow
         */
        Supplier<Consumer<T>> prepare(RecordPart part, int factor, boolean last);
    }

    /** @param components on one time axis */
    Sweep(List<Series> components, Stage<T> stage, Progress progress) {
        this.components = components;
        this.axis = components.getFirst();
        this.stage = stage;
        this.progress = progress;
    }

    void run(List<T> oscillators) {
        total = (double) oscillators.size() * axis.size();
        runUntilSettled(only(oscillators, each -> each.factor() == 1), 0, VERY_QUIET);
        List<T> quick = only(oscillators, each -> each.factor() > 1);
        if (!quick.isEmpty()) {
            runUpsampled(quick);
        }
        progress.report(1);
    }

    /**
     * Upsampling is the dearest part, so it is spared in a filter's pad and any other quiet start. A damped oscillator
     * forgets where it started, and may start late; others coast. Bounds then show that no peak was missed, or else it
     * goes back for that part.
     */
    private void runUpsampled(List<T> quick) {
        int firstLoud = firstLoud(QUIET);
        int start = sampleBefore(firstLoud);
        List<QuietPart> lead = components.stream()
                .map(each -> Loudness.of(each).before(each, firstLoud))
                .toList();
        int lateStart = start - RUN_UP * Stretch.BLOCK;
        Predicate<T> isLate = each -> lateStart > 0 && forgets(each);
        List<T> late = only(quick, isLate);
        Map<T, List<QuietPart.Bounds>> skipped =
                Coast.cross(components, only(quick, each -> !isLate.test(each)), 0, start);
        for (T each : late) {
            skipped.put(each, bounds(lead, 0, each));
            for (int i = 0; i < lead.size(); i++) {
                lead.get(i).settle(lateStart, each.responses().get(i));
            }
        }
        Coast.cross(components, late, lateStart, start);
        mayGoBack = start > 0;
        runUntilSettled(quick, start, QUIET, VERY_QUIET);
        List<T> unproven = only(quick, each -> start > 0 && !each.exceeds(skipped.getOrDefault(each, List.of())));
        unproven.forEach(each -> each.responses().forEach(Response::rewind));
        runQuiet(unproven, 0, start);
    }

    /** The first block in which a component reaches a share of its peak. */
    private int firstLoud(double share) {
        return components.stream()
                .mapToInt(each -> Loudness.of(each).firstLoud(share))
                .min()
                .orElseThrow();
    }

    /** The last sample that a loud block's interpolation leaves alone. */
    private static int sampleBefore(int block) {
        return Math.max(0, block - QuietPart.MARGIN) * Stretch.BLOCK;
    }

    /** Where the record has fallen to each share of its peak, those oscillators stop whose peaks can rise no more. */
    private void runUntilSettled(List<T> oscillators, int start, double... shares) {
        List<T> going = oscillators;
        int at = start;
        for (double share : shares) {
            if (going.isEmpty()) {
                return;
            }
            int afterLoud = components.stream()
                    .mapToInt(each -> Loudness.of(each).afterLoud(share))
                    .max()
                    .orElseThrow();
            int stop = Math.min(axis.size() - 1, (afterLoud + QuietPart.MARGIN) * Stretch.BLOCK);
            List<QuietPart> coda = components.stream()
                    .map(each -> Loudness.of(each).from(each, afterLoud))
                    .toList();
            if (at == start) {
                run(going, at, stop);
            } else {
                runQuiet(going, at, stop);
            }
            going = only(going, each -> !each.exceeds(bounds(coda, stop, each)));
            at = stop;
        }
        runQuiet(going, at, axis.size() - 1);
    }

    /** Upsampled oscillators coast through a quiet part. One that may have passed a peak goes over that piece again. */
    private void runQuiet(List<T> oscillators, int from, int to) {
        if (oscillators.isEmpty() || oscillators.getFirst().factor() == 1) {
            run(oscillators, from, to);
            return;
        }
        for (int at = from; at < to; at += COASTED) {
            int stop = Math.min(to, at + COASTED);
            oscillators.forEach(each -> each.responses().forEach(Response::mark));
            Map<T, List<QuietPart.Bounds>> swings = Coast.cross(components, oscillators, at, stop);
            progress.report(Math.min(1, done / total));
            List<T> unproven = only(oscillators, each -> !each.exceeds(swings.getOrDefault(each, List.of())));
            unproven.forEach(each -> each.responses().forEach(Response::returnToMark));
            run(unproven, at, stop);
        }
    }

    private boolean forgets(T oscillator) {
        Response response = oscillator.responses().getFirst();
        return response.damping * response.omega * axis.dt() * RUN_UP * Stretch.BLOCK >= FORGOTTEN;
    }

    private List<QuietPart.Bounds> bounds(List<QuietPart> parts, int sample, T oscillator) {
        List<QuietPart.Bounds> bounds = new ArrayList<>();
        for (Response response : oscillator.responses()) {
            bounds.add(parts.get(bounds.size()).from(sample, response));
        }
        return bounds;
    }

    private List<T> only(List<T> oscillators, Predicate<T> test) {
        List<T> kept = new ArrayList<>(oscillators);
        kept.removeIf(test.negate());
        return kept;
    }

    private void run(List<T> oscillators, int from, int to) {
        for (RecordPart part : RecordPart.between(from, to)) {
            // The finest first, since the others can share its rows.
            for (int factor : Interpolation.FACTORS.reversed()) {
                List<T> group = only(oscillators, each -> each.factor() == factor);
                if (!group.isEmpty()) {
                    double before = done;
                    double work = (double) group.size() * part.steps();
                    Threads.share(
                            group,
                            stage.prepare(part, factor, !mayGoBack && part.last() == axis.size() - 1),
                            fraction -> progress.report(Math.min(1, (before + fraction * work) / total)));
                    done += work;
                }
            }
        }
    }
}
