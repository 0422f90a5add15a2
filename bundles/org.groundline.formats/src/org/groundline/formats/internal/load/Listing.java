package org.groundline.formats.internal.load;

import java.util.List;
import org.groundline.processing.io.Input;

/**
 * The inputs below some paths, none of them read yet.
 *
 * @param inputs files and members of archives, in the order of the paths and by name within each
 * @param failures the paths and archives that could not be looked into
 */
public record Listing(List<Input> inputs, List<LoadFailure> failures) {
    public Listing {
        inputs = List.copyOf(inputs);
        failures = List.copyOf(failures);
    }
}
