package org.groundline.processing.internal.recipes;

import org.groundline.processing.Channel;
import org.groundline.processing.Recipe;
import org.groundline.processing.StationRecord;
import org.groundline.processing.step.BuiltInRecipe;
import org.osgi.service.component.annotations.Component;

/** The least that a raw record needs. */
@Component(service = BuiltInRecipe.class)
public final class ZerothOrderRecipe implements BuiltInRecipe {
    @Override
    public String name() {
        return "zeroth-order";
    }

    @Override
    public String title() {
        return "Zeroth order";
    }

    @Override
    public String summary() {
        return "Removes the pre-event mean and nothing else. Use it to see how the velocity drifts before you choose"
                + " a correction.";
    }

    @Override
    public Recipe recipeFor(StationRecord record, Channel channel) {
        return Recipe.parse("mean");
    }
}
