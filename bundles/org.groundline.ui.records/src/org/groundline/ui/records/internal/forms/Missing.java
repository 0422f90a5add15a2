package org.groundline.ui.records.internal.forms;

/** Says that a field is still empty, which calls for a prompt and not for an error. */
public final class Missing extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Missing(String prompt) {
        super(prompt);
    }
}
