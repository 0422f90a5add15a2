package org.groundline.ui.records.internal.forms;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.groundline.processing.ProcessingException;
import org.groundline.processing.Value;

/** Reads what was typed into a field, and refuses it with a {@link ProcessingException}. */
public final class Typed {
    private Typed() {}

    /** A number above zero; a comma may stand for the point. */
    public static double positive(String what, String text) {
        if (Value.parse(text.strip().replace(',', '.')) instanceof Value.Number(double value)
                && value > 0
                && Double.isFinite(value)) {
            return value;
        }
        throw new ProcessingException(what + " must be a number above zero, not \"" + text.strip() + "\"");
    }

    /** Numbers with commas or spaces between them. */
    public static double[] numbers(String what, String text) {
        return Stream.of(text.split("[\\s,;]+"))
                .filter(word -> !word.isEmpty())
                .mapToDouble(word -> {
                    if (Value.parse(word) instanceof Value.Number(double value)) {
                        return value;
                    }
                    throw new ProcessingException(
                            what + " are numbers with commas between them; \"" + word + "\" is none");
                })
                .toArray();
    }

    /** A path, in which a leading tilde is the home folder. */
    public static Path path(String text) {
        String name = text.strip();
        try {
            return Path.of(name.matches("~([/\\\\].*)?") ? System.getProperty("user.home") + name.substring(1) : name);
        } catch (InvalidPathException invalid) {
            throw new ProcessingException("\"" + name + "\" is not a valid path: " + invalid.getReason(), invalid);
        }
    }
}
