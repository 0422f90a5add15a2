package org.groundline.processing.internal.offset;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.groundline.processing.Channel;
import org.groundline.processing.Flag;
import org.groundline.processing.Motion;
import org.groundline.processing.Quantity;
import org.groundline.processing.Series;
import org.groundline.processing.internal.drift.CoarseMotion;
import org.groundline.processing.internal.drift.GroundlineMethod;
import org.groundline.processing.internal.quality.QualityCheck;
import org.groundline.processing.text.Text;

/**
 * What in a record speaks against its offset, each as a clause.
 *
 * @param fatal what puts the offset out of reach
 * @param doubts what makes it less certain than its interval says
 */
public record OffsetObstacles(List<String> fatal, List<String> doubts) {
    /** With fewer seconds than this, a pre-event part cannot fix the baseline. */
    public static final double LEAST_PRE_EVENT = 1;
    /** With fewer than this it does so poorly. */
    public static final double AMPLE_PRE_EVENT = 5;

    /** The least time after strong shaking that shows the late trend, as a share of the shaking's duration. */
    private static final double LEAST_POST_EVENT = 0.25;
    /** With less than this share it shows it poorly. */
    private static final double AMPLE_POST_EVENT = 1;
    /** A change before the arrival matters from this share of the largest displacement. */
    private static final double EARLY_MOVE = 0.05;

    /** No station on land is known to have moved more than about ten metres. */
    private static final double IMPOSSIBLE = 1500;
    /** The earthquake's bound is good to this factor. */
    private static final double BEYOND_BOUND = 3;

    /** Examines a motion before its drift is removed. */
    public static OffsetObstacles of(Motion motion, CoarseMotion trace, GroundlineMethod model) {
        var faults = new OffsetObstacles(new ArrayList<>(), new ArrayList<>());
        Set<Flag.Kind> flags = flagsOn(motion);
        faults.checkProcessing(motion, flags);
        if (faults.fatal.isEmpty()
                && !flags.contains(Flag.Kind.SECOND_EVENT)
                && movesEarly(motion, trace, model.reach())) {
            faults.doubts.add("the baseline moves before the first arrival, as in a record already filtered");
        }
        if (motion.baseline().isPresent()) {
            faults.doubts.add("an earlier step has removed the drift that the interval rests on");
        }
        faults.checkLengths(motion, trace, flags);
        flags.forEach(faults::checkFlag);
        return new OffsetObstacles(List.copyOf(faults.fatal), List.copyOf(faults.doubts));
    }

    /**
     * These, and what speaks against the size of the offset found.
     *
     * @param bound the size of offset that the earthquake can have made, in cm; infinite where it is not known
     */
    public OffsetObstacles withSizeOf(double offset, double bound) {
        var faults = new OffsetObstacles(new ArrayList<>(fatal), new ArrayList<>(doubts));
        if (Math.abs(offset) > IMPOSSIBLE) {
            faults.fatal.add("no earthquake moves a station by " + Text.number(Math.abs(offset) / 100, 3)
                    + " m, so the unit, the gain or the time step is wrong");
        } else if (Math.abs(offset) > BEYOND_BOUND * bound) {
            faults.doubts.add("the earthquake can have made only about " + Text.number(bound, 2)
                    + " cm here, so the step is tilt or a local slide, or the earthquake is another");
        }
        return new OffsetObstacles(List.copyOf(faults.fatal), List.copyOf(faults.doubts));
    }

    private void checkFlag(Flag.Kind kind) {
        switch (kind) {
            case CLIPPED -> fatal.add(NamedFault.CLIPPED.clause());
            case GAP -> fatal.add(NamedFault.GAP.clause());
            case DEAD -> fatal.add(NamedFault.DEAD.clause());
            case DROPOUT -> fatal.add(NamedFault.DROPOUT.clause());
            case NO_EARTHQUAKE -> fatal.add(NamedFault.NO_EARTHQUAKE.clause());
            case IMPOSSIBLE_SIZE -> fatal.add(NamedFault.IMPOSSIBLE_SIZE.clause());
            case CONTINUOUS -> fatal.add(NamedFault.CONTINUOUS.clause());
            case SECOND_EVENT -> doubts.add(NamedFault.SECOND_EARTHQUAKE.clause());
            case SPIKE -> doubts.add(NamedFault.SPIKE.clause());
            case CALIBRATION -> doubts.add(NamedFault.CALIBRATION.clause());
            default -> {
                // The others are weighed with the record's lengths and processing, or say nothing of the offset.
            }
        }
    }

    /** The reader's flags on the part kept, and those that the part calls for now that it may have been trimmed. */
    private static Set<Flag.Kind> flagsOn(Motion motion) {
        Set<Flag.Kind> kinds = EnumSet.noneOf(Flag.Kind.class);
        for (Flag flag : motion.channel().flags()) {
            if (flag.bearsOn(motion.from(), motion.to())) {
                kinds.add(flag.kind());
            }
        }
        // Once the stronger earthquake is trimmed away, the one that was flagged stands alone.
        kinds.remove(Flag.Kind.SECOND_EVENT);
        var kept = motion.acceleration().slice(motion.from(), motion.to());
        for (Flag flag :
                QualityCheck.flags(Channel.builder(Quantity.ACCELERATION, kept).build())) {
            kinds.add(flag.kind());
        }
        return kinds;
    }

    private void checkProcessing(Motion motion, Set<Flag.Kind> flags) {
        if (Double.isFinite(motion.usablePeriod())) {
            fatal.add("an earlier step has filtered the offset out");
        } else if (flags.contains(Flag.Kind.PROCESSED)) {
            fatal.add("the record is already filtered or corrected, as its file states");
        } else {
            EarlierProcessing.of(motion.channel()).ifPresent(found -> fatal.add(found.clause()));
        }
    }

    /**
     * An acausal filter spreads an offset into the time before the arrival. There the acceleration then changes slowly
     * by more than its noise, and by enough to matter over the duration of shaking.
     */
    private static boolean movesEarly(Motion motion, CoarseMotion trace, double reach) {
        double third = (trace.shock().onset() - motion.from() - LEAST_PRE_EVENT) / 3;
        if (third < LEAST_PRE_EVENT) {
            return false;
        }
        Series early = motion.acceleration().slice(motion.from(), motion.from() + 3 * third);
        var means = new DoubleSummaryStatistics();
        for (int part = 0; part < 3; part++) {
            means.accept(early.mean(early.start() + part * third, early.start() + (part + 1) * third));
        }
        double jitter = 0;
        for (int i = 1; i < early.size(); i++) {
            jitter += Math.abs(early.value(i) - early.value(i - 1)) / (early.size() - 1);
        }
        double change = means.getMax() - means.getMin();
        return change > 2 * jitter && 0.5 * change * StrictMath.pow(trace.duration(), 2) > EARLY_MOVE * reach;
    }

    private void checkLengths(Motion motion, CoarseMotion trace, Set<Flag.Kind> flags) {
        double before = trace.shock().onset() - motion.from();
        if (before < AMPLE_PRE_EVENT) {
            (before < LEAST_PRE_EVENT ? fatal : doubts)
                    .add(NamedFault.NO_PRE_EVENT.clause() + " (" + Text.fixed(before, 1) + " s)");
        }
        double after = Math.max(0, motion.to() - trace.shock().onset() - trace.duration());
        if (flags.contains(Flag.Kind.CUT_OFF)) {
            fatal.add(NamedFault.CUT_OFF.clause());
        } else if (after < AMPLE_POST_EVENT * trace.duration()) {
            (after < LEAST_POST_EVENT * trace.duration() ? fatal : doubts)
                    .add("there is too little post-event data (" + Text.fixed(after, 0) + " s after "
                            + Text.fixed(trace.duration(), 0) + " s of shaking)");
        }
    }
}
