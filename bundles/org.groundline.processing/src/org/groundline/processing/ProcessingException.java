package org.groundline.processing;

/** A refusal to process. Its message is one line for the user, with the offending value and what is allowed. */
public final class ProcessingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A refusal for the reason given. */
    public ProcessingException(String message) {
        super(message);
    }

    /** A refusal that another failure led to. */
    public ProcessingException(String message, Throwable cause) {
        super(message, cause);
    }
}
