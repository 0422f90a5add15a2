package org.groundline.processing.internal.recipes;

import org.groundline.processing.Channel;
import org.groundline.processing.Recipe;
import org.groundline.processing.StationRecord;
import org.groundline.processing.step.BuiltInRecipe;
import org.osgi.service.component.annotations.Component;

/** The routine processing of Boore, Stephens and Joyner (2002). */
@Component(service = BuiltInRecipe.class)
public final class Boore2002Recipe implements BuiltInRecipe {
    @Override
    public String name() {
        return "boore-2002";
    }

    @Override
    public String title() {
        return "Quadratic and filter (Boore et al. 2002)";
    }

    @Override
    public String summary() {
        return "Removes the pre-event mean and a quadratic fitted to velocity, then applies a causal 0.02 Hz low-cut"
                + " filter. Use it for many records of a large earthquake; it does not keep the permanent offset.";
    }

    @Override
    public Recipe recipeFor(StationRecord record, Channel channel) {
        return Recipe.parse("mean", "polynomial order=2", "filter low-cut=0.02 order=4 causal=true");
    }
}
