package org.groundline.ui.internal.storage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.groundline.formats.internal.files.SafeText;
import org.groundline.ui.internal.preferences.Preferences;

/** What was last opened, newest first. Files that were opened together, such as a record's components, stay together. */
public final class RecentFiles {
    private static final String KEY = "recentFiles";
    private static final String SEPARATOR = "\t";
    private static final int MOST = 10;
    private static final int MOST_TOGETHER = 300;

    private RecentFiles() {}

    public static List<List<Path>> list() {
        return stored().map(line ->
                        Arrays.stream(line.split(SEPARATOR)).map(Path::of).toList())
                .toList();
    }

    public static void add(List<Path> paths) {
        List<String> names = paths.stream()
                .map(path -> path.toAbsolutePath().normalize().toString())
                .sorted()
                .toList();
        if (!names.isEmpty()
                && names.size() <= MOST_TOGETHER
                && names.stream().allMatch(name -> name.equals(SafeText.line(name)))) {
            Stream<String> all = Stream.concat(Stream.of(String.join(SEPARATOR, names)), stored());
            Preferences.store().setValue(KEY, all.distinct().limit(MOST).collect(Collectors.joining("\n")));
            Preferences.save();
        }
    }

    /** The first path, whole or only its last name, and how many more there are, as text for a menu or a link. */
    public static String label(List<Path> paths, boolean whole) {
        Path first = paths.getFirst();
        String name = (whole ? first : Objects.requireNonNullElse(first.getFileName(), first)).toString();
        return LegacyActionTools.escapeMnemonics(name)
                + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "");
    }

    private static Stream<String> stored() {
        return Preferences.store().getString(KEY).lines().filter(line -> !line.isBlank());
    }
}
