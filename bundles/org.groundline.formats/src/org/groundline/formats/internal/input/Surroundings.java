package org.groundline.formats.internal.input;

import java.util.Optional;
import java.util.function.Supplier;
import org.groundline.processing.io.Input;

/** An input whose folder remembers what readers work out about it, so that many files need not each look it through. */
public interface Surroundings {
    /** The value of this type for the input's folder, computed when first asked for. */
    <T> T perFolder(Class<T> type, Supplier<T> computation);

    /** The archive that the input lies in. */
    Optional<Input> archive();

    /** The archive that any input lies in, where that is known. */
    static Optional<Input> archiveOf(Input input) {
        return input instanceof Surroundings known ? known.archive() : Optional.empty();
    }

    /** The value for the folder of any input, remembered where that is possible. */
    static <T> T of(Input input, Class<T> type, Supplier<T> computation) {
        return input instanceof Surroundings known ? known.perFolder(type, computation) : computation.get();
    }
}
