package org.groundline.processing.io;

import java.util.List;
import org.groundline.processing.Channel;

/**
 * Reads one file format. Register one with {@code @Component(service = RecordReader.class)}. One instance serves all
 * threads, so it keeps no state.
 */
public interface RecordReader {
    /** How sure a reader is that an input is in its format. The surest reader is used. */
    enum Confidence {
        /** It is not. */
        NO,
        /** It might be, as any table of numbers might be column text. */
        POSSIBLE,
        /** Its layout fits. */
        LIKELY,
        /** It bears the format's signature. */
        CERTAIN
    }

    /** A short lower-case name. */
    String name();

    /** The format's name for people. */
    String title();

    /** Judges an input by its first bytes, never by its name. This is asked of every file, so it must be quick. */
    Confidence detect(Input input);

    /**
     * Reads every channel. A unit that the file does not state is never guessed: such a channel is counts.
     *
     * @throws ReadException where the input is truncated, damaged or contradicts itself
     */
    List<Channel> read(Input input, ReadOptions options) throws ReadException;
}
