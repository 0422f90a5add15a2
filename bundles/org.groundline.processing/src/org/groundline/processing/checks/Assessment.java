package org.groundline.processing.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundline.processing.Channel;
import org.groundline.processing.Check;
import org.groundline.processing.Flag;
import org.groundline.processing.Motion;
import org.groundline.processing.Result;
import org.groundline.processing.StationRecord;
import org.groundline.processing.internal.offset.OffsetReason;
import org.groundline.processing.offset.Grade;
import org.groundline.processing.offset.OffsetAnalysis;
import org.groundline.processing.offset.OffsetEstimate;

/**
 * The checks that a result fails. Every view and file takes a channel's status from here.
 *
 * @param checks the failed checks; none for a sound result
 */
public record Assessment(List<Check> checks) {
    /** Takes a copy of the list. */
    public Assessment {
        checks = List.copyOf(checks);
    }

    /** Checks a result, and the offset that its own steps found, if any. */
    public static Assessment of(Result result) {
        return of(result, OffsetAnalysis.foundIn(result));
    }

    /** Checks a result beside an estimate of the same channel's offset. */
    public static Assessment of(Result result, Optional<OffsetEstimate> offset) {
        List<Check> checks = new ArrayList<>(ResultChecks.of(result));
        offset.ifPresent(estimate -> addOffsetCheck(result.motion(), estimate, checks));
        checks.addAll(ResidualChecks.of(result));
        return new Assessment(checks.stream().distinct().toList());
    }

    /** Doubtful where any check fails. */
    public Status status() {
        return checks.isEmpty() ? Status.OK : Status.DOUBTFUL;
    }

    /**
     * What to tell of a channel before any recipe runs: its flags, and how it compares with the record's other
     * components and its earthquake.
     */
    public static List<String> warningsAsRead(StationRecord record, Channel channel) {
        return Stream.concat(
                        channel.flags().stream().map(Flag::message),
                        ResultChecks.inRecord(record, channel).stream().map(Check::message))
                .toList();
    }

    private static void addOffsetCheck(Motion motion, OffsetEstimate offset, List<Check> checks) {
        Optional<String> referring = OffsetReason.beside(offset.grade(), offset.reason(), checks);
        String reason = referring.orElse(offset.reason());
        if (offset.grade() == Grade.UNCERTAIN) {
            checks.addFirst(Check.of(OffsetAnalysis.UNCERTAIN, reason));
        } else if (offset.grade() == Grade.NOT_RECOVERABLE) {
            int own = checks.stream().map(Check::name).toList().lastIndexOf(OffsetAnalysis.NOT_RECOVERABLE);
            if (own < 0) {
                checks.addFirst(Check.of(OffsetAnalysis.NOT_RECOVERABLE, reason));
            } else if (referring.isPresent()) {
                checks.set(own, Check.of(OffsetAnalysis.NOT_RECOVERABLE, reason));
            }
        } else if (checks.isEmpty()
                && Double.isInfinite(motion.usablePeriod())
                && offset.high() - offset.low() > motion.displacement().peak()) {
            checks.add(Check.of(
                    OffsetAnalysis.UNCERTAIN,
                    "The offset's interval is wider than the peak displacement, which is therefore uncertain too."));
        }
    }
}
