package org.groundline.ui.internal.storage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundline.ui.internal.preferences.Preferences;

/** The files and folders that were last opened, newest first. */
public final class RecentFiles {
    private static final String KEY = "recentFiles";
    private static final int MOST = 10;

    private RecentFiles() {}

    public static List<Path> list() {
        return Preferences.store().getString(KEY).lines().map(Path::of).toList();
    }

    public static void add(List<Path> paths) {
        String kept = Stream.concat(
                        paths.stream().map(path -> path.toAbsolutePath().normalize()), list().stream())
                .map(Path::toString)
                .filter(name -> name.lines().count() == 1)
                .distinct()
                .limit(MOST)
                .collect(Collectors.joining("\n"));
        Preferences.store().setValue(KEY, kept);
        Preferences.save();
    }
}
