package org.groundline.ui.tests.correction;

import org.groundline.processing.Motion;
import org.groundline.processing.internal.steps.DescribedStep;
import org.groundline.processing.step.Parameter;
import org.groundline.processing.step.Step;
import org.groundline.processing.step.StepContext;
import org.groundline.ui.internal.session.Session;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** A step as another plug-in would add it. */
final class GainStep extends DescribedStep {
    private static final Parameter FACTOR = Parameter.of(
                    Parameter.Kind.NUMBER, "factor", "What acceleration is multiplied by")
            .withDefault("2");

    static ServiceRegistration<Step> install() {
        return FrameworkUtil.getBundle(Session.class)
                .getBundleContext()
                .registerService(Step.class, new GainStep(), null);
    }

    private GainStep() {
        super("gain", "Gain", Stage.FILTER, "Multiplies the acceleration.", FACTOR);
    }

    @Override
    public Motion apply(Motion input, StepContext context) {
        double factor = context.number(FACTOR);
        return input.withAcceleration(input.acceleration().map(value -> factor * value), 0, 0);
    }
}
