package org.groundline.formats.internal.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.regex.Pattern;

/** Keeps text from files and users as text, wherever it is put. */
public final class SafeText {
    private static final int LONGEST_FILE_NAME = 100;
    private static final Pattern FORMULA_START = Pattern.compile("^\\s*[=+\\-@]|^[\\t\\r]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\r\\n\\t]");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final Pattern UNSAFE_IN_NAME = Pattern.compile("[^A-Za-z0-9._-]|\\.(?=\\.)|^[.-]|\\.$");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private SafeText() {}

    /** A CSV cell that a spreadsheet shows as text and never runs as a formula. Not for numbers. */
    public static String csv(String text) {
        String cell = FORMULA_START.matcher(text).find() ? "'" + text : text;
        return NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    /** Text for HTML, XML or SVG, between tags or in a quoted attribute. */
    public static String markup(String text) {
        return line(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** Text that stays on one line of a header or a terminal. */
    public static String line(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** A file name that is valid on every system and stays in its folder. */
    public static String fileName(String text) {
        String name = UNSAFE_IN_NAME
                .matcher(text.substring(0, Math.min(text.length(), LONGEST_FILE_NAME)))
                .replaceAll("_");
        return name.isEmpty() || WINDOWS_DEVICE.matcher(name).matches() ? "_" + name : name;
    }

    /** Why a file operation failed, in words: the JDK's own message is often just the path. */
    public static String cause(IOException failure) {
        return switch (failure) {
            case NoSuchFileException missing -> "no such file or folder";
            case AccessDeniedException denied -> "permission denied";
            case FileAlreadyExistsException taken -> "a file of that name is in the way";
            case FileSystemException other -> Objects.toString(other.getReason(), "the file system refused");
            default -> Objects.toString(failure.getMessage(), "input or output failed");
        };
    }
}
