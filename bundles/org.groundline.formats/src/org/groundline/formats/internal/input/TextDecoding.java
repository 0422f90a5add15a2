package org.groundline.formats.internal.input;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.Nullable;

/** Text as editors and spreadsheets save it: with a byte-order mark, in UTF-16, or in a legacy code page. */
public final class TextDecoding {
    /** The code page taken for bytes that are not UTF-8. Only names depend on the choice, never numbers. */
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int SNIFFED_BYTES = 64;

    private TextDecoding() {}

    /** A code page by name, or the Western one where this Java lacks it. */
    public static Charset codePage(String name) {
        return Charset.forName(name, WESTERN);
    }

    /**
     * The remaining bytes with ASCII characters as single bytes and no byte-order mark, from position 0. Wide encodings
     * are converted to UTF-8; anything else is not copied.
     */
    public static ByteBuffer narrow(ByteBuffer bytes) {
        ByteBuffer text = bytes.slice();
        Charset wide = wideCharset(text);
        if (wide != null) {
            text = StandardCharsets.UTF_8.encode(wide.decode(text));
        }
        while (startsWith(text, 0xEF, 0xBB, 0xBF)) {
            text = text.slice(3, text.limit() - 3);
        }
        return text;
    }

    /** The first bytes as {@link #narrow} gives them, one character each: enough to recognise a format by. */
    public static String head(ByteBuffer bytes, int length) {
        ByteBuffer text = narrow(bytes.slice(bytes.position(), Math.min(length, bytes.remaining())));
        byte[] copy = new byte[text.remaining()];
        text.get(copy);
        return new String(copy, StandardCharsets.ISO_8859_1);
    }

    /** The remaining bytes as text. */
    public static String decode(ByteBuffer bytes) {
        return decode(bytes, WESTERN);
    }

    /** The remaining bytes as text, in the code page given unless they are Unicode. */
    public static String decode(ByteBuffer bytes, Charset legacy) {
        ByteBuffer text = narrow(bytes);
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(text.duplicate()).toString();
        } catch (CharacterCodingException notUtf8) {
            return legacy.decode(text).toString();
        }
    }

    private static @Nullable Charset wideCharset(ByteBuffer bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || isMostlyWideAscii(bytes, 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) || isMostlyWideAscii(bytes, 1) ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean isMostlyWideAscii(ByteBuffer bytes, int lowByte) {
        int pairs = Math.min(bytes.limit(), SNIFFED_BYTES) / 2;
        int ascii = 0;
        for (int i = 0; i < pairs; i++) {
            if (bytes.get(2 * i + lowByte) >= '\t' && bytes.get(2 * i + 1 - lowByte) == 0) {
                ascii++;
            }
        }
        return pairs >= 2 && ascii > 0.7 * pairs;
    }

    private static boolean startsWith(ByteBuffer bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.limit() || bytes.get(i) != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
