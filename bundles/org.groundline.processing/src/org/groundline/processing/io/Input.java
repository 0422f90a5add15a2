package org.groundline.processing.io;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Predicate;

/** The bytes of a file or of an archive's member. */
public interface Input {
    /** The name for messages, with its folder or archive. */
    String name();

    /** The whole content, in a new read-only buffer at position 0. */
    ByteBuffer bytes();

    /** The inputs beside this one whose own name, without the folder, is accepted: where metadata is looked for. */
    List<Input> neighbours(Predicate<String> fileName);
}
