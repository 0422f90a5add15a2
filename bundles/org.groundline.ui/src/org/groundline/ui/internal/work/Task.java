package org.groundline.ui.internal.work;

import java.io.IOException;
import org.groundline.processing.Progress;

/** Work that runs off the UI thread. It should report to its progress often, which stops it by throwing. */
@FunctionalInterface
public interface Task<T> {
    T run(Progress progress) throws IOException;
}
