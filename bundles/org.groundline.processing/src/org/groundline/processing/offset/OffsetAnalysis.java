package org.groundline.processing.offset;

import java.util.List;
import java.util.Optional;
import org.groundline.processing.Catalogue;
import org.groundline.processing.Channel;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.Processor;
import org.groundline.processing.Recipe;
import org.groundline.processing.Result;
import org.groundline.processing.StationRecord;
import org.groundline.processing.Value;
import org.groundline.processing.gnss.Fusion;

/** The permanent displacement of a channel by every method, with an interval and a grade. */
public final class OffsetAnalysis {
    /** The name of the step that finds the offset. */
    public static final String STEP = "auto-offset";

    /** The name of the check that fails where a record does not hold its offset. */
    public static final String NOT_RECOVERABLE = "offset-not-recoverable";

    /** The name of the check that fails where the offset is graded uncertain, or its interval exceeds the peak displacement. */
    public static final String UNCERTAIN = "offset-uncertain";

    private OffsetAnalysis() {}

    /**
     * Analyses a raw channel as the recipe {@code keep-offset} does.
     *
     * @throws ProcessingException where the channel is not acceleration, has a gap, or has hardly any samples
     */
    public static OffsetEstimate of(StationRecord record, Channel channel) {
        return of(new Processor(Catalogue.onClassPath()).run(record, channel, recipe()));
    }

    /**
     * What the step {@code auto-offset} found in a result, with no more work.
     *
     * @throws ProcessingException where that step did not run
     */
    public static OffsetEstimate of(Result result) {
        return foundIn(result)
                .orElseThrow(() -> new ProcessingException("the recipe finds no offset: add the step " + STEP));
    }

    /** The same, or what the step {@code gnss} found, which lists no methods; empty where neither ran. */
    public static Optional<OffsetEstimate> foundIn(Result result) {
        for (int index = result.steps().size() - 1; index >= 0; index--) {
            String name = result.steps().get(index).call().name();
            if (name.equals(STEP) || name.equals(Fusion.STEP)) {
                return Optional.of(read(result, index));
            }
        }
        return Optional.empty();
    }

    /** The steps of {@code keep-offset}. */
    public static Recipe recipe() {
        return Recipe.parse("mean", STEP);
    }

    private static OffsetEstimate read(Result result, int index) {
        var step = result.steps().get(index);
        List<MethodEstimate> methods = OffsetMethod.listed().stream()
                .filter(method -> step.call().name().equals(STEP))
                .map(method -> new MethodEstimate(method, step.number(method.resultKey())))
                .toList();
        var none = new Value.Word("");
        return new OffsetEstimate(
                step.number("offset_cm"),
                step.number("offset_low_cm"),
                step.number("offset_high_cm"),
                Grade.labelled(step.results().getOrDefault("grade", none).text())
                        .orElseThrow(),
                step.results().getOrDefault("reason", none).text(),
                methods,
                result.recipe());
    }
}
