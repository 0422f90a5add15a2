package org.groundline.ui.internal;

import java.util.regex.Pattern;

/** The engine's messages as the workbench shows them: without their pointers to the command line's options. */
public final class Refusals {
    private static final Pattern OPTION = Pattern.compile(" \\(--[a-z]+\\)");

    private Refusals() {}

    public static String message(Exception refusal) {
        return withoutOptions(String.valueOf(refusal.getMessage()));
    }

    public static String withoutOptions(String message) {
        return OPTION.matcher(message).replaceAll("");
    }
}
