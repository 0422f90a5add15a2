package org.groundline.ui.internal;

import java.util.regex.Pattern;
import org.groundline.processing.ProcessingException;

/** The engine's messages as the workbench shows them: with its own options and commands in place of the command line's. */
public final class Refusals {
    private static final Pattern OPTION = Pattern.compile(" \\(--[a-z]+\\)");

    private Refusals() {}

    public static String message(Exception refusal) {
        return withoutOptions(
                refusal instanceof ProcessingException ofStep
                        ? ofStep.inWords()
                        : String.valueOf(refusal.getMessage()));
    }

    public static String withoutOptions(String message) {
        return OPTION.matcher(message)
                .replaceAll("")
                .replace("the recipe keep-offset", "Recover Offset")
                .replace("--read ", "the import option ")
                .replaceAll("--(event|stations|unit|inventory|dt)\\b", "the import option $1");
    }
}
