package org.groundline.processing.io;

import java.io.IOException;

/** Says why an input cannot be read. The message is one line; whoever shows it adds the file's name. */
public final class ReadException extends IOException {
    private static final long serialVersionUID = 1L;

    private final boolean needsTimeStep;

    /** A failure that belongs to no line. */
    public ReadException(String cause) {
        this(cause, false);
    }

    /** A failure at a line of a text file, counted from 1. */
    public ReadException(int line, String cause) {
        this("line " + line + ": " + cause, false);
    }

    private ReadException(String message, boolean needsTimeStep) {
        super(message);
        this.needsTimeStep = needsTimeStep;
    }

    /** The failure of a file that is sound but states no time step. */
    public static ReadException missingTimeStep() {
        return new ReadException("the file has no time column and states no time step: supply one (--dt)", true);
    }

    /** Whether a time step in the options would mend it. */
    public boolean needsTimeStep() {
        return needsTimeStep;
    }
}
