package org.groundline.formats.internal.load;

import java.io.IOException;
import org.groundline.formats.internal.files.SafeText;
import org.groundline.processing.io.ReadException;

/**
 * Why an input was not read.
 *
 * @param file the input's name
 * @param message the cause, on one line and without the name
 * @param needsTimeStep whether a time step in the options would mend it
 */
public record LoadFailure(String file, String message, boolean needsTimeStep) {
    public static LoadFailure of(String file, IOException cause) {
        return new LoadFailure(
                file,
                SafeText.line(SafeText.cause(cause)),
                cause instanceof ReadException refusal && refusal.needsTimeStep());
    }
}
