package org.groundline.processing.internal.offset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.groundline.processing.internal.drift.GroundlineMethod;
import org.groundline.processing.internal.drift.OffsetInterval;
import org.groundline.processing.offset.Grade;
import org.groundline.processing.text.Text;

/**
 * An offset's grade.
 *
 * @param grade the grade
 * @param reason why, in a sentence
 */
public record OffsetVerdict(Grade grade, String reason) {
    /** Nine tenths of a normal distribution lie within so many standard errors. */
    public static final double NINETY_PERCENT = GroundlineMethod.NINETY_PERCENT;
    /** A reliable offset is known to this share of itself. */
    public static final double TOLERANCE = 0.25;

    /** An interval that includes zero says that the ground hardly moved only if it ends within so many cm of zero. */
    private static final double SMALL = 5;

    /**
     * Grades an offset by its interval and by what speaks against it.
     *
     * @param published the offsets that the published methods give
     */
    public static OffsetVerdict on(OffsetInterval found, OffsetObstacles obstacles, double... published) {
        if (!obstacles.fatal().isEmpty()) {
            return of(Grade.NOT_RECOVERABLE, obstacles.fatal(), obstacles.doubts());
        }
        double allowed = TOLERANCE * Math.abs(found.offset());
        List<String> doubts = new ArrayList<>(obstacles.doubts());
        doubts.addAll(disagreement(found.offset(), Math.max(allowed, found.margin()), published));
        if (found.holds(0)) {
            double most = Math.max(-found.low(), found.high());
            return most <= SMALL
                    ? of(
                            Grade.NOT_DISTINGUISHABLE,
                            List.of("the interval includes zero and ends within " + Text.number(most, 2) + " cm of it"),
                            doubts)
                    : of(
                            Grade.UNCERTAIN,
                            List.of("the offset may be anywhere from " + found.phrase()
                                    + ", so even its sign is unknown"),
                            doubts);
        }
        String share = "±" + Text.fixed(Math.ceil(100 * found.margin() / Math.abs(found.offset())), 0) + " %";
        if (found.margin() > allowed) {
            return of(Grade.UNCERTAIN, List.of("the offset is known only to " + share), doubts);
        }
        return doubts.isEmpty()
                ? of(
                        Grade.RELIABLE,
                        List.of("the offset is known to " + share + ", and most published methods agree"),
                        doubts)
                : of(Grade.UNCERTAIN, List.of(), doubts);
    }

    /** A clause, where most of the other estimates lie further than so much from the offset. */
    private static List<String> disagreement(double offset, double apart, double... others) {
        long far = Arrays.stream(others)
                .filter(other -> Math.abs(other - offset) > apart)
                .count();
        if (2 * far <= others.length) {
            return List.of();
        }
        var range = Arrays.stream(others).summaryStatistics();
        return List.of("the methods disagree (the published ones give " + Text.amplitude(range.getMin()) + " to "
                + Text.amplitude(range.getMax()) + " cm)");
    }

    /** The same, with a remark that leaves the grade as it is. */
    public OffsetVerdict remarking(String sentence) {
        return new OffsetVerdict(grade, reason + " " + sentence);
    }

    private static OffsetVerdict of(Grade grade, List<String> first, List<String> then) {
        List<String> clauses = new ArrayList<>(first);
        clauses.addAll(then);
        return new OffsetVerdict(grade, OffsetReason.sentence(clauses));
    }
}
