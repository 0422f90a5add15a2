package org.groundline.formats.internal.files;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** A file that appears under its name whole or not at all. Closing it without a commit leaves nothing behind. */
public final class AtomicFile implements Closeable {
    /** The ending of files still being written, which a killed process may leave. */
    public static final String PARTIAL_ENDING = ".partial";

    private static final int BUFFER_BYTES = 1 << 16;

    private final Path target;
    private final Path partial;
    private final OutputStream stream;

    public AtomicFile(Path target) throws IOException {
        this.target = target;
        // Not createTempFile, whose owner-only permissions would stay with the finished file.
        String name = "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + PARTIAL_ENDING;
        this.partial = target.resolveSibling(name);
        this.stream =
                new BufferedOutputStream(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW), BUFFER_BYTES);
    }

    public static void write(Path target, String text) throws IOException {
        write(target, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path target, byte[] bytes) throws IOException {
        try (var file = new AtomicFile(target)) {
            file.stream.write(bytes);
            file.commit();
        }
    }

    public OutputStream stream() {
        return stream;
    }

    public Path commit() throws IOException {
        stream.close();
        return Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    @Override
    public void close() throws IOException {
        try {
            stream.close();
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
