package org.groundline.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The real records and their right values, which belong to their agencies and are kept outside the project. */
public final class SharedData {
    private SharedData() {}

    /** A file or folder below the data folder. The calling test is skipped, with a message, where it is absent. */
    public static Path path(String relative) {
        Path path = Path.of(System.getProperty("groundline.data", "../shared/data"), relative)
                .toAbsolutePath()
                .normalize();
        assumeTrue(Files.exists(path), () -> "skipped: the real records are not at " + path);
        return path;
    }
}
