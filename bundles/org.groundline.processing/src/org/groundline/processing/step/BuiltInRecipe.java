package org.groundline.processing.step;

import org.groundline.processing.Channel;
import org.groundline.processing.Recipe;
import org.groundline.processing.StationRecord;

/** A recipe that goes by a name. Register one with {@code @Component(service = BuiltInRecipe.class)}. */
public interface BuiltInRecipe {
    /** The name on the command line: lower case, with hyphens. */
    String name();

    /** The name for people. */
    String title();

    /** A sentence or two on what it does and when to use it. */
    String summary();

    /** The steps for one acceleration channel of a record. A recipe that looks at the record says why in its note. */
    Recipe recipeFor(StationRecord record, Channel channel);
}
