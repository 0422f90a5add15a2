package org.groundline.processing;

import java.util.List;

/** What a recipe made of a channel, with all that is needed to make it again. */
public final class Result {
    private final Motion motion;
    private final List<AppliedStep> steps;
    private final List<String> warnings;
    private final String note;

    Result(Motion motion, List<AppliedStep> steps, List<String> warnings, String note) {
        this.motion = motion;
        this.steps = List.copyOf(steps);
        this.warnings = List.copyOf(warnings);
        this.note = note;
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
        return warnings;
    }

    /** The recipe with every automatic choice filled in. It replays to the same bits. */
    public Recipe recipe() {
        return new Recipe(steps.stream().map(AppliedStep::call).toList(), note);
    }

    /** The version of Groundline that made this result. */
    public String version() {
        return Catalogue.VERSION;
    }
}
