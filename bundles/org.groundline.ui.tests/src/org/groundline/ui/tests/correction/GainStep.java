package org.groundline.ui.tests.correction;

import java.util.List;
import org.groundline.processing.Motion;
import org.groundline.processing.step.Parameter;
import org.groundline.processing.step.Step;
import org.groundline.processing.step.StepContext;
import org.groundline.ui.internal.session.Session;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** A step as another plug-in would add it. */
final class GainStep implements Step {
    private static final Parameter FACTOR = Parameter.of(
                    Parameter.Kind.NUMBER, "factor", "What acceleration is multiplied by")
            .withDefault("2");

    static ServiceRegistration<Step> install() {
        return FrameworkUtil.getBundle(Session.class)
                .getBundleContext()
                .registerService(Step.class, new GainStep(), null);
    }

    @Override
    public String name() {
        return "gain";
    }

    @Override
    public String title() {
        return "Gain";
    }

    @Override
    public String summary() {
        return "Multiplies the acceleration.";
    }

    @Override
    public Stage stage() {
        return Stage.FILTER;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(FACTOR);
    }

    @Override
    public Motion apply(Motion input, StepContext context) {
        double factor = context.number(FACTOR);
        return input.withAcceleration(input.acceleration().map(value -> factor * value), 0, 0);
    }
}
