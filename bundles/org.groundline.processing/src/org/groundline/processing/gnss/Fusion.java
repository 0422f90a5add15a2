package org.groundline.processing.gnss;

import java.util.List;
import java.util.Optional;
import org.groundline.processing.AppliedStep;
import org.groundline.processing.Motion;
import org.groundline.processing.Orientation;
import org.groundline.processing.Recipe;
import org.groundline.processing.Result;
import org.groundline.processing.Series;
import org.groundline.processing.StepCall;
import org.groundline.processing.diagnostics.Tilt;

/** What the step {@code gnss} found for one channel. The motion's band, baseline and offset are the result's own. */
public final class Fusion {
    /** The name of the step. */
    public static final String STEP = "gnss";

    /** The steps that choose what is fused, and so may come before it. */
    public static final List<String> PREPARATIONS = List.of("trim", "bridge-gaps", "arrival", "mean");

    private final AppliedStep step;

    /**
     * One quantity of the alignment.
     *
     * @param applied the value that was used, whether found or fixed
     * @param measured what the waves show; NaN where they are too weak
     * @param sigma the standard deviation of that
     */
    public record Estimate(double applied, double measured, double sigma) {}

    private Fusion(AppliedStep step) {
        this.step = step;
    }

    /** What the step found in a result; empty where it did not run. */
    public static Optional<Fusion> foundIn(Result result) {
        return foundIn(result.steps());
    }

    /** The same among the steps of a stored result. */
    public static Optional<Fusion> foundIn(List<AppliedStep> steps) {
        return steps.stream()
                .filter(step -> step.call().name().equals(STEP))
                .findFirst()
                .map(Fusion::new);
    }

    /** The baseline that was removed from a motion's acceleration after its pre-event mean, in cm/s². */
    public static Series baseline(Motion motion) {
        Series velocity = motion.baseline().orElseGet(motion.velocity()::zeros);
        double[] slopes = new double[velocity.size()];
        for (int i = 0; i < slopes.length; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(slopes.length - 1, i + 1);
            slopes[i] =
                    (velocity.value(after) - velocity.value(before)) / (Math.max(1, after - before) * velocity.dt());
        }
        return Series.of(velocity.start(), velocity.dt(), slopes);
    }

    /** That baseline as the tilt in degrees that would explain it; NaN on a vertical, which a small tilt does not affect. */
    public static Series tilt(Motion motion) {
        return baseline(motion).map(shift -> tilt(shift, motion.channel().orientation()));
    }

    private static double tilt(double shift, Orientation direction) {
        return direction.isVertical() ? Double.NaN : Tilt.degrees(shift, direction);
    }

    /** The recipe that fuses with a series, after those steps of another recipe that choose what is fused, and with the values that it fixes. */
    public static Recipe recipe(SeriesLink series, Recipe before) {
        List<StepCall> kept = before.steps().stream()
                .filter(call ->
                        PREPARATIONS.contains(call.name()) && !call.name().equals("mean"))
                .toList();
        StepCall fixed = before.steps().stream()
                .filter(call -> call.enabled() && call.name().equals(STEP))
                .findFirst()
                .orElse(StepCall.of(STEP));
        return new Recipe(kept, "").plus(series.into(fixed));
    }

    /** The series, with the checksum that it had. */
    public SeriesLink series() {
        return SeriesLink.in(step.call()).orElseThrow();
    }

    /** The sensor's true azimuth less the one in its file, in degrees clockwise. */
    public Estimate azimuthError() {
        return estimate("azimuth-error", "azimuth_error_deg", "azimuth_error_sigma_deg");
    }

    /** By how much the series' clock is ahead of the record's, in s. */
    public Estimate clockOffset() {
        return estimate("clock-offset", "clock_offset_s", "clock_offset_sigma_s");
    }

    /** The sensor's amplitude over the receiver's. */
    public Estimate gain() {
        return estimate("gain", "measured_gain", "gain_sigma");
    }

    /** Those of the sensor's channels E, N and U whose sign was changed. */
    public List<String> reversed() {
        return step.call().get("reversed").stream()
                .flatMap(value -> List.of("E", "N", "U").stream().filter(value.text()::contains))
                .toList();
    }

    /** The correlation of the two instruments' horizontal waves. */
    public double correlation() {
        return step.number("correlation");
    }

    /** The root-mean-square difference between this component and the positions used, in cm. */
    public double misfit() {
        return step.number("misfit_cm");
    }

    /** The number of epochs within the record, counting one a second at most. */
    public int epochs() {
        return (int) step.number("epochs");
    }

    /** The number of those that were left out. */
    public int outliers() {
        return (int) step.number("outliers");
    }

    /** The time of the first of them. */
    public double coveredFrom() {
        return step.number("covered_from_s");
    }

    /** The time of the last. */
    public double coveredTo() {
        return step.number("covered_to_s");
    }

    /** The lasting shift of the baseline, in cm/s². */
    public double shift() {
        return step.number("shift_cm_s2");
    }

    /** The tilt in degrees that would explain it; NaN on a vertical. */
    public double tilt() {
        return step.number("tilt_deg");
    }

    private Estimate estimate(String parameter, String measured, String sigma) {
        return new Estimate(step.number(parameter), step.number(measured), step.number(sigma));
    }
}
