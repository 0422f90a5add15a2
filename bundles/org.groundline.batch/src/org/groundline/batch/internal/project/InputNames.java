package org.groundline.batch.internal.project;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Names of inputs: a path, which for a member of an archive goes on as {@code !/member}. */
public final class InputNames {
    private static final String MEMBER = "!/";

    private InputNames() {}

    /** The file on disk: the input itself, or the outermost archive that holds it. */
    public static Path path(String name) {
        return Path.of(name.substring(0, pathLength(name)));
    }

    /** The same input, or the same member, in another file. */
    public static String moved(String name, Path file) {
        return file.toAbsolutePath().normalize() + name.substring(pathLength(name));
    }

    public static String absolute(String name) {
        return moved(name, path(name));
    }

    /** The name as seen from a folder, with forward slashes; absolute where no relative path leads there. */
    static String relative(String name, Path folder) {
        Path file = path(name).toAbsolutePath().normalize();
        Path seen = Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file;
        return seen.toString().replace(File.separatorChar, '/') + name.substring(pathLength(name));
    }

    static String resolve(String name, Path folder) {
        return moved(name, folder.resolve(path(name)));
    }

    private static int pathLength(String name) {
        int end = name.indexOf(MEMBER);
        // A folder's own name may end in an exclamation mark.
        while (end >= 0 && Files.isDirectory(Path.of(name.substring(0, end + 1)))) {
            end = name.indexOf(MEMBER, end + 1);
        }
        return end < 0 ? name.length() : end;
    }
}
