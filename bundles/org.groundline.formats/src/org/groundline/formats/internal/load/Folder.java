package org.groundline.formats.internal.load;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.groundline.formats.internal.input.FileNames;
import org.groundline.processing.internal.Lazy;
import org.groundline.processing.io.Input;

/** The files of one folder on disk, or of one archive, listed once for all of them. */
final class Folder {
    private final Supplier<List<Input>> files;
    private final Map<Class<?>, Object> findings = new ConcurrentHashMap<>();

    Folder(Supplier<List<Input>> files) {
        this.files = Lazy.of(files);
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
