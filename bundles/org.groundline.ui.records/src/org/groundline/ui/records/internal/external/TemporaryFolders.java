package org.groundline.ui.records.internal.external;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.groundline.ui.internal.work.Background;

/** Folders that only the user can read, and that are gone when the workbench has closed. Any thread may use them. */
final class TemporaryFolders {
    private static final Set<Path> LIVE = ConcurrentHashMap.newKeySet();

    static {
        Background.onUiThread(() -> Display.getCurrent().disposeExec(() -> LIVE.forEach(TemporaryFolders::delete)));
    }

    private TemporaryFolders() {}

    static Path create() throws IOException {
        Path folder = Files.createTempDirectory("groundline-open-with-");
        LIVE.add(folder);
        return folder;
    }

    static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            // A file that another program holds open stays on Windows, and is tried again at the end.
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException gone) {
            // The program, or the system, has cleaned up already.
        }
        if (!Files.exists(folder)) {
            LIVE.remove(folder);
        }
    }
}
