package org.groundline.processing.internal.steps;

import java.util.List;
import java.util.Map;
import org.groundline.processing.Check;
import org.groundline.processing.Coordinates;
import org.groundline.processing.Motion;
import org.groundline.processing.Orientation;
import org.groundline.processing.Value;
import org.groundline.processing.diagnostics.Tilt;
import org.groundline.processing.gnss.GnssSeries;
import org.groundline.processing.internal.gnss.Alignment;
import org.groundline.processing.internal.gnss.ComponentFusion;
import org.groundline.processing.internal.offset.NamedFault;
import org.groundline.processing.internal.offset.OffsetReason;
import org.groundline.processing.offset.Grade;
import org.groundline.processing.step.StepContext;
import org.groundline.processing.text.Text;

/** What the step {@code gnss} reports and checks of a fused component. */
final class FusionFindings {
    static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("azimuth_error_deg", "measured azimuth error"),
            Map.entry("azimuth_error_sigma_deg", "σ of azimuth error"),
            Map.entry("clock_offset_s", "measured clock offset"),
            Map.entry("clock_offset_sigma_s", "σ of clock offset"),
            Map.entry("gain_sigma", "σ of gain"),
            Map.entry("misfit_cm", "misfit to GNSS"),
            Map.entry("epochs", "GNSS epochs"),
            Map.entry("covered_from_s", "GNSS start"),
            Map.entry("covered_to_s", "GNSS end"),
            Map.entry("shift_cm_s2", "baseline shift"),
            Map.entry("tilt_deg", "equivalent tilt"),
            Map.entry("offset_low_cm", "90 % interval from"),
            Map.entry("offset_high_cm", "90 % interval to"));

    /** So much of the shaking's energy may arrive where the series has not begun or has ended. */
    private static final double MOST_UNCOVERED = 0.1;

    private static final double MOST_OUTLIERS = 0.15;
    /** An offset is reliable where its interval's half-width is within this share of it, or within a receiver's noise. */
    private static final double RELIABLE_SHARE = 0.25;

    private static final double RECEIVER_NOISE_CM = 5;

    private FusionFindings() {}

    static void report(Alignment alignment, ComponentFusion fusion, StepContext context) {
        context.result("azimuth_error_deg", alignment.azimuthError().measured());
        context.result("azimuth_error_sigma_deg", alignment.azimuthError().sigma());
        context.result("clock_offset_s", alignment.clockOffset().measured());
        context.result("clock_offset_sigma_s", alignment.clockOffset().sigma());
        context.result("measured_gain", alignment.gain().measured());
        context.result("gain_sigma", alignment.gain().sigma());
        context.result("correlation", alignment.correlation());
        context.result("misfit_cm", fusion.misfit());
        context.result("epochs", fusion.epochCount());
        context.result("outliers", fusion.outlierCount());
        context.result("covered_from_s", fusion.coveredFrom());
        context.result("covered_to_s", fusion.coveredTo());
        context.result("shift_cm_s2", fusion.lastingShift());
        Orientation direction = fusion.motion().channel().orientation();
        context.result(
                "tilt_deg", direction.isVertical() ? Double.NaN : Tilt.degrees(fusion.lastingShift(), direction));
        reportOffset(fusion, context);
        alignment.checks().forEach(context::fail);
        alignment.assumedDirections().ifPresent(context::inform);
        checkCoverage(fusion, context);
    }

    static void checkDistance(GnssSeries series, StepContext context) {
        Coordinates station = context.record().station().coordinates();
        double apart = station == null
                ? 0
                : series.coordinates().map(station::distanceTo).orElse(0.0);
        if (apart > GnssSeries.BESIDE_KM) {
            context.fail(Check.of(
                    "gnss-distance",
                    "the receiver stands " + Text.number(apart, 2)
                            + " km from the sensor, so their long-period motions may differ"));
        }
    }

    private static void reportOffset(ComponentFusion fusion, StepContext context) {
        double offset = fusion.offset();
        double halfWidth = fusion.offsetHalfWidth();
        Grade grade = Grade.RELIABLE;
        String reason = "The mean of the fused displacement from " + Text.fixed(fusion.offsetFrom(), 0) + " to "
                + Text.fixed(fusion.offsetTo(), 0) + " s.";
        if (!fusion.settles()) {
            grade = Grade.NOT_RECOVERABLE;
            reason = OffsetReason.sentence(List.of(NamedFault.FUSION_CUT_OFF.clause()));
        } else if (fusion.jumpTime().isPresent()) {
            grade = Grade.UNCERTAIN;
            reason = OffsetReason.sentence(List.of(NamedFault.SERIES_JUMP.clause()));
        } else if (halfWidth > Math.max(RECEIVER_NOISE_CM, RELIABLE_SHARE * Math.abs(offset))) {
            grade = Grade.UNCERTAIN;
            reason = "The series gives the offset only to ±" + Text.number(halfWidth, 2) + " cm.";
        } else if (halfWidth >= Math.abs(offset)) {
            grade = Grade.NOT_DISTINGUISHABLE;
        }
        context.result("offset_cm", offset);
        context.result("offset_low_cm", offset - halfWidth);
        context.result("offset_high_cm", offset + halfWidth);
        context.result("grade", new Value.Word(grade.label()));
        context.result("reason", new Value.Word(reason));
    }

    private static void checkCoverage(ComponentFusion fusion, StepContext context) {
        Motion motion = fusion.motion();
        String covered = "the series covers " + Text.fixed(fusion.coveredFrom(), 0) + " to "
                + Text.fixed(fusion.coveredTo(), 0) + " s of the record";
        if (fusion.uncoveredShare() > MOST_UNCOVERED) {
            context.fail(Check.of(
                    "gnss-coverage",
                    covered + ", which leaves out " + Text.fixed(100 * fusion.uncoveredShare(), 0)
                            + " % of the shaking"));
        } else if (fusion.endsEarly()) {
            context.inform(covered + "; after that the ground is taken to stay at its offset");
        }
        fusion.jumpTime()
                .ifPresent(
                        time -> context.fail(
                                Check.of(
                                        "gnss-jump",
                                        "the series jumps by about " + Text.number(fusion.jumpSize(), 2) + " cm at "
                                                + Text.fixed(time, 0)
                                                + " s, where the accelerogram does not, and the displacement follows it; mend the series, or trim the record before that")));
        if (fusion.outlierCount() > MOST_OUTLIERS * fusion.epochCount()) {
            context.fail(Check.of(
                    "gnss-outliers",
                    fusion.outlierCount() + " of " + fusion.epochCount()
                            + " positions were left out as outliers; look for a jump in the series"));
        }
        if (motion.arrival().isEmpty()) {
            context.fail(
                    Check.of(
                            "gnss-no-pre-event",
                            "the record has no pre-event part, so the displacement counts from its first sample, when the ground may have moved already"));
        }
    }
}
