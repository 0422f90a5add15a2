package org.groundline.formats.internal.input;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import org.groundline.processing.io.Input;

/** An input for tests of readers. */
public record MemoryInput(String name, byte[] content, List<Input> beside) implements Input {
    public static MemoryInput of(String name, byte[] content) {
        return new MemoryInput(name, content, List.of());
    }

    public static MemoryInput of(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public MemoryInput with(Input... neighbours) {
        return new MemoryInput(name, content, List.of(neighbours));
    }

    @Override
    public ByteBuffer bytes() {
        return ByteBuffer.wrap(content).asReadOnlyBuffer();
    }

    @Override
    public List<Input> neighbours(Predicate<String> fileName) {
        return beside.stream().filter(input -> fileName.test(input.name())).toList();
    }
}
