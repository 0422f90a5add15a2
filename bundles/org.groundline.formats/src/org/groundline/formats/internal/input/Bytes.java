package org.groundline.formats.internal.input;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.nio.ByteBuffer;

/** Parts of binary files. */
public final class Bytes {
    private Bytes() {}

    /** A text field, which ends at a NUL, since junk may follow one. */
    public static String text(ByteBuffer bytes, int offset, int width) {
        int length = 0;
        while (length < width && bytes.get(offset + length) != 0) {
            length++;
        }
        return new String(copy(bytes, offset, length), TextDecoding.WESTERN).strip();
    }

    public static byte[] copy(ByteBuffer bytes, int offset, int length) {
        byte[] copy = new byte[length];
        bytes.get(offset, copy);
        return copy;
    }

    /** The form in which seisFile takes its input. */
    public static DataInput dataInput(byte[] bytes) {
        return new DataInputStream(new ByteArrayInputStream(bytes));
    }
}
