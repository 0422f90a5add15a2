package org.groundline.processing.internal.steps;

import java.util.List;
import org.groundline.processing.step.Parameter;
import org.groundline.processing.step.Step;

/** A step whose description is fixed when it is made. */
public abstract class DescribedStep implements Step {
    private final String name;
    private final String title;
    private final Stage stage;
    private final String summary;
    private final List<Parameter> parameters;

    protected DescribedStep(String name, String title, Stage stage, String summary, Parameter... parameters) {
        this.name = name;
        this.title = title;
        this.stage = stage;
        this.summary = summary;
        this.parameters = List.of(parameters);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final Stage stage() {
        return stage;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }
}
