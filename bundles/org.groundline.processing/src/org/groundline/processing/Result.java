package org.groundline.processing;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a recipe made of a channel, with all that is needed to make it again. */
public final class Result {
    private final Motion motion;
    private final List<AppliedStep> steps;
    private final StationRecord record;
    private final List<Flag> flags;
    private final List<Check> stepChecks;
    private final List<String> remarks;
    private final List<Set<String>> unread;
    private final String note;

    Result(
            StationRecord record,
            Motion motion,
            List<AppliedStep> steps,
            List<Flag> flags,
            List<Check> stepChecks,
            List<String> remarks,
            List<Set<String>> unread,
            String note) {
        this.record = record;
        this.motion = motion;
        this.steps = List.copyOf(steps);
        this.flags = List.copyOf(flags);
        this.stepChecks = List.copyOf(stepChecks);
        this.remarks = List.copyOf(remarks);
        this.unread = List.copyOf(unread);
        this.note = note;
    }

    /** A channel before its first step. */
    static Result unprocessed(StationRecord record, Channel channel) {
        return new Result(record, Motion.of(channel), List.of(), List.of(), List.of(), List.of(), List.of(), "");
    }

    List<String> remarks() {
        return remarks;
    }

    List<Set<String>> unread() {
        return unread;
    }

    /** The corrected motion. */
    public Motion motion() {
        return motion;
    }

    /** The channel, whose source holds the input's checksum. */
    public Channel channel() {
        return motion.channel();
    }

    /** The steps that ran, in order; disabled ones are left out. */
    public List<AppliedStep> steps() {
        return steps;
    }

    /** The channel's flags that bear on the part kept, then what the steps warned of. */
    public List<String> warnings() {
        return Stream.of(flags.stream().map(Flag::message), stepChecks.stream().map(Check::message), remarks.stream())
                .flatMap(messages -> messages)
                .distinct()
                .toList();
    }

    /** The channel's flags that bear on the part kept. */
    public List<Flag> flags() {
        return flags;
    }

    /** What the steps warned of, by name. */
    public List<Check> stepChecks() {
        return stepChecks;
    }

    /** The parameters that had no bearing on one of {@link #steps}, as the taper has none on a causal filter. */
    public Set<String> unusedParameters(int step) {
        return unread.get(step);
    }

    /** The raw record that the channel belongs to. */
    public StationRecord record() {
        return record;
    }

    /** The recipe with every automatic choice filled in. It replays to the same numbers. */
    public Recipe recipe() {
        return new Recipe(steps.stream().map(AppliedStep::call).toList(), note);
    }

    /** The version of Groundline that made this result. */
    public String version() {
        return Catalogue.VERSION;
    }
}
