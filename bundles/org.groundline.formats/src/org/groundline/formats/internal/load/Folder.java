package org.groundline.formats.internal.load;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.groundline.formats.internal.input.FileNames;
import org.groundline.processing.internal.Lazy;
import org.groundline.processing.io.Input;

/** The files of one folder on disk, or of one archive, listed once for all of them. */
final class Folder {
    private final Supplier<List<Input>> files;
    private final Optional<Input> archive;
    private final Map<Class<?>, Object> findings = new ConcurrentHashMap<>();

    /** A folder on disk. */
    Folder(Supplier<List<Input>> files) {
        this(files, Optional.empty());
    }

    Folder(Supplier<List<Input>> files, Optional<Input> archive) {
        this.files = Lazy.of(files);
        this.archive = archive;
    }

    /** The archive that holds these files. */
    Optional<Input> archive() {
        return archive;
    }

    List<Input> files(Predicate<String> fileName) {
        return files.get().stream()
                .filter(file -> fileName.test(FileNames.base(file.name())))
                .toList();
    }

    <T> T remembered(Class<T> type, Supplier<T> computation) {
        return type.cast(findings.computeIfAbsent(type, absent -> computation.get()));
    }
}
