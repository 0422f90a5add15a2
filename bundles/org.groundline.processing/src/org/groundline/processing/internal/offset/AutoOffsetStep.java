package org.groundline.processing.internal.offset;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.groundline.processing.Motion;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.Value;
import org.groundline.processing.internal.drift.Correction;
import org.groundline.processing.internal.drift.MonotoneMethod;
import org.groundline.processing.internal.drift.Plateau;
import org.groundline.processing.internal.drift.Shaking;
import org.groundline.processing.internal.drift.Trace;
import org.groundline.processing.internal.drift.WangMethod;
import org.groundline.processing.internal.drift.WuMethod;
import org.groundline.processing.step.Parameter;
import org.groundline.processing.step.Step;
import org.groundline.processing.step.StepContext;
import org.osgi.service.component.annotations.Component;

/** Removes the drift, keeps the permanent displacement, and says how far that can be trusted. */
@Component(service = Step.class)
public final class AutoOffsetStep implements Step {
    /** The step's name in recipes. */
    public static final String NAME = "auto-offset";

    static final Parameter METHOD = Parameter.of(Parameter.Kind.CHOICE, "method", "How the baseline is found")
            .withWords(
                    Arrays.stream(OffsetMethod.values()).map(OffsetMethod::key).toArray(String[]::new))
            .withDefault(OffsetMethod.GROUNDLINE.key());
    static final Parameter OFFSET = Parameter.of(
                    Parameter.Kind.NUMBER,
                    "offset",
                    "A known offset to end at, as from GNSS; by default it is estimated")
            .withUnit("cm");

    /** The key under which a method's estimate is reported. */
    static String resultKey(OffsetMethod method) {
        return "offset_" + method.key() + "_cm";
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "Automatic offset";
    }

    @Override
    public String summary() {
        return "Removes the drift but keeps the permanent displacement, which it reports with a 90 % interval and a"
                + " grade. Use it after the pre-event mean, on a raw record near a large earthquake.";
    }

    @Override
    public Stage stage() {
        return Stage.BASELINE;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(METHOD, OFFSET);
    }

    @Override
    public Motion apply(Motion input, StepContext context) {
        if (input.acceleration().slice(input.from(), input.to()).size() < Trace.MIN_SAMPLES) {
            throw new ProcessingException("the record is too short: " + Trace.MIN_SAMPLES + " samples are needed");
        }
        var trace = new Trace(input, new Shaking(input, input.arrival().orElse(input.from())));
        List<Correction> published =
                List.of(WuMethod.correct(trace), WangMethod.correct(trace), MonotoneMethod.correct(trace));
        List<Correction> sorted = published.stream()
                .sorted(Comparator.comparingDouble(Correction::offset))
                .toList();
        Correction chosen = sorted.get(1);
        double low = sorted.getFirst().offset();
        double high = sorted.getLast().offset();
        for (OffsetMethod method : OffsetMethod.values()) {
            Correction own = method == OffsetMethod.GROUNDLINE ? sorted.get(1) : published.get(method.ordinal() - 1);
            context.result(resultKey(method), own.offset());
            chosen = context.is(METHOD, method.key()) ? own : chosen;
        }
        context.result("offset_cm", chosen.offset());
        context.result("offset_low_cm", low);
        context.result("offset_high_cm", high);
        context.result(
                "grade", new Value.Word((low * high <= 0 ? Grade.NOT_DISTINGUISHABLE : Grade.UNCERTAIN).label()));
        context.result("reason", new Value.Word("The interval is the spread of the methods."));
        return Plateau.apply(input, trace, chosen);
    }
}
