package org.groundline.formats.internal.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.groundline.formats.internal.input.Limits;
import org.groundline.processing.io.ReadException;

/** Bytes that are fetched only when asked for. No file stays open in between. */
public interface Content {
    /** The number of bytes. */
    long size() throws IOException;

    /** The bytes from an offset on. */
    InputStream open(long offset) throws IOException;

    /** All the bytes. */
    default byte[] all() throws IOException {
        return range(0, Limits.bytes(size())).array();
    }

    /** The first bytes, or all where there are fewer. */
    default byte[] head(int length) throws IOException {
        try (InputStream stream = open(0)) {
            return stream.readNBytes(length);
        }
    }

    /** Exactly so many bytes from an offset, in little-endian order. */
    default ByteBuffer range(long offset, int length) throws IOException {
        if (offset < 0 || length < 0 || length > size() - offset) {
            throw new ReadException("the archive is truncated or damaged: it points beyond its own end");
        }
        byte[] bytes = new byte[length];
        try (InputStream stream = open(offset)) {
            int read = stream.readNBytes(bytes, 0, length);
            if (read < length) {
                throw new ReadException("the file ends after " + read + " of " + length + " bytes");
            }
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
