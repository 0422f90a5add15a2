package org.groundline.processing.internal.steps;

import java.util.List;
import org.groundline.processing.Motion;
import org.groundline.processing.step.Parameter;
import org.groundline.processing.step.Step;
import org.groundline.processing.step.StepContext;
import org.osgi.service.component.annotations.Component;

/** The zeroth-order correction. */
@Component(service = Step.class)
public final class MeanStep implements Step {
    private static final double MARGIN_BEFORE_ARRIVAL = 1;
    private static final Parameter TO = Parameter.of(
            Parameter.Kind.TIME, "to", "End of the pre-event part; by default 1 s before the first arrival");

    @Override
    public String name() {
        return "mean";
    }

    @Override
    public String title() {
        return "Pre-event mean";
    }

    @Override
    public String summary() {
        return "Subtracts the mean of the pre-event part. Start with this on any raw record.";
    }

    @Override
    public Stage stage() {
        return Stage.ZEROTH_ORDER;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(TO);
    }

    @Override
    public Motion apply(Motion input, StepContext context) {
        double to = context.time(TO, input.from(), input.to(), () -> {
            double end = input.arrival().orElse(input.from()) - MARGIN_BEFORE_ARRIVAL;
            if (end > input.from()) {
                return end;
            }
            context.warn("there is no pre-event part, so the whole record's mean is removed");
            return input.to();
        });
        double mean = input.acceleration().mean(input.from(), to);
        context.result("mean_cm_s2", mean);
        return input.minusOffset(mean, input.velocity().value(0));
    }
}
