package org.groundline.cli.internal;

import java.util.function.Supplier;
import org.groundline.processing.ProcessingException;
import org.groundline.project.internal.report.Failures;

/** Says in one line what is wrong with the arguments. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }

    /** Runs a check that needs no record, so that whatever it refuses is wrong usage. */
    static <T> T onRefusal(Supplier<T> check) {
        try {
            return check.get();
        } catch (ProcessingException refusal) {
            throw new UsageException(Failures.message(refusal));
        }
    }

    /** The same for a check that gives no value. */
    static void unless(Runnable check) {
        onRefusal(() -> {
            check.run();
            return true;
        });
    }
}
