package org.groundline.example;

import java.util.List;
import org.groundline.processing.Motion;
import org.groundline.processing.Series;
import org.groundline.processing.step.Parameter;
import org.groundline.processing.step.Step;
import org.groundline.processing.step.StepContext;
import org.osgi.service.component.annotations.Component;

/** Mends a wrong gain or polarity. The wizard's form and the command line's help come from its parameters. */
@Component(service = Step.class)
public final class GainStep implements Step {
    private static final Parameter FACTOR = Parameter.of(
                    Parameter.Kind.NUMBER, "factor", "What to multiply by; -1 reverses the polarity")
            .withRange(-1000, 1000)
            .withDefault("-1");

    @Override
    public String name() {
        return "gain";
    }

    @Override
    public String title() {
        return "Gain or polarity";
    }

    @Override
    public String summary() {
        return "Multiplies the record by a constant. Use it where the stated gain or polarity is wrong.";
    }

    @Override
    public Stage stage() {
        return Stage.PREPARATION;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(FACTOR);
    }

    @Override
    public Motion apply(Motion input, StepContext context) {
        double factor = context.number(FACTOR);
        Series scaled = input.acceleration().map(value -> factor * value);
        context.result("pga_cm_s2", scaled.peak());
        return input.withAcceleration(
                scaled,
                factor * input.velocity().value(0),
                factor * input.displacement().value(0));
    }
}
