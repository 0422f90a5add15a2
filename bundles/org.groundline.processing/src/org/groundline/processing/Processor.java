package org.groundline.processing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.groundline.processing.internal.Trials;
import org.groundline.processing.internal.engine.StepRun;
import org.groundline.processing.text.Text;

/** Runs recipes. Threads may share one. */
public final class Processor {
    /** The step by which a user asks to integrate across gaps. */
    private static final String BRIDGE_GAPS = "bridge-gaps";

    private final Catalogue catalogue;

    /** A processor that finds steps in the catalogue given. */
    public Processor(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Runs a recipe on a channel that stands alone. */
    public Result run(Channel channel, Recipe recipe) {
        return run(new StationRecord(List.of(channel)), channel, recipe);
    }

    /**
     * Runs a recipe on one channel of a record, whose other channels the steps may consult.
     *
     * @throws ProcessingException where the channel is not acceleration, a step refuses, or a gap is left in the part
     *     that is kept
     */
    public Result run(StationRecord record, Channel channel, Recipe recipe) {
        List<StepCall> calls = recipe.steps().stream().filter(StepCall::enabled).toList();
        Result start =
                Trials.furthest(catalogue, record, channel, calls).orElseGet(() -> Result.unprocessed(record, channel));
        Motion motion = start.motion();
        List<AppliedStep> applied = new ArrayList<>(start.steps());
        List<Check> stepChecks = new ArrayList<>(start.stepChecks());
        List<String> remarks = new ArrayList<>(start.remarks());
        List<Set<String>> unread = new ArrayList<>(start.unread());
        for (StepCall call : calls.subList(applied.size(), calls.size())) {
            var run = new StepRun(catalogue.check(call), call, record, List.copyOf(applied));
            motion = run.apply(motion);
            applied.add(run.outcome());
            stepChecks.addAll(run.checks());
            remarks.addAll(run.remarks());
            unread.add(run.unread());
        }
        boolean bridged = applied.stream().anyMatch(step -> step.call().name().equals(BRIDGE_GAPS));
        return new Result(
                record, motion, applied, flagsOf(motion, bridged), stepChecks, remarks, unread, recipe.note());
    }

    private static List<Flag> flagsOf(Motion motion, boolean bridged) {
        List<Flag> kept = new ArrayList<>();
        for (Flag flag : motion.channel().flags()) {
            if (!flag.bearsOn(motion.from(), motion.to())) {
                continue;
            }
            if (flag.kind() == Flag.Kind.GAP && !bridged) {
                throw new ProcessingException("samples are missing from " + Text.number(flag.from()) + " to "
                        + Text.number(flag.to())
                        + " s: cut the gap away with the step trim, or integrate across it with "
                        + BRIDGE_GAPS);
            }
            kept.add(flag);
        }
        return kept;
    }
}
