package org.groundline.formats.internal.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.groundline.formats.internal.archive.Content;
import org.groundline.formats.internal.input.Surroundings;
import org.groundline.processing.io.Input;

/**
 * A file or a member of an archive. It holds no bytes, so a listing of many stays small.
 *
 * @param met whether it was met in a folder or an archive rather than named by the user
 */
record StoredInput(String name, Content content, Folder folder, boolean met) implements Input, Surroundings {
    @Override
    public ByteBuffer bytes() {
        try {
            return ByteBuffer.wrap(content.all()).asReadOnlyBuffer();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public List<Input> neighbours(Predicate<String> fileName) {
        return folder.files(fileName).stream()
                .filter(file -> !file.name().equals(name))
                .toList();
    }

    @Override
    public <T> T perFolder(Class<T> type, Supplier<T> computation) {
        return folder.remembered(type, computation);
    }

    @Override
    public Optional<Input> archive() {
        return folder.archive();
    }

    StoredInput holding(Content other) {
        return new StoredInput(name, other, folder, met);
    }
}
