package org.groundline.processing.internal.auto;

import org.groundline.processing.Channel;
import org.groundline.processing.Flag;
import org.groundline.processing.Recipe;
import org.groundline.processing.StationRecord;
import org.groundline.processing.internal.offset.OffsetAnalysis;
import org.groundline.processing.step.BuiltInRecipe;
import org.osgi.service.component.annotations.Component;

/** Looks at a record as Boore advises, picks the steps, and says why. */
@Component(service = BuiltInRecipe.class)
public final class AutoRecipe implements BuiltInRecipe {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String title() {
        return "Automatic";
    }

    @Override
    public String summary() {
        return "Looks at the drift of the velocity, picks the steps that suit it, and says why. A good first try on any"
                + " record.";
    }

    @Override
    public Recipe recipeFor(StationRecord record, Channel channel) {
        return channel.has(Flag.Kind.PROCESSED)
                ? new Recipe(Recipe.EMPTY.steps(), "The publisher has already processed the record.")
                : new Recipe(OffsetAnalysis.recipe().steps(), "The record is raw, so its drift is removed.");
    }
}
