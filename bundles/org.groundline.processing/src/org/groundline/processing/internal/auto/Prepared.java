package org.groundline.processing.internal.auto;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Channel;
import org.groundline.processing.Motion;
import org.groundline.processing.Processor;
import org.groundline.processing.Recipe;
import org.groundline.processing.Result;
import org.groundline.processing.Series;
import org.groundline.processing.StationRecord;
import org.groundline.processing.StepCall;
import org.groundline.processing.internal.EventAtSite;
import org.groundline.processing.internal.Lazy;
import org.groundline.processing.internal.Trials;
import org.groundline.processing.internal.drift.CoarseMotion;
import org.groundline.processing.internal.drift.MainShock;
import org.groundline.processing.internal.offset.EarlierProcessing;
import org.groundline.processing.internal.offset.OffsetObstacles;
import org.groundline.processing.internal.pick.Arrivals;
import org.groundline.processing.internal.quality.MotionChecks;
import org.groundline.processing.internal.quality.QualityCheck;
import org.groundline.processing.text.Text;

/** One channel of a group that is corrected alike, with its gaps cut away, its arrival checked and its mean removed. */
final class Prepared {
    private static final Catalogue CATALOGUE = Catalogue.onClassPath();
    static final Processor PROCESSOR = new Processor(CATALOGUE);

    private static final StepCall MEAN = StepCall.of("mean");

    /** A displacement that moves by less than this share of its peak is at rest. */
    private static final double AT_REST = 0.2;

    /** Before the arrival, even this share shows a baseline that is off. */
    private static final double TILTED = 0.02;

    private final StationRecord record;
    private final Channel channel;
    private final Plan trim;
    private final Motion read;
    private final Plan zerothOrder;
    private final Subject subject;
    private final double onset;
    private final Supplier<Diagnosis> diagnosis;
    private final Map<Drift, Plan> remedies = new EnumMap<>(Drift.class);

    /** @throws ProcessingException where the channel cannot be integrated, as for a gap in its shaking */
    Prepared(StationRecord record, Channel channel) {
        this.record = record;
        this.channel = channel;
        trim = GapTrim.planFor(channel);
        read = run(trim).motion();
        OptionalDouble arrival = Arrivals.checked(record, read);
        zerothOrder = trim.then(arrivalPlan(read, arrival)).then(new Plan("", MEAN));
        Motion zeroed = run(zerothOrder).motion();
        subject = new Subject(zeroed, arrival, EventAtSite.of(record, channel));
        onset = MainShock.onsetOf(zeroed);
        diagnosis = Lazy.of(() -> new Diagnosis(zeroed, onset));
    }

    private static Plan arrivalPlan(Motion read, OptionalDouble checked) {
        OptionalDouble own = read.arrival();
        if (checked.isEmpty()
                || own.isPresent() && Math.abs(own.getAsDouble() - checked.getAsDouble()) <= Arrivals.AGREEMENT) {
            return new Plan("");
        }
        double time = Math.clamp(checked.getAsDouble(), read.from(), read.to());
        return new Plan(
                "the record as a whole puts the first arrival at " + Text.fixed(time, 1) + " s",
                StepCall.of("arrival").with("time", time).withAutomatic("time", Arrivals.CHECKED));
    }

    Result run(Plan plan) {
        Result result = PROCESSOR.run(record, channel, new Recipe(plan.steps(), ""));
        Trials.keep(CATALOGUE, plan.steps(), result);
        return result;
    }

    /** What a record gets that is left as it is: its gaps cut away. */
    Plan trim() {
        return trim;
    }

    /** The steps up to the mean, and then others. */
    Plan plan(Plan rest) {
        return zerothOrder.then(rest);
    }

    /** The channel after the mean. */
    Subject subject() {
        return subject;
    }

    /** The channel after the mean and a baseline. */
    Subject after(Plan baseline) {
        return baseline.steps().isEmpty()
                ? subject
                : subject.with(run(plan(baseline)).motion());
    }

    Diagnosis diagnosis() {
        return diagnosis.get();
    }

    /** The step that removes a kind of drift, worked out once. */
    Plan remedy(Drift drift) {
        return remedies.computeIfAbsent(drift, diagnosis()::remedy);
    }

    boolean shakesStrongly() {
        return subject.motion().acceleration().peak() > MotionChecks.STRONG_SHAKING;
    }

    boolean isFaulty() {
        return Components.isFaulty(record, channel);
    }

    /** Whether the samples show earlier processing, and integrate to a displacement that is still at both ends. */
    boolean looksProcessed() {
        if (EarlierProcessing.of(channel).isEmpty()) {
            return false;
        }
        Series displacement = read.displacement();
        double length = read.to() - read.from();
        double lateMove = read.residual() - displacement.mean(read.to() - length / 2, read.to() - length / 4);
        double early = displacement.value(displacement.index(subject.arrival().orElse(read.from())));
        return Math.abs(early) <= TILTED * displacement.peak()
                && Math.abs(lateMove) <= AT_REST * displacement.peak()
                && isSound(read);
    }

    /** Whether a motion of this channel passes the checks of its displacement. */
    boolean isSound(Motion motion) {
        return MotionChecks.ofDisplacement(motion, subject.arrival(), subject.event())
                .isEmpty();
    }

    boolean isTooShort() {
        return read.acceleration().size() < 2 * CoarseMotion.MIN_SAMPLES;
    }

    boolean lacksPreEvent() {
        return onset - read.from() < OffsetObstacles.LEAST_PRE_EVENT;
    }

    /** Whether the record ends before a late trend can show. */
    boolean lacksEnd() {
        return QualityCheck.endsInShaking(read.acceleration())
                || onset
                        > read.to()
                                - CoarseMotion.MIN_SAMPLES * read.acceleration().dt();
    }

    boolean endsNearItsPeak() {
        return QualityCheck.endsNearItsPeak(read.acceleration());
    }
}
