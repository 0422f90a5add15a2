package org.groundline.processing.io;

import java.io.IOException;

/** Says why an input cannot be read. The message is one line; whoever shows it adds the file's name. */
public final class ReadException extends IOException {
    private static final long serialVersionUID = 1L;

    private enum Kind {
        DAMAGED,
        NEEDS_TIME_STEP,
        SIDE_FILE
    }

    private final Kind kind;

    /** A failure that belongs to no line. */
    public ReadException(String cause) {
        this(cause, Kind.DAMAGED);
    }

    /** A failure at a line of a text file, counted from 1. */
    public ReadException(int line, String cause) {
        this("line " + line + ": " + cause, Kind.DAMAGED);
    }

    private ReadException(String message, Kind kind) {
        super(message);
        this.kind = kind;
    }

    /** The failure of a file that is sound but states no time step. */
    public static ReadException missingTimeStep() {
        return new ReadException(
                "the file has no time column and states no time step: supply one (--dt)", Kind.NEEDS_TIME_STEP);
    }

    /** Whether a time step in the options would mend it. */
    public boolean needsTimeStep() {
        return kind == Kind.NEEDS_TIME_STEP;
    }

    /**
     * The failure of a sound file that holds something other than a time series. It is reported for a file that the user
     * named, and passed over in a folder or an archive.
     *
     * @param content what the file holds, such as {@code "response spectra"}
     */
    public static ReadException sideFile(String content) {
        return new ReadException("the file holds " + content + ", not a time series", Kind.SIDE_FILE);
    }

    /** Whether the file is sound but holds no time series. */
    public boolean isSideFile() {
        return kind == Kind.SIDE_FILE;
    }
}
