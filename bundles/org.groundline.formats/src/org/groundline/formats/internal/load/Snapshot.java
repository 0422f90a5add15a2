package org.groundline.formats.internal.load;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.groundline.formats.internal.input.Surroundings;
import org.groundline.processing.io.Input;

/** An input fetched once, so that detection, the reader and the checksum all see the same bytes. */
final class Snapshot implements Input, Surroundings {
    private final Input origin;
    private final ByteBuffer bytes;

    Snapshot(Input origin) {
        this.origin = origin;
        this.bytes = origin.bytes();
    }

    @Override
    public String name() {
        return origin.name();
    }

    @Override
    public ByteBuffer bytes() {
        return bytes.duplicate();
    }

    @Override
    public List<Input> neighbours(Predicate<String> fileName) {
        return origin.neighbours(fileName);
    }

    @Override
    public <T> T perFolder(Class<T> type, Supplier<T> computation) {
        return Surroundings.of(origin, type, computation);
    }

    @Override
    public Optional<Input> archive() {
        return Surroundings.archiveOf(origin);
    }

    String sha256() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(bytes());
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }
}
