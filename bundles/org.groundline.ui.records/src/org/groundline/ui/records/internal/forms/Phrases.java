package org.groundline.ui.records.internal.forms;

import java.util.List;
import org.groundline.processing.text.Text;
import org.groundline.ui.internal.Refusals;
import org.groundline.ui.internal.dialogs.Dialogs;

/** Small pieces of sentences. */
public final class Phrases {
    private Phrases() {}

    /** As in "1 record" and "3 records". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** For classes in which {@code Text} is the widget. */
    public static String number(double value) {
        return Text.number(value);
    }

    /** A number for a field, with all the digits that anyone types. */
    public static String exactly(double value) {
        return Text.number(value, 10);
    }

    /** A paragraph on the files that were in the way and are kept; empty where there were none. */
    public static String keptFiles(List<String> notices) {
        return notices.isEmpty()
                ? ""
                : "\n\nNo other file was replaced:\n"
                        + Dialogs.some(
                                notices.stream().map(Refusals::withoutOptions).toList());
    }

    /** A refusal as a sentence of its own. */
    public static String sentence(String message) {
        return Text.capitalised(message) + (message.isEmpty() || message.endsWith(".") ? "" : ".");
    }
}
